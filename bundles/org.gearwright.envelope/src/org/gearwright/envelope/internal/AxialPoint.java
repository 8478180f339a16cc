package org.gearwright.envelope.internal;

import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;

/** A place in the part's axial section: distance from the axis and height along it, in millimetres. */
public record AxialPoint(double radius, double z) {
    public static AxialPoint of(Vec3 point) {
        return new AxialPoint(point.radius(), point.z());
    }

    /** In the plane y = 0. */
    public Vec3 point() {
        return new Vec3(radius, 0, z);
    }

    public double distanceTo(AxialPoint other) {
        return Math.hypot(radius - other.radius, z - other.z);
    }

    public AxialPoint towards(AxialPoint other, double fraction) {
        return new AxialPoint(radius + fraction * (other.radius - radius), z + fraction * (other.z - z));
    }

    @Override
    public String toString() {
        return "radius " + Decimals.fixed(radius, 3) + " mm, z " + Decimals.fixed(z, 3) + " mm";
    }
}
