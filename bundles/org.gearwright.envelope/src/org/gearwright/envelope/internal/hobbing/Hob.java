package org.gearwright.envelope.internal.hobbing;

import org.gearwright.envelope.internal.involute.Relief;
import org.gearwright.envelope.internal.involute.Teeth;

/**
 * An involute hob of the gear's module and pressure angle.
 *
 * @param helixAngle from its axis, so near a right angle; positive for a right hand
 * @param normalThickness of the thread on the reference cylinder, where it is thinnest
 * @param simplifiedNormal follows the paper's eq. 7, whose normal ignores the change of thickness; no real hob cuts that
 */
public record Hob(int starts, double helixAngle, double normalThickness, boolean simplifiedNormal) {
    public static Hob standard(Teeth gear, int starts, double helixAngle) {
        return new Hob(starts, helixAngle, Math.PI * gear.normalModule() / 2, false);
    }

    Teeth asGearFor(Teeth gear) {
        double shift =
                (normalThickness / gear.normalModule() - Math.PI / 2) / (2 * Math.tan(gear.normalPressureAngle()));
        return new Teeth(
                starts,
                gear.normalModule(),
                gear.normalPressureAngle(),
                helixAngle,
                shift,
                gear.faceWidth(),
                false,
                Relief.NONE);
    }
}
