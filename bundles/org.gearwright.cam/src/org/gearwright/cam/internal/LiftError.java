package org.gearwright.cam.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.january.dataset.DatasetFactory;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * The error of lift that a follower will have on a measured cam, in the motion's own unit. Positive is more lift.
 *
 * <p>On a disc, the deviations are interpolated round the nominal profile and the follower is laid on the result, so
 * it bridges a dent that it cannot enter. On a barrel, each point gives the first-order error of its own wall. The
 * parts are taken as rigid, and the points as in the cam's own frame.
 *
 * @param points in the order given
 * @param curves the lift error over the angle: one for a disc, one for each measured wall of a barrel
 */
public record LiftError(List<Point> points, List<Curve> curves) {
    private static final int OUTLINE_POINTS = 7200;
    private static final int OUTLINE_POINTS_PER_SAMPLE = 10;
    private static final int SEARCH_POINTS = 360;
    private static final int MOST_PASSES = 100;
    private static final double AT_REST_MM = 1e-7;
    private static final double WIDEST_GAP = Math.toRadians(20);
    private static final double LARGEST_DEVIATION_MM = 1;

    /**
     * One measured point.
     *
     * @param angle of the cam when the follower touches it
     * @param deviationMm along the normal; positive is extra metal
     */
    public record Point(double angle, double deviationMm, CamProfile.Track track) {}

    /** Angles rise. The datasets are handed out as copies. */
    public record Curve(int side, DoubleDataset angles, DoubleDataset errors) {
        private Curve(int side, double[] angles, double[] errors) {
            this(
                    side,
                    DatasetFactory.createFromObject(DoubleDataset.class, angles),
                    DatasetFactory.createFromObject(DoubleDataset.class, errors));
        }

        @Override
        public DoubleDataset angles() {
            return angles.clone();
        }

        @Override
        public DoubleDataset errors() {
            return errors.clone();
        }
    }

    /** {@code probeRadius} is the ball's if the points are ball centres, or zero. */
    public static LiftError of(CamProfile profile, List<Vec3> measured, double probeRadius) {
        boolean barrel = profile.mechanism().isBarrel();
        Function<Double, Vec3> guide = angle -> barrel
                ? profile.followerAt(angle, 0)
                        .point(new Vec3(0, 0, profile.mechanism().heights().get(1)))
                : profile.at(angle).position();
        List<Vec3> coarse = IntStream.range(0, SEARCH_POINTS)
                .mapToObj(i -> guide.apply(2 * Math.PI * i / SEARCH_POINTS))
                .toList();
        List<Point> points = new ArrayList<>();
        for (Vec3 given : measured) {
            Vec3 point = barrel ? given : new Vec3(given.x(), given.y(), 0);
            double start = 2
                    * Math.PI
                    / SEARCH_POINTS
                    * IntStream.range(0, SEARCH_POINTS)
                            .boxed()
                            .min(Comparator.comparingDouble(i -> coarse.get(i).distanceTo(point)))
                            .orElseThrow();
            Point found =
                    barrel ? onWall(profile, point, start, probeRadius) : onDisc(profile, point, start, probeRadius);
            if (!(Math.abs(found.deviationMm) <= LARGEST_DEVIATION_MM)) {
                throw new InputException(
                        "point " + (points.size() + 1) + " lies " + Decimals.signed(found.deviationMm, 3)
                                + " mm off the cam; check the unit, the probe radius, the cam's frame and its direction of rotation");
            }
            List<Double> heights = profile.mechanism().heights();
            double beyondWall = Math.max(
                    heights.get(0) - found.track.height(), found.track.height() - heights.get(heights.size() - 1));
            if (beyondWall > LARGEST_DEVIATION_MM) {
                throw new InputException(
                        "point " + (points.size() + 1) + " lies " + Decimals.fixed(beyondWall, 3)
                                + " mm above or below the groove's wall; check the barrel's radius, the groove's depth and the cam's frame");
            }
            points.add(found);
        }
        List<Point> inOrder =
                points.stream().sorted(Comparator.comparingDouble(Point::angle)).toList();
        return new LiftError(points, barrel ? walls(profile, inOrder) : List.of(laidOn(profile, inOrder)));
    }

    /** The error at each point's own angle, in the order of the points. */
    public DoubleDataset atPoints() {
        double[] errors = new double[points.size()];
        for (Curve curve : curves) {
            double[] angles = curve.angles().getData();
            double[] values = curve.errors().getData();
            for (int k = 0; k < errors.length; k++) {
                Point point = points.get(k);
                if (point.track.side() == curve.side()) {
                    int i = CamMotion.stretchOf(angles, point.angle);
                    int next = Math.min(i + 1, angles.length - 1);
                    double share =
                            angles[next] > angles[i] ? (point.angle - angles[i]) / (angles[next] - angles[i]) : 0;
                    errors[k] = (1 - share) * values[i] + share * values[next];
                }
            }
        }
        return DatasetFactory.createFromObject(DoubleDataset.class, errors, errors.length);
    }

    private static Point onDisc(CamProfile profile, Vec3 point, double start, double probeRadius) {
        double angle = nearest(at -> profile.at(at).position().distanceTo(point), start, 2 * Math.PI / SEARCH_POINTS);
        return new Point(
                CamMotion.withinTurn(angle),
                profile.at(angle).heightOf(point) - probeRadius,
                profile.tracks().get(0));
    }

