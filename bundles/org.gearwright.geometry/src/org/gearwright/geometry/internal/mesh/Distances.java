package org.gearwright.geometry.internal.mesh;

import org.gearwright.geometry.internal.Vec3;

/** Least distances between points, segments and triangles, after Ericson's Real-Time Collision Detection, 5.1. Any of them may be degenerate. */
public final class Distances {
    private static final double NO_LENGTH_SQUARED = 1e-20;

    private Distances() {}

    public static double pointToSegment(Vec3 point, Vec3 from, Vec3 to) {
        return point.distanceTo(nearestOnSegment(point, from, to));
    }

    private static Vec3 nearestOnSegment(Vec3 point, Vec3 from, Vec3 to) {
        Vec3 along = to.minus(from);
        double squared = along.dot(along);
        return squared < NO_LENGTH_SQUARED
                ? from
                : from.towards(to, clamp(point.minus(from).dot(along) / squared));
    }

    public static double segmentToSegment(Vec3 from, Vec3 to, Vec3 otherFrom, Vec3 otherTo) {
        Vec3 one = to.minus(from);
        Vec3 other = otherTo.minus(otherFrom);
        Vec3 between = from.minus(otherFrom);
        double a = one.dot(one);
        double e = other.dot(other);
        if (a < NO_LENGTH_SQUARED || e < NO_LENGTH_SQUARED) {
            return a < e ? pointToSegment(from, otherFrom, otherTo) : pointToSegment(otherFrom, from, to);
        }
        double b = one.dot(other);
        double c = one.dot(between);
        double f = other.dot(between);
        double determinant = a * e - b * b;
        double s = determinant > 1e-14 * a * e ? clamp((b * f - c * e) / determinant) : 0;
        double t = clamp((b * s + f) / e);
        return from.towards(to, clamp((b * t - c) / a)).distanceTo(otherFrom.towards(otherTo, t));
    }

    static Vec3 nearestOnTriangle(Vec3 point, Vec3 a, Vec3 b, Vec3 c) {
        Vec3 normal = b.minus(a).cross(c.minus(a));
        if (normal.dot(normal) > NO_LENGTH_SQUARED && isOver(point, a, b, c, normal)) {
            return point.minus(normal.times(point.minus(a).dot(normal) / normal.dot(normal)));
        }
        return nearer(
                point,
                nearer(point, nearestOnSegment(point, a, b), nearestOnSegment(point, b, c)),
                nearestOnSegment(point, c, a));
    }

    private static Vec3 nearer(Vec3 point, Vec3 one, Vec3 other) {
        return point.distanceTo(one) <= point.distanceTo(other) ? one : other;
    }

    /** Whether the segment comes within this distance of the triangle. */
    static boolean isWithin(Vec3 from, Vec3 to, double distance, Vec3 a, Vec3 b, Vec3 c) {
        Vec3 normal = b.minus(a).cross(c.minus(a));
        double reach = distance * normal.length();
        double start = from.minus(a).dot(normal);
        double end = to.minus(a).dot(normal);
        if (normal.dot(normal) > NO_LENGTH_SQUARED) {
            if (Math.min(start, end) > reach || Math.max(start, end) < -reach) {
                return false;
            }
            if (Math.abs(start) <= reach && isOver(from, a, b, c, normal)
                    || Math.abs(end) <= reach && isOver(to, a, b, c, normal)
                    || start * end < 0 && isOver(from.towards(to, start / (start - end)), a, b, c, normal)) {
                return true;
            }
        }
        return segmentToSegment(from, to, a, b) <= distance
                || segmentToSegment(from, to, b, c) <= distance
                || segmentToSegment(from, to, c, a) <= distance;
    }

    private static boolean isOver(Vec3 point, Vec3 a, Vec3 b, Vec3 c, Vec3 normal) {
        return b.minus(a).cross(point.minus(a)).dot(normal) >= 0
                && c.minus(b).cross(point.minus(b)).dot(normal) >= 0
                && a.minus(c).cross(point.minus(c)).dot(normal) >= 0;
    }

    private static double clamp(double fraction) {
        return Math.max(0, Math.min(1, fraction));
    }
}
