package org.gearwright.kind.cylindrical.internal;

import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.hobbing.Hob;
import org.gearwright.envelope.internal.hobbing.Hobbing;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Relief;
import org.gearwright.envelope.internal.involute.Shrinkage;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.envelope.internal.involute.ToothForm;
import org.gearwright.kind.cylindrical.internal.model.CylindricalPackage;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.kind.cylindrical.internal.model.HobbedGear;
import org.gearwright.kind.cylindrical.internal.model.MouldCavity;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Unit;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;

/** Turns the models of cylindrical gears into the engine's values. */
public final class GearModels {
    private static final double RIM_MODULES = 3;
    private static final int SMALLEST_USUAL_CUTTER = 16;

    private GearModels() {}

    public static Gear require(Model model) {
        if (model instanceof Gear gear) {
            return gear;
        }
        throw new InputException("the model is a " + Kind.of(model).name() + "; this needs a spur or helical gear");
    }

    /** For a cavity, those of the moulded part. */
    public static Teeth teeth(Gear gear) {
        double angle = Math.toRadians(gear.getPressureAngle());
        Teeth plain = new Teeth(
                gear.getTeeth(),
                gear.getModule(),
                angle,
                Math.toRadians(gear.getHelixAngle()),
                gear.getProfileShift() + gear.getThicknessAllowance() / (2 * gear.getModule() * Math.tan(angle)),
                gear.getFaceWidth(),
                gear.isInternal(),
                Relief.NONE);
        double tipRoll = plain.rollAt(blankRadius(gear, plain));
        return plain.with(new Relief(
                gear.getTipRelief(),
                tipRoll - plain.outwards() * gear.getTipReliefLength(),
                tipRoll,
                gear.getCrowning()));
    }

    /** The teeth that a class applies to: for a cavity, its own. */
    public static Teeth toleranced(Gear gear) {
        return gear instanceof MouldCavity ? body(gear).teeth() : teeth(gear);
    }

    /** The allowance sinks the tool, and so the root, but leaves the blank. For a cavity, the form of the moulded part. */
    public static ToothForm form(Gear gear) {
        Teeth teeth = teeth(gear);
        double root = teeth.referenceRadius()
                + teeth.outwards() * gear.getModule() * (teeth.generatingShift() - gear.getDedendum());
        int cutter = gear.getCutterTeeth() > 0
                ? gear.getCutterTeeth()
                : Math.min(gear.getTeeth() - 1, Math.max(SMALLEST_USUAL_CUTTER, 2 * gear.getTeeth() / 3));
        return ToothForm.cut(teeth, blankRadius(gear, teeth), root, gear.getToolTipRadius() * gear.getModule(), cutter);
    }

    /** The thing that the model stands for: the gear, or the cavity. */
    public static GearBody body(Gear gear) {
        if (gear instanceof MouldCavity cavity) {
            GearBody part = moulded(cavity);
            Shrinkage shrinkage = shrinkage(cavity);
            return shrinkage.cavityFor(part, rimRadius(gear, part.tipRadius() / (1 - shrinkage.radial())));
        }
        ToothForm form = form(gear);
        return GearBody.of(form, gear.isInternal() ? rimRadius(gear, form.rootRadius()) : gear.getBoreDiameter() / 2);
    }

    public static GearBody moulded(MouldCavity cavity) {
        return GearBody.of(form(cavity), 0);
    }

    public static Shrinkage shrinkage(MouldCavity cavity) {
        return new Shrinkage(
                Unit.PERCENT.toEngine(cavity.getShrinkage()), Unit.PERCENT.toEngine(cavity.getAxialShrinkage()));
    }

    public static Hobbing hobbing(HobbedGear gear) {
        GearBody body = body(gear);
        return Hobbing.of(
                body, Hob.standard(body.teeth(), gear.getHobStarts(), Math.toRadians(gear.getHobHelixAngle())));
    }

    /** A new model of another kind with the same gear in it. Corrections made to the old one do not carry over. */
    public static Gear copyAs(String kind, Gear gear) {
        Gear copy = (Gear) Kind.named(kind).create();
        CylindricalPackage.Literals.GEAR
                .getEAllAttributes()
                .forEach(attribute -> copy.eSet(attribute, gear.eGet(attribute)));
        return copy;
    }

    /** Shrinkages are percentages of the cavity's size. */
    public static MouldCavity cavityFor(Gear gear, double radialPercent, double axialPercent) {
        MouldCavity cavity = (MouldCavity) copyAs("mould-cavity", gear);
        cavity.setShrinkage(radialPercent);
        cavity.setAxialShrinkage(axialPercent);
        Validation.require(cavity);
        body(cavity);
        return cavity;
    }

    private static double blankRadius(Gear gear, Teeth teeth) {
        return teeth.referenceRadius()
                + teeth.outwards() * gear.getModule() * (gear.getAddendum() + gear.getProfileShift());
    }

    private static double rimRadius(Gear gear, double rootRadius) {
        return gear.getRimDiameter() > 0 ? gear.getRimDiameter() / 2 : rootRadius + RIM_MODULES * gear.getModule();
    }
}
