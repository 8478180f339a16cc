package org.gearwright.geometry.internal.fit;

import org.gearwright.geometry.internal.Vec3;

/**
 * A plane, sphere, circle or cylinder.
 *
 * @param point the centre, or a point of the plane or the axis
 * @param direction the unit normal or axis; of no meaning for a sphere
 * @param radius zero for a plane
 */
public record Element(Shape shape, Vec3 point, Vec3 direction, double radius) {
    /** Positive outside, or on the side of a plane's normal. For a circle it is the part within its plane. */
    public double deviationOf(Vec3 other) {
        Vec3 arm = other.minus(point);
        return switch (shape) {
            case PLANE -> arm.dot(direction);
            case SPHERE -> arm.length() - radius;
            case CIRCLE, CYLINDER -> arm.cross(direction).length() - radius;
        };
    }

    /** In a frame at the point, with z along the direction. */
    public Vec3 local(Vec3 other) {
        Vec3 arm = other.minus(point);
        Vec3 first = direction.perpendicular();
        return new Vec3(arm.dot(first), arm.dot(direction.cross(first)), arm.dot(direction));
    }

    Vec3 fromLocalAxes(double x, double y, double z) {
        Vec3 first = direction.perpendicular();
        return first.times(x).plus(direction.cross(first).times(y)).plus(direction.times(z));
    }
}
