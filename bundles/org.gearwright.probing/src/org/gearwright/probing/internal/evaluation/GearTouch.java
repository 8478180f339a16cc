package org.gearwright.probing.internal.evaluation;

import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.geometry.internal.Vec3;

/**
 * One row of a gear program's results.
 *
 * @param centre of the ball, in the work offset's coordinates
 * @param table the table's angle, in radians
 * @param tilt of the table's axis, likewise
 * @param place where a message should say that it came from
 */
public record GearTouch(
        String step,
        int space,
        GridIndex index,
        Vec3 centre,
        double table,
        double tilt,
        double speed,
        double approach,
        String place) {}
