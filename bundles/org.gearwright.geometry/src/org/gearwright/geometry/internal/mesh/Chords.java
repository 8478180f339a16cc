package org.gearwright.geometry.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.gearwright.geometry.internal.Vec3;

/** Divides curves into chords that stay within a tolerance. */
public final class Chords {
    private static final int LEAST_DEPTH = 1;
    private static final int MOST_DEPTH = 14;

    /** The middle of a chord is not quite its worst place. */
    private static final double MARGIN = 0.8;

    private Chords() {}

    public static int forArc(double radius, double angle, double tolerance) {
        return (int) Math.max(1, Math.ceil(Math.abs(angle) / Math.sqrt(8 * tolerance / radius)));
    }

    /** The parameters of the chords' ends, both ends included. The curve must have no corner or S-bend finer than a quarter of it. */
    public static List<Double> divide(DoubleFunction<Vec3> curve, double from, double to, double tolerance) {
        List<Double> ends = new ArrayList<>(List.of(from));
        split(curve, from, to, MARGIN * tolerance, 0, ends);
        return ends;
    }

    private static void split(
            DoubleFunction<Vec3> curve, double from, double to, double tolerance, int depth, List<Double> ends) {
        Vec3 start = curve.apply(from);
        Vec3 chord = curve.apply(to).minus(start);
        boolean bulges = DoubleStream.of(0.25, 0.5, 0.75)
                .anyMatch(part -> curve.apply(from + part * (to - from))
                                .minus(start)
                                .cross(chord)
                                .length()
                        > tolerance * chord.length());
        if (depth < LEAST_DEPTH || bulges && depth < MOST_DEPTH) {
            split(curve, from, (from + to) / 2, tolerance, depth + 1, ends);
            split(curve, (from + to) / 2, to, tolerance, depth + 1, ends);
        } else {
            ends.add(to);
        }
    }
}
