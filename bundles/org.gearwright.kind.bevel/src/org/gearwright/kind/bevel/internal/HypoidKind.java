package org.gearwright.kind.bevel.internal;

import org.eclipse.emf.ecore.EPackage;
import org.gearwright.envelope.internal.hypoid.FormateGear;
import org.gearwright.envelope.internal.hypoid.TiltedPinion;
import org.gearwright.kind.bevel.internal.model.HypoidGear;
import org.gearwright.kind.bevel.internal.model.HypoidPackage;
import org.gearwright.kind.bevel.internal.model.HypoidPinion;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tasks.internal.part.PartKind;

/** Hypoid gears and pinions. */
public final class HypoidKind implements PartKind {
    @Override
    public EPackage ecore() {
        return HypoidPackage.eINSTANCE;
    }

    @Override
    public void check(Model model, Validation validation) {
        if (model instanceof HypoidGear) {
            validation.requireBelow("pointWidth", 0.5, "cutterDiameter");
        }
        validation.requireBelow("blank.meanDedendum", 1.5, "blank.meanWholeDepth");
        validation.requireBelow("blank.faceWidth", 1, "blank.meanConeDistance");
        validation.requireBelow("grid.toeMargin", 0.5, "blank.faceWidth");
        validation.requireBelow("grid.heelMargin", 0.5, "blank.faceWidth");
    }

    @Override
    public Part part(Model model) {
        if (model instanceof HypoidGear gear) {
            return new HypoidPart(gear, gear.getHand(), gear.getBlank(), gear.getGrid(), FormateGear::flank);
        }
        HypoidPinion pinion = (HypoidPinion) model;
        return new HypoidPart(pinion, pinion.getHand(), pinion.getBlank(), pinion.getGrid(), TiltedPinion::flank);
    }
}
