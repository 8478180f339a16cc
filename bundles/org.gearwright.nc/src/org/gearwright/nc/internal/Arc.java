package org.gearwright.nc.internal;

import org.gearwright.geometry.internal.Vec3;

/**
 * The circle or helix between two points. Radius and height change evenly, so that it meets both exactly.
 *
 * @param normal a unit vector, about which the arc runs anticlockwise
 * @param sweep positive, in radians; more than a turn for a helix
 */
public record Arc(Vec3 centre, Vec3 normal, double sweep) {
    /** The arc of less than a turn from one point to another. */
    public static Arc between(Vec3 from, Vec3 to, Vec3 centre, Vec3 normal) {
        Arc unswept = new Arc(centre, normal, 0);
        double angle = unswept.arm(from).angleAbout(normal, unswept.arm(to));
        return unswept.withSweep(angle < 0 ? angle + 2 * Math.PI : angle);
    }

    public Arc withSweep(double other) {
        return new Arc(centre, normal, other);
    }

    /** From the axis to the point, at right angles. */
    public Vec3 arm(Vec3 point) {
        Vec3 offset = point.minus(centre);
        return offset.minus(normal.times(offset.dot(normal)));
    }

    public Vec3 pointAt(Vec3 from, Vec3 to, double fraction) {
        Vec3 start = arm(from);
        double stretch = 1 + fraction * (arm(to).length() / start.length() - 1);
        Vec3 onAxis =
                from.minus(start).plus(normal.times(fraction * to.minus(from).dot(normal)));
        return onAxis.plus(start.turned(normal, Math.cos(fraction * sweep), Math.sin(fraction * sweep))
                .times(stretch));
    }

    public double length(Vec3 from, Vec3 to) {
        return Math.hypot(sweep * arm(from).length(), to.minus(from).dot(normal));
    }
}
