package org.gearwright.nc.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.geometry.internal.Vec3;

/**
 * A move of the tool's tip.
 *
 * @param line where its source says so, for messages
 * @param axis the unit vector from the tip towards the spindle, at the end of the move
 * @param feed in mm/min; {@link #RAPID} for a rapid move
 * @param arc null for a straight move
 */
public record Move(
        int line,
        Vec3 tip,
        Vec3 axis,
        double feed,
        @Nullable Arc arc) {
    public static final double RAPID = 0;

    public boolean isRapid() {
        return feed == RAPID;
    }
}
