package org.gearwright.envelope.internal.involute;

import org.gearwright.geometry.internal.Vec3;

/** A place in the transverse section, with its angle counted from the middle of a tooth space. */
public record Polar(double radius, double angle) {
    public Vec3 point() {
        return new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), 0);
    }
}
