package org.gearwright.geometry.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.geometry.internal.solve.Spectrum;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Minimises the squared orthogonal distances to an element, as NIST's reference fits do.
 *
 * <p>Starts are algebraic; a cylinder's axis is searched over the hemisphere. Gauss-Newton steps in the element's own
 * frame then run down to rounding, further than the settings solver goes. A short arc or a small cap fits well yet fixes the
 * size poorly. Throws if the points do not determine the element, or if the steps do not settle.
 */
public final class ElementFit {
    private static final int MAX_STEPS = 200;
    private static final int SEARCH_POINTS = 150;
    private static final int SEARCH_DIRECTIONS = 400;
    private static final int REFINED_STARTS = 12;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final double SETTLED_PER_SIZE = 1e-13;
    private static final double ROUNDING_PER_SIZE = 1e-7;
    private static final double FLAT_PER_SIZE = 1e-9;

    private final Shape shape;
    private final List<Vec3> points;
    private final double size;

    private ElementFit(Shape shape, List<Vec3> centred) {
        this.shape = shape;
        points = centred;
        size = centred.stream().mapToDouble(Vec3::length).max().orElseThrow();
    }

    /** A plane's or an axis's point is the one nearest the centroid. The direction's largest component is positive. */
    public static Element of(Shape shape, List<Vec3> points) {
        if (points.size() < shape.leastPoints()) {
            throw shape.undetermined();
        }
        Vec3 mean = points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
        Element best = new ElementFit(
                        shape, points.stream().map(point -> point.minus(mean)).toList())
                .solve();
        Vec3 axis = best.direction();
        double largest =
                DoubleStream.of(axis.x(), axis.y(), axis.z()).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
        Vec3 point = shape == Shape.CYLINDER
                ? best.point().minus(axis.times(best.point().dot(axis)))
                : best.point();
        return new Element(shape, mean.plus(point), axis.times(Math.signum(largest)), best.radius());
    }

    private Element solve() {
        SingularValueDecomposition spread = new SingularValueDecomposition(new Array2DRowRealMatrix(
                points.stream().map(p -> new double[] {p.x(), p.y(), p.z()}).toArray(double[][]::new), false));
        if (spread.getSingularValues()[shape == Shape.SPHERE ? 2 : 1]
                <= FLAT_PER_SIZE * spread.getSingularValues()[0]) {
            throw shape.undetermined();
        }
        List<Vec3> principal = Arrays.stream(spread.getVT().getData())
                .map(row -> new Vec3(row[0], row[1], row[2]))
                .toList();
        Optional<Element> found = switch (shape) {
            case PLANE -> Optional.of(new Element(shape, Vec3.ZERO, principal.get(2), 0));
            case SPHERE, CIRCLE -> refined(algebraic(principal.get(2)));
            case CYLINDER -> thinned().searchAxis(principal).flatMap(this::refined);
        };
        return found.orElseThrow(() -> new ConvergenceException("no " + shape.label() + " settles on the points; "
                + shape.undetermined().getMessage()));
    }

    private ElementFit thinned() {
        List<Vec3> some = new ArrayList<>(points);
        // A stride could pick one line out of a regular pattern.
        Collections.shuffle(some, new Random(0));
        return new ElementFit(shape, some.subList(0, Math.min(SEARCH_POINTS, some.size())));
    }

    private Optional<Element> searchAxis(List<Vec3> principal) {
        Stream<Element> promising = IntStream.range(0, SEARCH_DIRECTIONS)
                .mapToObj(i -> {
                    double height = (i + 0.5) / SEARCH_DIRECTIONS;
                    return algebraic(
                            new Vec3(Math.sqrt(1 - height * height), 0, height).turnedAboutZ(i * GOLDEN_ANGLE));
                })
                .sorted(Comparator.comparingDouble(this::cost))
                .limit(REFINED_STARTS);
        return Stream.concat(principal.stream().map(this::algebraic), promising)
                .flatMap(start -> refined(start).stream())
                .min(Comparator.comparingDouble(this::cost));
    }

    /** Linear in the centre and in radius² − centre². */
    private Element algebraic(Vec3 direction) {
        Element frame = new Element(shape, Vec3.ZERO, direction, 0);
        double depth = shape == Shape.SPHERE ? 1 : 0;
        List<Vec3> local = points.stream()
                .map(frame::local)
                .map(p -> new Vec3(p.x(), p.y(), depth * p.z()))
                .toList();
        double[] solution = new Spectrum(local.stream()
                        .map(p -> new double[] {2 * p.x(), 2 * p.y(), 2 * p.z(), size})
                        .toArray(double[][]::new))
                .solve(local.stream().mapToDouble(p -> p.dot(p)).toArray());
        Vec3 centre = frame.fromLocalAxes(solution[0], solution[1], solution[2]);
        return new Element(shape, centre, direction, Math.sqrt(Math.abs(size * solution[3] + centre.dot(centre))));
    }

    private Optional<Element> refined(Element start) {
        Element current = start;
        double previous = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MAX_STEPS; count++) {
            Linearisation state = linearised(current);
            Spectrum spectrum = new Spectrum(state.jacobian());
            if (spectrum.rank() < (shape == Shape.CIRCLE ? 6 : shape.leastPoints())) {
                return Optional.empty();
            }
            double[] step = spectrum.solve(state.residuals());
            double length = Math.sqrt(Linearisation.sumOfSquares(step)) / Math.max(size, current.radius());
            if (length < SETTLED_PER_SIZE || length < ROUNDING_PER_SIZE && length >= previous) {
                return Optional.of(current);
            }
            double share = 1;
            double before = cost(current);
            // Near the optimum the cost is lost in rounding, while the step is still good.
            while (share * length > ROUNDING_PER_SIZE && !(cost(stepped(current, step, share)) <= before)) {
                share /= 2;
            }
            current = stepped(current, step, share);
            previous = length;
        }
        return Optional.empty();
    }

    /** The unknowns are three shifts, two tilts as movements at the points' distance, and the radius. The Jacobian is negated. */
    private Linearisation linearised(Element element) {
        List<double[]> rows = new ArrayList<>();
        DoubleStream.Builder residuals = DoubleStream.builder();
        for (Vec3 point : points) {
            Vec3 p = element.local(point);
            Vec3 arm = shape == Shape.SPHERE ? p : new Vec3(p.x(), p.y(), 0);
            Vec3 out = arm.length() > 0 ? arm.unit() : new Vec3(1, 0, 0);
            double lever = shape == Shape.SPHERE ? 0 : p.z() / size;
            rows.add(new double[] {out.x(), out.y(), out.z(), out.x() * lever, out.y() * lever, 1});
            residuals.add(arm.length() - element.radius());
            if (shape == Shape.CIRCLE) {
                rows.add(new double[] {0, 0, 1, -p.x() / size, -p.y() / size, 0});
                residuals.add(p.z());
            }
        }
        return new Linearisation(new double[6], residuals.build().toArray(), rows.toArray(double[][]::new));
    }

    private Element stepped(Element element, double[] step, double share) {
        return new Element(
                shape,
                element.point()
                        .plus(element.fromLocalAxes(step[0], step[1], step[2]).times(share)),
                element.fromLocalAxes(share * step[3] / size, share * step[4] / size, 1)
                        .unit(),
                element.radius() + share * step[5]);
    }

    private double cost(Element element) {
        double sum = 0;
        for (Vec3 point : points) {
            double across = element.deviationOf(point);
            double along = shape == Shape.CIRCLE ? point.minus(element.point()).dot(element.direction()) : 0;
            sum += across * across + along * along;
        }
        return sum;
    }
}
