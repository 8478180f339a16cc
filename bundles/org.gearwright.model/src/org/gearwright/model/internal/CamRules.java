package org.gearwright.model.internal;

import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.model.internal.cam.Cam;
import org.gearwright.model.internal.gw.Model;

/** A cam's motion must be one: it closes, and its velocity is continuous. */
final class CamRules {
    private CamRules() {}

    static void check(Model model, Validation validation) {
        try {
            if (model instanceof Cam cam) {
                CamMotion.parse(cam.getMotion());
            }
        } catch (InputException fault) {
            validation.report("motion", String.valueOf(fault.getMessage()));
        }
    }
}
