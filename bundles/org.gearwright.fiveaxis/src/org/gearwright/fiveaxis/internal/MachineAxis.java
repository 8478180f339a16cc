package org.gearwright.fiveaxis.internal;

import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * One axis of a machine, with all axes at zero.
 *
 * @param letter X, Y or Z for a linear axis along that direction; A, B or C for a rotary one
 * @param carriesWork true on the table's side of the base, false on the spindle's
 * @param direction a unit vector: a rising value turns the tool right-handedly about it, relative to the work
 * @param pivot a point on a rotary axis: from the machine's datum on the table's side, from the spindle nose on the other
 * @param least the lowest value, in millimetres or radians; infinite for no limit
 * @param topSpeed in millimetres or radians a minute; 0 if it is not known
 * @param endless whether it turns right round, so that its errors repeat every turn
 * @param rollover whether the controller wants 0 to 360° and takes the shorter way
 */
public record MachineAxis(
        char letter,
        boolean carriesWork,
        Vec3 direction,
        Vec3 pivot,
        double least,
        double most,
        double topSpeed,
        boolean endless,
        boolean rollover) {
    /** Along or about the direction that its letter names, through zero, and without limits. */
    public static MachineAxis plain(char letter, boolean carriesWork) {
        return new MachineAxis(
                letter,
                carriesWork,
                directionOf(letter),
                Vec3.ZERO,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                0,
                letter == 'C',
                false);
    }

    public static Vec3 directionOf(char letter) {
        return List.of(Pose.IDENTITY.x(), Pose.IDENTITY.y(), Pose.IDENTITY.z()).get(indexOf(letter));
    }

    /** 0 for X and A, 1 for Y and B, 2 for Z and C. */
    public static int indexOf(char letter) {
        return letter - (letter >= 'X' ? 'X' : 'A');
    }

    public MachineAxis within(double newLeast, double newMost) {
        return new MachineAxis(letter, carriesWork, direction, pivot, newLeast, newMost, topSpeed, endless, rollover);
    }

    public MachineAxis withTopSpeed(double perMinute) {
        return new MachineAxis(letter, carriesWork, direction, pivot, least, most, perMinute, endless, rollover);
    }

    public boolean isRotary() {
        return letter < 'X';
    }

    public boolean isLimited() {
        return Double.isFinite(least) || Double.isFinite(most);
    }

    public boolean allows(double value) {
        return value >= least - 1e-9 && value <= most + 1e-9;
    }

    /** To the nearer limit. */
    public double room(double value) {
        return Math.min(value - least, most - value);
    }

    public double clamp(double value) {
        return Math.max(least, Math.min(most, value));
    }

    /** With its unit, for messages. */
    public String text(double value) {
        return isRotary() ? Decimals.upTo(Math.toDegrees(value), 4) + "°" : Decimals.upTo(value, 4) + " mm";
    }
}
