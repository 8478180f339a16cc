package org.gearwright.envelope.internal;

import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * A point found on a flank.
 *
 * @param parameters its place on the surface, for the flank's own use; never changed
 */
public record FlankPoint(SurfacePoint surface, double[] parameters) {
    public Vec3 position() {
        return surface.position();
    }

    public Vec3 normal() {
        return surface.normal();
    }
}
