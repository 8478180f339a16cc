package org.gearwright.geometry.internal;

/** A point of a surface with its normal, which points out of the part's metal. */
public record SurfacePoint(Vec3 position, Vec3 normal) {
    /** How far the point lies outside the tangent plane: positive in the air, negative in the metal. */
    public double heightOf(Vec3 point) {
        return point.minus(position).dot(normal);
    }

    public SurfacePoint turnedAboutZ(double angle) {
        return new SurfacePoint(position.turnedAboutZ(angle), normal.turnedAboutZ(angle));
    }

    public SurfacePoint moved(Pose motion) {
        return new SurfacePoint(motion.point(position), motion.direction(normal));
    }

    /** The same point of the parallel surface: where the centre of a ball of this radius rests. */
    public SurfacePoint offset(double distance) {
        return new SurfacePoint(position.plus(normal.times(distance)), normal);
    }
}
