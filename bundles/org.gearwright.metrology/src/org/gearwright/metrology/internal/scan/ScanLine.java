package org.gearwright.metrology.internal.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.iso.ProbedPoint;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TracePlace;

/** The points of one pass over one flank: a profile at one height, or a helix at one roll length. */
record ScanLine(TraceKind kind, List<ProbedPoint> points) {
    /** No flank leaves its involute at 14°; a tip, a chamfer or a root does. */
    private static final double STEEPEST_FLANK = 0.25;

    private static final double NOISE_MM = 0.002;
    private static final double SLOPE_BASE_PER_MODULE = 0.01;
    private static final double MOST_TRIMMED = 0.2;

    static double along(TraceKind kind, ProbedPoint point) {
        return kind == TraceKind.PROFILE ? point.roll() : point.z();
    }

    static double across(TraceKind kind, ProbedPoint point) {
        return kind == TraceKind.PROFILE ? point.z() : point.roll();
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    double level() {
        return median(points.stream().mapToDouble(point -> across(kind, point)).toArray());
    }

    Trace toTrace(Flank flank) {
        double level = points.stream()
                .mapToDouble(point -> across(kind, point))
                .average()
                .orElseThrow();
        return Trace.through(new TracePlace(kind, flank.tooth(), flank.side(), level), points);
    }

    /**
     * Without the ends at which the scan turns off the flank, as it does early where a tip is lower than the model's or
     * an edge is chamfered. Only ends are taken, so a nick or a burr within the trace stays in it.
     */
    ScanLine trimmed(Teeth teeth, double probeRadius) {
        return trimmed(teeth, probeRadius, 1).trimmed(teeth, probeRadius, -1);
    }

    private ScanLine trimmed(Teeth teeth, double probeRadius, int end) {
        // Off a root the scan turns into the air, and off every other end into the metal.
        int away = kind == TraceKind.PROFILE && end != teeth.outwards() ? 1 : -1;
        List<ProbedPoint> inwards = new ArrayList<>(points);
        inwards.sort(
                Comparator.comparingDouble(point -> end * way(teeth, probeRadius, point) + away * point.um() / 1000));
        Collections.reverse(inwards);
        double base = SLOPE_BASE_PER_MODULE * teeth.normalModule();
        double span = Math.abs(along(kind, inwards.get(0)) - along(kind, inwards.get(inwards.size() - 1)));
        int first = 0;
        for (int inner = 1; inner < inwards.size(); ) {
            ProbedPoint point = inwards.get(first);
            double run = Math.abs(way(teeth, probeRadius, point) - way(teeth, probeRadius, inwards.get(inner)));
            double rise = away * (point.um() - inwards.get(inner).um()) / 1000;
            if (Math.hypot(run, rise) < base) {
                inner++;
            } else if (rise > STEEPEST_FLANK * run + NOISE_MM
                    && Math.abs(along(kind, point) - along(kind, inwards.get(0))) <= MOST_TRIMMED * span) {
                first++;
                inner = Math.max(inner, first + 1);
            } else {
                break;
            }
        }
        return new ScanLine(kind, inwards.subList(first, inwards.size()));
    }

    /** The length along the ball's path, in millimetres. */
    private double way(Teeth teeth, double probeRadius, ProbedPoint point) {
        double roll = point.roll() + teeth.outwards() * probeRadius * Math.cos(teeth.baseHelixAngle());
        return kind == TraceKind.PROFILE ? roll * roll / (2 * teeth.baseRadius()) : point.z();
    }
}
