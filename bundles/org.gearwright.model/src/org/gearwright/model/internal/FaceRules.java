package org.gearwright.model.internal;

import org.gearwright.base.internal.Decimals;
import org.gearwright.model.internal.face.FaceCutter;
import org.gearwright.model.internal.face.FaceGear;
import org.gearwright.model.internal.face.Probe;
import org.gearwright.model.internal.gw.Model;

/** The rules that tie a face gear's or a probe's attributes together. */
final class FaceRules {
    private FaceRules() {}

    static void check(Model model, Validation validation) {
        if (model instanceof Probe) {
            validation.requireBelow("stemRadius", 1, "ballRadius");
            validation.requireBelow("ballRadius", 1, "stylusLength");
            validation.requireBelow("clearance", 1, "approach");
        }
        if (model instanceof FaceGear gear) {
            validation.requireBelow("innerRadius", 1, "outerRadius");
            validation.requireBelow("shaperTeeth", 1, "teeth");
            double pitchRadius = gear.getShaperTeeth() * gear.getModule() / 2;
            if (gear.getCutter() == FaceCutter.WORM && gear.getWormRadius() <= pitchRadius) {
                validation.report(
                        "wormRadius",
                        "wormRadius is " + Decimals.upTo(gear.getWormRadius(), 4)
                                + "; it must be more than the shaper's pitch radius, " + Decimals.upTo(pitchRadius, 4)
                                + " mm");
            }
        }
    }
}
