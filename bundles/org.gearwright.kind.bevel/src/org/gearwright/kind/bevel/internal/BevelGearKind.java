package org.gearwright.kind.bevel.internal;

import org.eclipse.emf.ecore.EPackage;
import org.gearwright.kind.bevel.internal.model.BevelGear;
import org.gearwright.kind.bevel.internal.model.BevelPair;
import org.gearwright.kind.bevel.internal.model.HypoidPackage;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tasks.internal.part.PartKind;

/** One spiral bevel or hypoid gear, as a pair's member is. */
public final class BevelGearKind implements PartKind {
    @Override
    public EPackage ecore() {
        return HypoidPackage.eINSTANCE;
    }

    /** It is the pinion of a new pair. */
    @Override
    public void complete(Model model) {
        BevelGear pinion =
                BevelDesign.of((BevelPair) Kind.named("bevel-pair").create()).member(PairKind.Member.PINION);
        BevelGear gear = (BevelGear) model;
        BevelModels.store(BevelModels.outline(pinion), gear);
        BevelModels.store(new BevelPart(pinion).machine(), gear);
    }

    @Override
    public void check(Model model, Validation validation) {
        BevelModels.checkCorners((BevelGear) model, "", validation);
        BevelModels.checkBlades((BevelGear) model, "", validation);
    }

    @Override
    public boolean isSetFirst(String attribute) {
        return attribute.equalsIgnoreCase("method");
    }

    @Override
    public void follow(Model model, Attribute changed, Object before) {
        BevelGear gear = (BevelGear) model;
        BevelModels.share(gear, changed);
    }

    @Override
    public Part part(Model model) {
        return new BevelPart((BevelGear) model);
    }
}
