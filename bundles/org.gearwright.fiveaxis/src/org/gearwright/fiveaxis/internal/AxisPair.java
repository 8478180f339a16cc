package org.gearwright.fiveaxis.internal;

import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * Two crossing rotary axes, with what {@link Orientation} needs of them for every point.
 *
 * @param across at right angles to both, right-handedly from the first to the second
 * @param ahead at right angles to the first, towards the second
 * @param sin with {@code cos}, of the angle between them
 * @param restBearing of the spindle about the second axis, from the side on which the first lies
 */
record AxisPair(Vec3 first, Vec3 second, Vec3 across, Vec3 ahead, double cos, double sin, double restBearing) {
    static AxisPair of(Vec3 first, Vec3 second) {
        Vec3 across = first.cross(second).unit();
        return new AxisPair(
                first,
                second,
                across,
                across.cross(first),
                first.dot(second),
                first.cross(second).length(),
                first.angleAbout(second, Pose.IDENTITY.z()));
    }
}
