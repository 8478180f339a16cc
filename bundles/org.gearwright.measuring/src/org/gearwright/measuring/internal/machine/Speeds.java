package org.gearwright.measuring.internal.machine;

import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.TopSpeeds;
import org.gearwright.geometry.internal.Vec3;

/**
 * How long motions take, in millimetres, radians and seconds. Slides and table ramp up and down in the same time.
 *
 * @param settling of X, Y and Z after a move; the table counts as the slowest of them
 */
public record Speeds(
        double rapid, double probing, double scanning, double table, double ramp, Vec3 settling, double indexing) {
    public double moveSeconds(Position from, Position to) {
        Vec3 shift = to.ball().minus(from.ball());
        double turn = Math.abs(from.turnTo(to));
        double steady = Math.max(shift.length() / rapid, turn / table);
        double settle = 0;
        for (int axis = 0; axis < 3; axis++) {
            if (Math.abs(shift.component(axis)) > 1e-6 || turn > 1e-9) {
                settle = Math.max(settle, settling.component(axis));
            }
        }
        // A short move never reaches full speed.
        return (steady > ramp ? steady + ramp : 2 * Math.sqrt(steady * ramp)) + settle;
    }

    /** There and back. */
    public double touchSeconds(Position from, Position contact) {
        return from.ball().distanceTo(contact.ball()) / probing + moveSeconds(contact, from);
    }

    /** The speed is the ball's over the part. */
    public double scanSeconds(Position from, Position to) {
        return Math.max(from.onTable().distanceTo(to.onTable()) / scanning, Math.abs(from.turnTo(to)) / table);
    }

    public TopSpeeds top() {
        return new TopSpeeds(rapid, probing, scanning, table);
    }

    public double longestSettling() {
        return Math.max(settling.x(), Math.max(settling.y(), settling.z()));
    }
}