    /** The wall is where the roller passes nearest, so the point is as far out of it as it gets into the roller. */
    private static Point onWall(CamProfile profile, Vec3 point, double start, double probeRadius) {
        double angle =
                nearest(at -> profile.followerAt(at, 0).inverse().point(point).radius(), start, 0.4);
        Pose roller = profile.followerAt(angle, 0);
        Vec3 seen = roller.inverse().point(point);
        return new Point(
                CamMotion.withinTurn(angle),
                profile.mechanism().penetration(seen) - probeRadius,
                new CamProfile.Track(seen.z(), point.x() < roller.shift().x() ? 1 : -1));
    }

    private static double nearest(DoubleUnaryOperator distance, double start, double reach) {
        Extreme rough = Extreme.narrowed(
                distance, start - reach, start + reach, new Extreme(distance.applyAsDouble(start), start));
        return Extreme.narrowed(distance, rough.angle() - reach / 1e4, rough.angle() + reach / 1e4, rough)
                .angle();
    }

    private static List<Curve> walls(CamProfile profile, List<Point> inOrder) {
        return IntStream.of(1, -1)
                .filter(side -> inOrder.stream().anyMatch(point -> point.track.side() == side))
                .mapToObj(side -> {
                    List<Point> wall = inOrder.stream()
                            .filter(point -> point.track.side() == side)
                            .toList();
                    return new Curve(
                            side,
                            wall.stream().mapToDouble(Point::angle).toArray(),
                            wall.stream()
                                    .mapToDouble(point -> point.deviationMm
                                            / profile.contactAt(point.angle, point.track)
                                                    .normalPerLift())
                                    .toArray());
                })
                .toList();
    }

    private static Curve laidOn(CamProfile profile, List<Point> inOrder) {
        int count = inOrder.size();
        double[] angles = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> inOrder.get(i % count).angle + 2 * Math.PI * (i / count))
                .toArray();
        IntStream.range(0, count)
                .filter(i -> angles[i + 1] - angles[i] > WIDEST_GAP)
                .findFirst()
                .ifPresent(i -> {
                    throw new InputException(
                            "there is no point for " + Decimals.fixed(Math.toDegrees(angles[i + 1] - angles[i]), 0)
                                    + "° of the cam's turn after " + Decimals.fixed(Math.toDegrees(angles[i]), 0)
                                    + "°; measure right round, at most 20° apart");
                });
        DoubleUnaryOperator deviationAt = anyAngle -> {
            double angle = angles[0] + CamMotion.withinTurn(anyAngle - angles[0]);
            int i = CamMotion.stretchOf(angles, angle);
            double share = angles[i + 1] > angles[i] ? (angle - angles[i]) / (angles[i + 1] - angles[i]) : 0;
            return (1 - share) * inOrder.get(i).deviationMm + share * inOrder.get((i + 1) % count).deviationMm;
        };
        Stream<Vec3> between = IntStream.range(0, OUTLINE_POINTS)
                .mapToDouble(k -> 2 * Math.PI * k / OUTLINE_POINTS)
                .mapToObj(angle -> profile.at(angle)
                        .offset(deviationAt.applyAsDouble(angle))
                        .position());
        Vec3[] outline = Stream.concat(
                        between,
                        inOrder.stream()
                                .map(point -> profile.at(point.angle)
                                        .offset(point.deviationMm)
                                        .position()))
                .toArray(Vec3[]::new);
        double[] samples = IntStream.rangeClosed(0, OUTLINE_POINTS / OUTLINE_POINTS_PER_SAMPLE)
                .mapToDouble(i -> 2 * Math.PI * i * OUTLINE_POINTS_PER_SAMPLE / OUTLINE_POINTS)
                .toArray();
        return new Curve(
                1,
                samples,
                Arrays.stream(samples)
                        .map(angle -> profile.mechanism().isKnife()
                                ? knifeLift(profile, deviationAt, angle)
                                : restingLift(profile, outline, angle))
                        .toArray());
    }

    /** A knife edge bridges nothing: it stands where its line of travel meets the measured outline. */
    private static double knifeLift(CamProfile profile, DoubleUnaryOperator deviationAt, double angle) {
        double normalPerLift = profile.contactAt(angle, profile.tracks().get(0)).normalPerLift();
        double extra = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Point edge = onDisc(profile, profile.followerAt(angle, extra).shift(), angle, 0);
            double depth = deviationAt.applyAsDouble(edge.angle) - edge.deviationMm;
            // Half steps, as a full one overshoots where a rough outline leans against the line of travel.
            extra += depth / normalPerLift / 2;
            if (Math.abs(depth) < AT_REST_MM) {
                return extra;
            }
        }
        throw noRest(angle);
    }

    /** Lifts the follower by its deepest penetration until there is none. */
    private static double restingLift(CamProfile profile, Vec3[] outline, double angle) {
        double normalPerLift = profile.contactAt(angle, profile.tracks().get(0)).normalPerLift();
        double extra = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Pose toFollower = profile.followerAt(angle, extra).inverse();
            double deepest = Double.NEGATIVE_INFINITY;
            for (Vec3 point : outline) {
                deepest = Math.max(deepest, profile.mechanism().penetration(toFollower.point(point)));
            }
            extra += deepest / normalPerLift;
            if (Math.abs(deepest) < AT_REST_MM) {
                return extra;
            }
        }
        throw noRest(angle);
    }

    private static ConvergenceException noRest(double angle) {
        return new ConvergenceException(
                "the follower finds no rest on the measured cam at " + Decimals.fixed(Math.toDegrees(angle), 1) + "°");
    }
}
