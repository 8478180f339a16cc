package org.gearwright.cam.internal;

import org.gearwright.geometry.internal.SurfacePoint;

/**
 * Where the follower touches the cam at one angle, in the cam's frame. Rates are per radian of the cam.
 *
 * @param along the follower's surface parameter: for a flat face, millimetres from its origin
 * @param surfaceSpeed how fast the contact advances over the cam; at or under 0 the profile is undercut
 * @param turningRate how fast the normal turns; positive where the profile is convex
 * @param normalPerLift how far the follower's surface gives way for a unit of lift
 * @param entrainingSpeed the mean speed of both surfaces through the contact, with a roller that does not slip
 * @param lubricationAngle between the sliding velocity and the direction across the line of contact
 */
public record Contact(
        SurfacePoint point,
        double along,
        double pressureAngle,
        double surfaceSpeed,
        double turningRate,
        double normalPerLift,
        double entrainingSpeed,
        double lubricationAngle) {
    /** Positive where convex, negative where concave or undercut, and huge where flat. */
    public double curvatureRadius() {
        return surfaceSpeed / turningRate;
    }
}
