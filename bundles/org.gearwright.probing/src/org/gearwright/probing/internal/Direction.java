package org.gearwright.probing.internal;

import org.gearwright.geometry.internal.Vec3;

/** The outward normal at a touch, in the machine's frame, in radians. The probe moves against it. */
public record Direction(double latitude, double longitude) {
    public static Direction ofDegrees(double latitude, double longitude) {
        return new Direction(Math.toRadians(latitude), Math.toRadians(longitude));
    }

    public static Direction of(Vec3 normal) {
        return new Direction(Math.atan2(normal.z(), normal.radius()), normal.azimuth());
    }

    public Vec3 unit() {
        return new Vec3(
                StrictMath.cos(latitude) * StrictMath.cos(longitude),
                StrictMath.cos(latitude) * StrictMath.sin(longitude),
                StrictMath.sin(latitude));
    }
}
