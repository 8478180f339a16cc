package org.gearwright.probing.internal.evaluation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.part.TurnedFace;
import org.gearwright.geometry.internal.AxialCircle;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.fit.Element;
import org.gearwright.geometry.internal.fit.ElementFit;
import org.gearwright.geometry.internal.fit.Shape;
import org.gearwright.geometry.internal.solve.Differences;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.geometry.internal.solve.Spectrum;
import org.gearwright.probing.internal.Targets;

/**
 * Where a gear really stands on the machine, from touches on its blank. They fix all but the turn about its own axis.
 *
 * @param tableInWork carries the table's frame, at the angle {@code table}, into the work offset's
 * @param gearOnTable carries the gear's frame into the table's
 * @param radius measured, of the datum that gives the axis; the other gives the height, and is taken to be of the model's size
 * @param flatness of the touches that give the height, peak to valley, in millimetres
 * @param roundness of the others, likewise
 */
public record Datums(
        Pose tableInWork,
        double table,
        Pose gearOnTable,
        double radius,
        double nominalRadius,
        double flatness,
        double roundness) {
    private static final int UNKNOWNS = 10;
    private static final int MOST_PASSES = 10;
    private static final double SETTLED_MM = 1e-7;
    private static final double STEP_MM = 1e-3;

    /** A point of contact in the work offset, at an angle of the table. */
    record Contact(TurnedFace face, Vec3 point, double table) {}

    /** From contacts on level tops and on the rim, all at one angle of the table. The machine's x is taken as the middle of the space. */
    static Datums ofTopsAndRim(Targets targets, List<Vec3> top, List<Vec3> outer, double table) {
        Element plane = ElementFit.of(Shape.PLANE, top);
        Vec3 z = plane.direction().times(Math.signum(plane.direction().z()));
        Vec3 y = z.cross(Pose.IDENTITY.x()).unit();
        Pose onPlane = new Pose(y.cross(z), y, z, plane.point());
        AxialCircle circle =
                AxialCircle.fit(outer.stream().map(onPlane.inverse()::point).toList());
        return new Datums(
                Pose.IDENTITY,
                table,
                onPlane.times(Pose.shift(new Vec3(
                        circle.centre().x(),
                        circle.centre().y(),
                        -targets.workOrigin().z()))),
                circle.radius(),
                targets.part().outline().heelRoot().radius(),
                spread(top.stream().mapToDouble(plane::deviationOf)),
                spread(Arrays.stream(circle.residuals())));
    }

    /**
     * By least squares, from contacts at several angles of the table. The unknowns are five motions of the table's axis, which take up any
     * apparent shift of the ball, four of the gear on the table, and the size of the face that is nearer a cylinder.
     *
     * @param table the angle at which the first space is centred
     */
    static Datums ofTurning(Targets targets, List<Contact> contacts, double table) {
        TurnedFace round = contacts.stream()
                .map(Contact::face)
                .max(Comparator.comparingDouble(face -> face.normal().radius()))
                .orElseThrow();
        double radius = round.from().towards(round.to(), 0.5).radius();
        Function<double[], Datums> placed = x -> new Datums(
                targets.tableInWork()
                        .times(Pose.of(new Vec3(x[0], x[1], x[2]), new Vec3(x[3], x[4], 0).times(1 / radius))),
                table,
                Pose.of(new Vec3(x[5], x[6], 0), new Vec3(x[7], x[8], 0).times(1 / radius))
                        .times(Pose.shift(targets.workOrigin().times(-1))),
                radius + x[9] / round.normal().x(),
                radius,
                0,
                0);
        UnaryOperator<double[]> heights = x -> {
            Datums tried = placed.apply(x);
            return contacts.stream()
                    .mapToDouble(contact -> contact.face.heightOf(
                                    tried.gearInWork(contact.table).inverse().point(contact.point))
                            - (contact.face.equals(round) ? x[9] : 0))
                    .toArray();
        };
        double[] found = settled(heights);
        double[] left = heights.apply(found);
        ToDoubleFunction<Boolean> spread = onRound -> spread(IntStream.range(0, left.length)
                .filter(i -> contacts.get(i).face.equals(round) == onRound)
                .mapToDouble(i -> left[i]));
        Datums datums = placed.apply(found);
        return new Datums(
                datums.tableInWork,
                table,
                datums.gearOnTable,
                datums.radius,
                radius,
                spread.applyAsDouble(false),
                spread.applyAsDouble(true));
    }

    private static double[] settled(UnaryOperator<double[]> heights) {
        double[] unknowns = new double[UNKNOWNS];
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Linearisation state = Differences.linearise(heights, unknowns, STEP_MM);
            double[] excess = new Spectrum(state.jacobian()).solve(state.residuals());
            Arrays.setAll(unknowns, k -> unknowns[k] - excess[k]);
            if (Arrays.stream(excess).allMatch(step -> Math.abs(step) < SETTLED_MM)) {
                return unknowns;
            }
        }
        throw new ConvergenceException(
                "the touches on the tips and ends fit no blank of this model; look for a false touch, or check that the program was written for it");
    }

    /** Carries the gear's frame into the work offset's, with the table at this angle. */
    public Pose gearInWork(double angle) {
        return tableInWork.times(Pose.turn(Pose.IDENTITY.z(), table - angle)).times(gearOnTable);
    }

    private static double spread(DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
