package org.gearwright.contact.internal;

import java.util.stream.DoubleStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.envelope.internal.part.ToothedPart;

/**
 * The wheel's free play at the tightest roll. It is negative if the teeth jam. Roots and tips that meet are not noticed.
 *
 * @param angle in radians of the wheel
 * @param arc in millimetres, on the circle through the middle of the wheel's tooth
 * @param normal in millimetres along the normal there, as the mean of both flanks
 */
public record Backlash(double angle, double arc, double normal) {
    /** From both sides of one mounting. */
    public static Backlash of(Contact drive, Contact coast) {
        return of(drive.pair(), drive.motion(), coast.motion());
    }

    /** The two sides may come in either order. */
    public static Backlash of(ToothedPair pair, MotionCurve drive, MotionCurve coast) {
        ToothedPart wheel = pair.wheel();
        // The two sides count their roll in opposite directions, and may speak of different teeth.
        double taken = DoubleStream.concat(
                        drive.knownRolls(), coast.knownRolls().map(roll -> -roll))
                .map(roll -> drive.leadAt(roll) + coast.leadAt(-roll))
                .max()
                .orElseThrow();
        double angle = Math.IEEEremainder(-taken, wheel.pitchAngle());
        AxialPoint middle = wheel.gridArea().meanPoint();
        double arm = wheel.flanks().stream()
                .mapToDouble(flank -> Math.abs(ToothFlank.heightPerTurn(flank.at(middle))))
                .average()
                .orElseThrow();
        return new Backlash(angle, angle * middle.radius(), angle * arm);
    }
}
