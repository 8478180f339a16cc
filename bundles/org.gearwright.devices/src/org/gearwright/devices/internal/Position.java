package org.gearwright.devices.internal;

import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;

/**
 * Where the ball's centre is, in millimetres, and how the table stands. The machine's frame has its origin in the middle
 * of the table's face, Z up and Y towards the ram.
 *
 * @param table in radians, counter-clockwise seen from above; whole turns make no difference
 */
public record Position(Vec3 ball, double table) {
    /** The position that puts the ball at this point of the table's own frame. */
    public static Position over(Vec3 onTable, double table) {
        return new Position(onTable.turnedAboutZ(table), table);
    }

    /** The ball's centre in the frame that turns with the table. */
    public Vec3 onTable() {
        return ball.turnedAboutZ(-table);
    }

    /** The table always takes the shorter way. */
    public double turnTo(Position other) {
        return Math.IEEEremainder(other.table - table, 2 * Math.PI);
    }

    /** All four axes move in proportion. */
    public Position towards(Position other, double fraction) {
        return new Position(ball.towards(other.ball, fraction), table + fraction * turnTo(other));
    }

    public Position moved(Vec3 shift) {
        return new Position(ball.plus(shift), table);
    }

    /** From 0 to 360. */
    public double tableDegrees() {
        double degrees = Math.toDegrees(table) % 360;
        return degrees < -1e-9 ? degrees + 360 : Math.max(0, degrees);
    }

    @Override
    public String toString() {
        return "X" + Decimals.fixed(ball.x(), 3) + " Y" + Decimals.fixed(ball.y(), 3) + " Z"
                + Decimals.fixed(ball.z(), 3) + " C" + Decimals.fixed(tableDegrees(), 3);
    }
}
