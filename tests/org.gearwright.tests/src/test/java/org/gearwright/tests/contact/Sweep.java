package org.gearwright.tests.contact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * Contact by brute force, which shares nothing with the product's search: every point of a dense grid on every tooth of the pinion is
 * carried to the wheel's exact flank, at 32 steps of a pitch. The best point of each tooth is then closed in on by halving.
 */
final class Sweep {
    static final int STEPS = 32;

    private static final int SECTIONS = 41;
    private static final int ROWS = 61;
    private static final double CLOSED_IN_MM = 0.02;
    private static final double MARKING_MM = 0.00635;
    private static final double NONE = Double.NEGATIVE_INFINITY;

    private record Push(double lead, double along, double up, AxialPoint onWheel, double arm) {}

    private final ToothedPair pair;
    private final ToothFlank pinion;
    private final ToothFlank wheel;
    private final List<AxialPoint> wheelCorners;
    private final double[][] leads;
    private final DoubleSummaryStatistics patternRadii = new DoubleSummaryStatistics();
    private Push peak = new Push(NONE, 0, 0, new AxialPoint(0, 0), 0);

    /** The pair must stand within a tenth of a pitch of contact. */
    Sweep(ToothedPair pair, String pinionFlank, String wheelFlank) {
        this.pair = pair;
        pinion = pair.pinion().flank(pinionFlank).orElseThrow();
        wheel = pair.wheel().flank(wheelFlank).orElseThrow();
        wheelCorners = pair.wheel().outline().corners();
        List<Optional<Vec3>> grid = IntStream.range(0, SECTIONS * ROWS)
                .mapToObj(i -> pointAt(i / ROWS / (SECTIONS - 1.0), i % ROWS / (ROWS - 1.0)))
                .toList();
        leads = new double[STEPS + 1][pair.pinion().teeth()];
        for (int step = 0; step <= STEPS; step++) {
            sweep(step, grid);
        }
    }

    /** The pinion's turn, counter-clockwise. */
    double turnAt(int step) {
        return step * pair.pinion().pitchAngle() / STEPS;
    }

    /** How far the teeth push the wheel beyond where the pair's own mounting and ratio put it. */
    double leadAt(int step) {
        return Arrays.stream(leads[step]).max().orElseThrow();
    }

    /** Where two teeth cross between steps, each is taken as straight. */
    double transmissionError() {
        double least = peak.lead;
        for (int step = 0; step < STEPS; step++) {
            double[] from = leads[step];
            double[] to = leads[step + 1];
            for (int part = 0; part < 1000; part++) {
                double share = part / 1000.0;
                least = Math.min(
                        least,
                        IntStream.range(0, from.length)
                                .mapToDouble(i -> from[i] + share * (to[i] - from[i]))
                                .filter(Double::isFinite)
                                .max()
                                .orElseThrow());
            }
        }
        return peak.lead - least;
    }

    AxialPoint peak() {
        return peak.onWheel;
    }

    DoubleSummaryStatistics patternRadii() {
        return patternRadii;
    }

    private void sweep(int step, List<Optional<Vec3>> grid) {
        ToothedPair rolled = pair.rolled(turnAt(step));
        List<Pose> poses = IntStream.range(0, pair.pinion().teeth())
                .mapToObj(tooth -> rolled.wheelMount()
                        .inverse()
                        .times(rolled.pinionMount())
                        .times(Pose.turn(
                                Pose.IDENTITY.z(), tooth * pair.pinion().pitchAngle())))
                .toList();
        List<List<Push>> teeth = poses.stream()
                .map(pose -> IntStream.range(0, grid.size())
                        .boxed()
                        .flatMap(i -> grid
                                .get(i)
                                .flatMap(point ->
                                        push(pose.point(point), i / ROWS / (SECTIONS - 1.0), i % ROWS / (ROWS - 1.0)))
                                .stream())
                        .toList())
                .toList();
        double rough = teeth.stream()
                .flatMap(List::stream)
                .mapToDouble(Push::lead)
                .max()
                .orElseThrow();
        for (int tooth = 0; tooth < teeth.size(); tooth++) {
            Pose pose = poses.get(tooth);
            Optional<Push> best = teeth.get(tooth).stream()
                    .max(Comparator.comparingDouble(Push::lead))
                    .map(found -> (rough - found.lead) * found.arm < CLOSED_IN_MM ? closedIn(pose, found) : found);
            leads[step][tooth] = best.map(Push::lead).orElse(NONE);
            peak = best.filter(found -> found.lead > peak.lead).orElse(peak);
        }
        double lead = leadAt(step);
        teeth.stream()
                .flatMap(List::stream)
                .filter(push -> (lead - push.lead) * push.arm < MARKING_MM)
                .forEach(push -> patternRadii.accept(push.onWheel.radius()));
    }

    private Push closedIn(Pose pose, Push start) {
        BiFunction<Double, Double, Optional<Push>> at =
                (along, up) -> pointAt(along, up).flatMap(point -> push(pose.point(point), along, up));
        Function<Double, Optional<Push>> ridge = along -> halved(up -> at.apply(along, up), Push::up, start.up, 18);
        return halved(ridge, Push::along, start.along, 12).orElseThrow();
    }

    private static Optional<Push> halved(
            Function<Double, Optional<Push>> pushAt, ToDoubleFunction<Push> shareOf, double start, int halvings) {
        Optional<Push> best = pushAt.apply(start);
        for (int count = 0; count < halvings; count++) {
            double middle = best.map(shareOf::applyAsDouble).orElse(start);
            double step = 0.25 / (1 << count);
            best = Stream.of(best, pushAt.apply(Math.max(0, middle - step)), pushAt.apply(Math.min(1, middle + step)))
                    .flatMap(Optional::stream)
                    .max(Comparator.comparingDouble(Push::lead));
        }
        return best;
    }

    private Optional<Vec3> pointAt(double along, double up) {
        return pinion.ifCut(pair.pinion().outline().at(along, up)).map(SurfacePoint::position);
    }

    private Optional<Push> push(Vec3 point, double along, double up) {
        AxialPoint place = AxialPoint.of(point);
        double pitch = pair.wheel().pitchAngle();
        return (isOnWheel(place) ? wheel.ifCut(place) : Optional.<SurfacePoint>empty()).map(flank -> {
            double arm = flank.position().cross(flank.normal()).z();
            double lead = Math.signum(arm) * (flank.position().azimuth() - point.azimuth());
            return new Push(
                    Math.IEEEremainder(lead + 0.4 * pitch, pitch) - 0.4 * pitch, along, up, place, Math.abs(arm));
        });
    }

    private boolean isOnWheel(AxialPoint place) {
        int left = 0;
        int right = 0;
        for (int i = 0; i < 4; i++) {
            Vec3 from = wheelCorners.get(i).point();
            double side = wheelCorners
                    .get(i + 1)
                    .point()
                    .minus(from)
                    .cross(place.point().minus(from))
                    .y();
            left += side > 0 ? 1 : 0;
            right += side < 0 ? 1 : 0;
        }
        return left == 0 || right == 0;
    }
}
