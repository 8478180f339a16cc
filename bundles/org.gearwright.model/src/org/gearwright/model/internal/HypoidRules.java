package org.gearwright.model.internal;

import org.gearwright.model.internal.gw.Model;
import org.gearwright.model.internal.hypoid.HypoidGear;
import org.gearwright.model.internal.hypoid.HypoidPinion;

/** The rules that tie a hypoid gear's or pinion's attributes together. */
final class HypoidRules {
    private HypoidRules() {}

    static void check(Model model, Validation validation) {
        if (model instanceof HypoidGear) {
            validation.requireBelow("pointWidth", 0.5, "cutterDiameter");
        }
        if (model instanceof HypoidGear || model instanceof HypoidPinion) {
            validation.requireBelow("blank.meanDedendum", 1.5, "blank.meanWholeDepth");
            validation.requireBelow("blank.faceWidth", 1, "blank.meanConeDistance");
            validation.requireBelow("grid.toeMargin", 0.5, "blank.faceWidth");
            validation.requireBelow("grid.heelMargin", 0.5, "blank.faceWidth");
        }
    }
}
