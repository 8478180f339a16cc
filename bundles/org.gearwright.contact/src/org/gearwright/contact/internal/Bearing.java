package org.gearwright.contact.internal;

import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.SurfacePoint;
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

    /** How far the cubic from here to the end misses the flank on the way, in value or, as at a kink, in slope. */
    double miss(Bearing between, Bearing end) {
        double t = place.distanceTo(between.place) / place.distanceTo(end.place);
        double whole = near(end.angle - angle, 0);
        double first = rise(place, end.place);
        double last = end.rise(place, end.place);
        return Math.max(
                Math.abs(t * t * (3 - 2 * t) * whole
                        + t * (1 - t) * ((1 - t) * first - t * last)
                        - near(between.angle - angle, 0)),
                t
                        * (1 - t)
                        * Math.abs(6 * t * (1 - t) * whole
                                + (1 - t) * (1 - 3 * t) * first
                                + t * (3 * t - 2) * last
                                - between.rise(place, end.place)));
    }
}
