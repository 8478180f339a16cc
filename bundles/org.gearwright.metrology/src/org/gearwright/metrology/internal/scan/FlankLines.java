package org.gearwright.metrology.internal.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gearwright.metrology.internal.iso.Curve;
import org.gearwright.metrology.internal.iso.ProbedPoint;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.TraceKind;

/**
 * Sorts one flank's points, in any order, into the passes that a machine made over it. The fullest line is taken out
 * again and again, so a grid of points becomes profiles or helices, and not both.
 */
final class FlankLines {
    /** How far a pass may wander from its level: a share of the other kind's range, and at least so many millimetres. */
    private static final Map<TraceKind, Double> WANDER_SHARE = Map.of(TraceKind.PROFILE, 0.005, TraceKind.HELIX, 0.02);

    private static final double LEAST_WANDER_MM = 0.05;

    /** A single pass may be slanted by this share, as a labelled one may. */
    private static final double MOST_SLANT = 0.25;

    private static final int PLACES = 400;
    private static final double SAME_MM = 1e-5;

    private final Map<TraceKind, Span> ranges;
    private final List<ScanLine> lines = new ArrayList<>();
    private final List<ProbedPoint> lone;
    private int partial;

    /** {@code ranges} are those of the evaluation. */
    FlankLines(List<ProbedPoint> points, Map<TraceKind, Span> ranges) {
        this.ranges = ranges;
        lone = new ArrayList<>(points);
        Optional<ScanLine> whole = Arrays.stream(TraceKind.values())
                .map(kind -> new ScanLine(kind, points))
                .filter(line -> isOnePass(line) && canBeEvaluated(line))
                .findFirst();
        if (whole.isPresent()) {
            lines.add(whole.get());
            lone.clear();
            return;
        }
        while (lone.size() >= Curve.LEAST_POINTS) {
            ScanLine line = Arrays.stream(TraceKind.values())
                    .map(this::fullest)
                    .max(Comparator.comparingLong(this::placesOf))
                    .orElseThrow();
            if (line.points().size() < Curve.LEAST_POINTS) {
                break;
            }
            lone.removeAll(new HashSet<>(line.points()));
            if (canBeEvaluated(line)) {
                lines.add(line);
            } else {
                partial += line.points().size();
            }
        }
        shareCrossings();
    }

    /** Profiles first, each kind by rising level. */
    List<ScanLine> lines() {
        return lines.stream()
                .sorted(Comparator.comparing(ScanLine::kind).thenComparingDouble(ScanLine::level))
                .toList();
    }

    /** Points on no line, such as a touch for the pitch. */
    List<ProbedPoint> lone() {
        return lone;
    }

    /** The number of points on lines that are too short to evaluate. */
    int partial() {
        return partial;
    }

    private double wander(TraceKind kind) {
        return Math.max(
                LEAST_WANDER_MM, WANDER_SHARE.get(kind) * rangeAcross(kind).length());
    }

    private Span rangeAcross(TraceKind kind) {
        return ranges.get(kind == TraceKind.PROFILE ? TraceKind.HELIX : TraceKind.PROFILE);
    }

    private boolean isOnePass(ScanLine line) {
        double[] levels = levels(line.kind(), line.points());
        return levels[levels.length - 1] - levels[0]
                        <= MOST_SLANT * rangeAcross(line.kind()).length()
                && IntStream.range(1, levels.length).allMatch(i -> levels[i] - levels[i - 1] <= wander(line.kind()));
    }

    private boolean canBeEvaluated(ScanLine line) {
        Span range = ranges.get(line.kind());
        double[] inside = line.points().stream()
                .mapToDouble(point -> ScanLine.along(line.kind(), point))
                .filter(range::contains)
                .sorted()
                .toArray();
        return placesOf(line) >= Curve.LEAST_POINTS
                && inside.length >= Curve.LEAST_POINTS
                && inside[inside.length - 1] - inside[0] > Curve.LEAST_COVER * range.length();
    }

    private ScanLine fullest(TraceKind kind) {
        double[] levels = levels(kind, lone);
        int bestFrom = 0;
        int bestCount = 0;
        for (int from = 0, to = 0; from < levels.length; from++) {
            while (to < levels.length && levels[to] - levels[from] <= wander(kind)) {
                to++;
            }
            if (to - from > bestCount) {
                bestFrom = from;
                bestCount = to - from;
            }
        }
        double level = levels[bestFrom + bestCount / 2];
        return new ScanLine(
                kind,
                new ArrayList<>(lone.stream()
                        .filter(point -> Math.abs(ScanLine.across(kind, point) - level) <= wander(kind))
                        .toList()));
    }

    /** The tips of many sections are many points at one roll length, but at few places. */
    private long placesOf(ScanLine line) {
        double step = ranges.get(line.kind()).length() / PLACES;
        return line.points().stream()
                .mapToLong(point -> Math.round(ScanLine.along(line.kind(), point) / step))
                .distinct()
                .count();
    }

    /** Where two lines cross, the first has taken some of the second's points. Each goes to the nearer level. */
    private void shareCrossings() {
        double[] levels = lines.stream().mapToDouble(ScanLine::level).toArray();
        for (int first = 0; first < lines.size(); first++) {
            ScanLine taker = lines.get(first);
            for (int second = first + 1; second < lines.size(); second++) {
                ScanLine other = lines.get(second);
                for (ProbedPoint point :
                        other.kind() == taker.kind() ? List.<ProbedPoint>of() : List.copyOf(taker.points())) {
                    double own = Math.abs(ScanLine.across(taker.kind(), point) - levels[first]);
                    double rival = Math.abs(ScanLine.across(other.kind(), point) - levels[second]);
                    if (rival < own + SAME_MM && !other.points().contains(point)) {
                        other.points().add(point);
                        if (rival < own - SAME_MM) {
                            taker.points().remove(point);
                        }
                    }
                }
            }
        }
    }

    private static double[] levels(TraceKind kind, List<ProbedPoint> points) {
        return points.stream()
                .mapToDouble(point -> ScanLine.across(kind, point))
                .sorted()
                .toArray();
    }
}
