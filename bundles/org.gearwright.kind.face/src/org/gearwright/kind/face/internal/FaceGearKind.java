package org.gearwright.kind.face.internal;

import org.eclipse.emf.ecore.EPackage;
import org.gearwright.base.internal.Decimals;
import org.gearwright.kind.face.internal.model.FaceCutter;
import org.gearwright.kind.face.internal.model.FaceGear;
import org.gearwright.kind.face.internal.model.FacePackage;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.PartSummary;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tasks.internal.part.PartKind;

/** Face gears. */
public final class FaceGearKind implements PartKind, ModelSummary.Source {
    @Override
    public EPackage ecore() {
        return FacePackage.eINSTANCE;
    }

    @Override
    public void check(Model model, Validation validation) {
        FaceGear gear = (FaceGear) model;
        validation.requireBelow("innerRadius", 1, "outerRadius");
        validation.requireBelow("shaperTeeth", 1, "teeth");
        double pitchRadius = gear.getShaperTeeth() * gear.getModule() / 2;
        if (gear.getCutter() == FaceCutter.WORM && gear.getWormRadius() <= pitchRadius) {
            validation.report(
                    "wormRadius",
                    "wormRadius is " + validation.quote("wormRadius")
                            + "; it must be more than the shaper's pitch radius, " + Decimals.upTo(pitchRadius, 4)
                            + " mm");
        }
    }

    @Override
    public Part part(Model model) {
        return new FacePart((FaceGear) model);
    }

    @Override
    public ModelSummary summary(Model model) {
        return PartSummary.withGrids(FaceSummary.of((FaceGear) model));
    }
}
