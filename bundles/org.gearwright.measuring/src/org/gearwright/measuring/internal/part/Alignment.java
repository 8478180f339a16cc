package org.gearwright.measuring.internal.part;

import org.gearwright.devices.internal.Position;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * How a part really sits on the table.
 *
 * @param motion carries it from where the plan assumes it to where it is, in the table's frame
 * @param turn the motion's part about the table's axis, which the table takes up
 */
public record Alignment(Pose motion, double turn) {
    public static final Alignment NOMINAL = new Alignment(Pose.IDENTITY, 0);

    /** With the part turned further about its own axis. */
    public Alignment turned(double angle) {
        return new Alignment(motion.times(Pose.turn(new Vec3(0, 0, 1), angle)), turn + angle);
    }

    /** The position that meets the real part where this one meets the assumed part. */
    public Position corrected(Position planned) {
        return Position.over(motion.point(planned.onTable()), planned.table() - turn);
    }
}
