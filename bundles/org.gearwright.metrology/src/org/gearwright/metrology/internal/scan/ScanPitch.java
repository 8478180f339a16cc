package org.gearwright.metrology.internal.scan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.iso.ProbedPoint;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.TraceKind;

/**
 * The pitch of one side's flanks, where a scan has all of them at one place: that of its single touches, or else the
 * reference circle in the section nearest mid-face.
 */
record ScanPitch(Teeth teeth, Span rolls) {
    /** Of the face width and of the profile: so far may a point lie from that place. */
    private static final double SAME_PLACE = 0.05;

    /** {@code flanks} holds every tooth's, in order. */
    Optional<Round> of(FlankSide side, List<FlankLines> flanks) {
        List<ProbedPoint> touches =
                flanks.stream().flatMap(flank -> flank.lone().stream()).toList();
        boolean touched =
                flanks.stream().filter(flank -> !flank.lone().isEmpty()).count() > flanks.size() / 2;
        double reference = teeth.rollAt(teeth.referenceRadius());
        double roll = touched
                ? ScanLine.median(
                        touches.stream().mapToDouble(ProbedPoint::roll).toArray())
                : Math.abs(reference - rolls.middle()) < 0.4 * rolls.length() ? reference : rolls.middle();
        List<Double> heights = touched
                ? List.of(ScanLine.median(
                        touches.stream().mapToDouble(ProbedPoint::z).toArray()))
                : profiles(flanks.get(0))
                        .map(ScanLine::level)
                        .sorted(Comparator.comparingDouble(Math::abs))
                        .toList();
        for (double z : heights) {
            double[] um = flanks.stream()
                    .map(flank -> deviationAt(flank, roll, z))
                    .flatMapToDouble(OptionalDouble::stream)
                    .toArray();
            if (um.length == teeth.count()) {
                return Optional.of(Round.of(
                        um.length, i -> teeth.facing(side) * um[i] / Math.cos(teeth.transversePressureAngle())));
            }
        }
        return Optional.empty();
    }

    private OptionalDouble deviationAt(FlankLines flank, double roll, double z) {
        double reach = SAME_PLACE * teeth.faceWidth();
        OptionalDouble touch = flank.lone().stream()
                .filter(point -> Math.abs(point.z() - z) <= reach
                        && Math.abs(point.roll() - roll) <= SAME_PLACE * rolls.length())
                .mapToDouble(ProbedPoint::um)
                .average();
        return touch.isPresent()
                ? touch
                : profiles(flank)
                        .filter(line -> Math.abs(line.level() - z) <= reach)
                        .min(Comparator.comparingDouble(line -> Math.abs(line.level() - z)))
                        .map(line -> interpolated(line, roll))
                        .orElse(OptionalDouble.empty());
    }

    private static OptionalDouble interpolated(ScanLine profile, double roll) {
        List<ProbedPoint> points = profile.points().stream()
                .sorted(Comparator.comparingDouble(ProbedPoint::roll))
                .toList();
        return IntStream.range(1, points.size())
                .filter(i -> points.get(i - 1).roll() <= roll && points.get(i).roll() > roll)
                .mapToDouble(i -> {
                    ProbedPoint from = points.get(i - 1);
                    ProbedPoint to = points.get(i);
                    return from.um() + (to.um() - from.um()) * (roll - from.roll()) / (to.roll() - from.roll());
                })
                .findFirst();
    }

    private static Stream<ScanLine> profiles(FlankLines flank) {
        return flank.lines().stream().filter(line -> line.kind() == TraceKind.PROFILE);
    }
}
