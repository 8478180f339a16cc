package org.gearwright.contact.internal;

import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.Vec3;

/** A flank's azimuth at a place of the axial section, with its slopes. */
record Bearing(AxialPoint place, double angle, double perRadius, double perZ) {
    static Bearing of(AxialPoint place, SurfacePoint point) {
        double angle = point.position().azimuth();
        Vec3 normal = point.normal().turnedAboutZ(-angle);
        double arm = ToothFlank.heightPerTurn(point);
        return new Bearing(place, angle, -normal.x() / arm, -normal.z() / arm);
    }

    /** The same angle, by whole turns nearest to another. */
    static double near(double angle, double other) {
        return angle - 2 * Math.PI * Math.rint((angle - other) * (0.5 / Math.PI));
    }

    /** What the tangent plane gains on the way between two places. */
    double rise(AxialPoint from, AxialPoint to) {
        return perRadius * (to.radius() - from.radius()) + perZ * (to.z() - from.z());
    }

    /** How far the cubic from here to the end misses the flank halfway, in value or, as at a kink, in slope. */
    double miss(Bearing halfway, Bearing end) {
        double whole = near(end.angle - angle, 0);
        double first = rise(place, end.place);
        double last = end.rise(place, end.place);
        return Math.max(
                Math.abs(whole / 2 + (first - last) / 8 - near(halfway.angle - angle, 0)),
                Math.abs(1.5 * whole - (first + last) / 4 - halfway.rise(place, end.place)) / 4);
    }
}
