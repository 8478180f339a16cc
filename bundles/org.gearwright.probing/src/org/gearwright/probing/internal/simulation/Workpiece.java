package org.gearwright.probing.internal.simulation;

import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/** Something on the simulated table, in the table's frame. */
@FunctionalInterface
public interface Workpiece {
    /** Its tangent plane nearest a point in the air. Far away, any plane between the point and the metal will do. */
    SurfacePoint nearest(Vec3 point);

    static Workpiece sphere(Vec3 centre, double radius) {
        return point -> new SurfacePoint(centre, point.minus(centre).unit()).offset(radius);
    }
}
