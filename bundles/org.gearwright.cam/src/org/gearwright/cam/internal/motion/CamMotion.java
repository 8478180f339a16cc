package org.gearwright.cam.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A follower's motion over one turn. It closes, and its velocity is continuous. Lifts are in the user's unit
 * (millimetres, or degrees of swing), counted from the lowest one. Immutable.
 */
public interface CamMotion {
    /** A place that a timing diagram can drag: a segment's end, or a table's point. */
    record Knot(double degrees, double lift) {}

    /** Reads "rise 20 120 cycloidal; dwell 60; ..." or "spline 0:0 90:12 ...". Faults name their segment. */
    static CamMotion parse(String text) {
        String trimmed = text.strip();
        return trimmed.regionMatches(true, 0, "spline", 0, 6)
                ? SplineMotion.parse(trimmed.substring(6))
                : new SegmentMotion(Segments.parse(trimmed).list());
    }

    /** At any angle in radians. At a joint, the motion that starts there. */
    Lift at(double angle);

    /** From 0 to 2π, the angles between which the motion is smooth. */
    double[] joints();

    /** One turn from an angle, either way, broken at the joints where the acceleration may jump. */
    default double[] breaks(double start, int direction) {
        double[] joints = this instanceof SplineMotion ? new double[0] : joints();
        return DoubleStream.concat(
                        DoubleStream.of(0, 2 * Math.PI),
                        Arrays.stream(joints)
                                .map(joint -> withinTurn(direction * (joint - start)))
                                .filter(turned -> turned > 1e-4 && turned < 2 * Math.PI - 1e-4))
                .sorted()
                .map(turned -> start + direction * turned)
                .toArray();
    }

    List<Knot> knots();

    /** The motion's text with one knot moved, as near the place as its neighbours allow. */
    String textWithKnot(int index, Knot place);

    /** Names the part of the motion that holds this angle, for messages. */
    String partAt(double angle);

    /** The index of the stretch between joints that holds an angle within the first turn. */
    static int stretchOf(double[] joints, double angle) {
        int found = Arrays.binarySearch(joints, angle);
        return Math.max(0, Math.min(joints.length - 2, found >= 0 ? found : -found - 2));
    }

    static double withinTurn(double angle) {
        return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
    }
}
