package org.gearwright.model.internal;

import org.gearwright.base.internal.Decimals;
import org.gearwright.model.internal.cylindrical.Gear;
import org.gearwright.model.internal.cylindrical.GearPair;
import org.gearwright.model.internal.cylindrical.HobbedGear;
import org.gearwright.model.internal.cylindrical.MouldCavity;
import org.gearwright.model.internal.gw.Model;

/** The rules that tie a cylindrical gear's attributes together. */
final class CylindricalRules {
    private CylindricalRules() {}

    private static final double LEAST_HOB_HELIX = 45;

    static void check(Model model, Validation validation) {
        if (model instanceof Gear gear) {
            validation.requireBelow("spanTeeth", 1, "teeth");
            if (gear.isInternal()) {
                validation.requireBelow("cutterTeeth", 1, "teeth");
            }
            if (gear.isInternal() && (gear instanceof HobbedGear || gear instanceof MouldCavity)) {
                validation.report(
                        "internal", "internal is true, but a " + Kind.of(model).name() + " describes an external gear");
            }
        }
        if (model instanceof HobbedGear hobbed && Math.abs(hobbed.getHobHelixAngle()) < LEAST_HOB_HELIX) {
            validation.report(
                    "hobHelixAngle",
                    "hobHelixAngle is " + Decimals.exact(hobbed.getHobHelixAngle())
                            + "; it is 90 less the lead angle, so at least 45 in size");
        }
        if (model instanceof GearPair pair && pair.isInternal()) {
            validation.requireBelow("pinion.teeth", 1, "wheel.teeth");
        }
    }
}
