package org.gearwright.kind.cylindrical.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.GearSolid;
import org.gearwright.kind.cylindrical.internal.model.CylindricalPackage;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.kind.cylindrical.internal.model.HobbedGear;
import org.gearwright.kind.cylindrical.internal.model.MouldCavity;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.PartSummary;
import org.gearwright.tasks.internal.export.Shapes;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tasks.internal.part.PartKind;

/** Spur and helical gears, as designed or as hobbed, and the cavities that mould them. */
public final class GearKind implements PartKind, ModelSummary.Source, Shapes.Source {
    private static final double LEAST_HOB_HELIX = 45;

    @Override
    public EPackage ecore() {
        return CylindricalPackage.eINSTANCE;
    }

    @Override
    public void check(Model model, Validation validation) {
        Gear gear = (Gear) model;
        validation.requireBelow("spanTeeth", 1, "teeth");
        if (gear.isInternal()) {
            validation.requireBelow("cutterTeeth", 1, "teeth");
        }
        if (gear.isInternal() && (gear instanceof HobbedGear || gear instanceof MouldCavity)) {
            validation.report(
                    "internal", "internal is true, but a " + Kind.of(model).name() + " describes an external gear");
        }
        if (gear instanceof HobbedGear hobbed && Math.abs(hobbed.getHobHelixAngle()) < LEAST_HOB_HELIX) {
            validation.report(
                    "hobHelixAngle",
                    "hobHelixAngle is " + Decimals.exact(hobbed.getHobHelixAngle())
                            + "; it is 90 less the lead angle, so at least 45 in size");
        }
    }

    @Override
    public Part part(Model model) {
        return new CylindricalPart((Gear) model);
    }

    @Override
    public ModelSummary summary(Model model) {
        return PartSummary.withGrids(GearSummary.of((Gear) model));
    }

    /** From the design alone, which has a shape even where a hob's settings generate no flank. */
    @Override
    public Shapes shapes(Model model) {
        Gear gear = (Gear) model;
        GearBody body = GearModels.body(gear);
        List<String> warnings = new ArrayList<>(GearSummary.warningsAbout(gear, GearModels.form(gear)));
        if (gear instanceof HobbedGear) {
            warnings.add("this is the gear as designed; " + Choice.SAVE_GRID.named() + " gives the flanks as hobbed");
        }
        return new Shapes(body::outlines, tolerance -> GearSolid.of(body, tolerance), warnings);
    }
}
