package org.gearwright.fiveaxis.internal.post;

import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.geometry.internal.Vec3;

/**
 * A place on the path with its nominal angles. Its axis values follow from it alone, so that pieces of the path can be
 * worked on at the same time.
 *
 * @param anchor an earlier station whose compensated angles this one keeps, as within an arc; null for its own
 */
record Station(
        Vec3 tip,
        Angles angles,
        double toolLength,
        @Nullable Station anchor) {
    Station at(Vec3 otherTip, Angles otherAngles) {
        return new Station(otherTip, otherAngles, toolLength, null);
    }

    Station heldAt(Vec3 otherTip) {
        return new Station(otherTip, angles, toolLength, anchor != null ? anchor : this);
    }
}
