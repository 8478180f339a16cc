package org.gearwright.geometry.internal;

/** A rigid motion: a rotation, given by where it takes the three axes, and then a shift. */
public record Pose(Vec3 x, Vec3 y, Vec3 z, Vec3 shift) {
    public static final Pose IDENTITY = shift(Vec3.ZERO);

    public static Pose shift(Vec3 shift) {
        return new Pose(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1), shift);
    }

    /** A right-handed turn about a unit vector through the origin. */
    public static Pose turn(Vec3 axis, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Pose(
                IDENTITY.x.turned(axis, cos, sin),
                IDENTITY.y.turned(axis, cos, sin),
                IDENTITY.z.turned(axis, cos, sin),
                Vec3.ZERO);
    }

    /** Trans(shift) Rz(angles.z) Ry(angles.y) Rx(angles.x), the order of ISO 230 error motions. */
    public static Pose of(Vec3 shift, Vec3 angles) {
        return shift(shift)
                .times(turn(IDENTITY.z, angles.z()))
                .times(turn(IDENTITY.y, angles.y()))
                .times(turn(IDENTITY.x, angles.x()));
    }

    public Vec3 direction(Vec3 vector) {
        return new Vec3(
                x.x() * vector.x() + y.x() * vector.y() + z.x() * vector.z(),
                x.y() * vector.x() + y.y() * vector.y() + z.y() * vector.z(),
                x.z() * vector.x() + y.z() * vector.y() + z.z() * vector.z());
    }

    public Vec3 point(Vec3 point) {
        return direction(point).plus(shift);
    }

    /** The matrix product: the other motion happens first. */
    public Pose times(Pose other) {
        return new Pose(direction(other.x), direction(other.y), direction(other.z), point(other.shift));
    }

    public Pose inverse() {
        return new Pose(
                new Vec3(x.x(), y.x(), z.x()),
                new Vec3(x.y(), y.y(), z.y()),
                new Vec3(x.z(), y.z(), z.z()),
                new Vec3(-x.dot(shift), -y.dot(shift), -z.dot(shift)));
    }
}
