package org.gearwright.kind.cylindrical.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Mesh;
import org.gearwright.envelope.internal.involute.Meshing;
import org.gearwright.envelope.internal.involute.ToothForm;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Outline;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.kind.cylindrical.internal.model.GearPair;
import org.gearwright.kind.cylindrical.internal.model.PairMember;
import org.gearwright.kind.cylindrical.internal.model.PairUnknown;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Validation;
import org.gearwright.report.internal.chart.SectionChart;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.part.Part;

/**
 * A pair of gears with its unknown solved.
 *
 * @param wheel with the solved profile shift, if that was the unknown
 * @param faults what keeps the pair from running
 * @param doubts what is worth a look
 */
public record PairDesign(
        GearPair pair,
        Gear pinion,
        Gear wheel,
        Mesh mesh,
        GearBody pinionBody,
        GearBody wheelBody,
        List<String> faults,
        List<String> doubts) {
    private static final double NOTABLE_PER_MODULE = 1e-4;
    private static final double TIGHT_CLEARANCE_MODULES = 0.1;

    /** Throws if the unknown has no value, or a member no teeth. */
    public static PairDesign of(GearPair pair) {
        Gear pinion = member(pair, pair.getPinion(), false, pair.getHelixAngle());
        Gear wheel = member(
                pair,
                pair.getWheel(),
                pair.isInternal(),
                pair.isInternal() ? pair.getHelixAngle() : -pair.getHelixAngle());
        Meshing meshing = new Meshing(GearModels.teeth(pinion), GearModels.teeth(wheel));
        double distance = pair.getSolveFor() == PairUnknown.CENTER_DISTANCE
                ? meshing.distanceFor(pinion.getProfileShift() + wheel.getProfileShift(), pair.getBacklash())
                : pair.getCenterDistance();
        if (pair.getSolveFor() == PairUnknown.WHEEL_SHIFT) {
            wheel.setProfileShift(meshing.shiftSumFor(distance, pair.getBacklash()) - pinion.getProfileShift());
            if (!Validation.problems(wheel).isEmpty()) {
                throw new InputException(
                        "centerDistance is " + Decimals.upTo(distance, 4) + ", which needs a wheel shift of "
                                + Decimals.fixed(wheel.getProfileShift(), 2) + "; choose one nearer "
                                + Decimals.upTo(meshing.referenceDistance(), 3) + " mm, or other teeth");
            }
        }
        Mesh mesh = new Mesh(form(pinion, "pinion"), form(wheel, "wheel"), distance);
        List<String> doubts = new ArrayList<>();
        GearSummary.warningsAbout(pinion, mesh.pinion()).forEach(warning -> doubts.add("pinion: " + warning));
        GearSummary.warningsAbout(wheel, mesh.wheel()).forEach(warning -> doubts.add("wheel: " + warning));
        if (mesh.tipClearance() >= 0 && mesh.tipClearance() < TIGHT_CLEARANCE_MODULES * pair.getModule()) {
            doubts.add(
                    "the tip clearance is only " + Decimals.fixed(mesh.tipClearance(), 3) + " mm; lower the addenda");
        }
        Map<String, Double> solved = Map.of(
                "centerDistance",
                distance,
                "backlash",
                mesh.normalBacklash(),
                "wheel.profileShift",
                wheel.getProfileShift());
        for (Attribute attribute : Attribute.allOf(pair)) {
            attribute
                    .unusedBecause()
                    .filter(reason ->
                            !attribute.value().equals(attribute.feature().getDefaultValue())
                                    && Math.abs(attribute.number() - solved.get(attribute.name())) > NOTABLE_PER_MODULE)
                    .ifPresent(reason -> doubts.add(
                            attribute.name() + " is " + attribute.text() + ", but is not used while " + reason));
        }
        return new PairDesign(
                pair, pinion, wheel, mesh, GearModels.body(pinion), GearModels.body(wheel), faultsOf(mesh), doubts);
    }

    /** Sets the centre distance, and makes the wheel's shift follow if the distance was the unknown. Throws if the pair cannot stand there. */
    public static void moveWheel(GearPair pair, double distance) {
        Attribute.named(pair, "centerDistance").set(Decimals.upTo(distance, 4));
        if (pair.getSolveFor() == PairUnknown.CENTER_DISTANCE) {
            pair.setSolveFor(PairUnknown.WHEEL_SHIFT);
            pair.getWheel().setProfileShift(0);
        }
        of(pair);
    }

    public static ModelSummary summaryOf(GearPair pair) {
        try {
            PairDesign design = of(pair);
            return new ModelSummary(
                    design.solvedPair(), design.figures(), List.of(), design.drawings(), design.warnings());
        } catch (InputException fault) {
            return new ModelSummary(pair, List.of(), List.of(), List.of(), List.of(String.valueOf(fault.getMessage())));
        }
    }

    static String unknownOf(GearPair pair) {
        return switch (pair.getSolveFor()) {
            case CENTER_DISTANCE -> "centerDistance";
            case WHEEL_SHIFT -> "wheel.profileShift";
            case BACKLASH -> "backlash";
        };
    }

    /** A copy of the pair in which the unknown has its value. */
    GearPair solvedPair() {
        GearPair solved = EcoreUtil.copy(pair);
        solved.setCenterDistance(mesh.distance());
        solved.getWheel().setProfileShift(wheel.getProfileShift());
        if (pair.getSolveFor() == PairUnknown.BACKLASH) {
            solved.setBacklash(mesh.normalBacklash());
        }
        return solved;
    }

    public List<String> warnings() {
        return Stream.concat(faults.stream(), doubts.stream()).toList();
    }

    public List<ModelSummary.Figure> figures() {
        return List.of(
                new ModelSummary.Figure("center_distance_mm", "Centre distance, mm", mesh.distance(), 4),
                new ModelSummary.Figure("wheel_profile_shift", "Wheel's profile shift", wheel.getProfileShift(), 4),
                new ModelSummary.Figure(
                        "profile_shift_sum",
                        "Sum of profile shifts",
                        pinion.getProfileShift() + wheel.getProfileShift(),
                        4),
                new ModelSummary.Figure(
                        "working_pressure_angle_deg",
                        "Working pressure angle, deg",
                        Math.toDegrees(mesh.meshing().workingPressureAngle(mesh.distance())),
                        4),
                new ModelSummary.Figure("normal_backlash_mm", "Normal backlash, mm", mesh.normalBacklash(), 4),
                new ModelSummary.Figure(
                        "circumferential_backlash_mm",
                        "Circumferential backlash, mm",
                        mesh.circumferentialBacklash(),
                        4),
                new ModelSummary.Figure("contact_ratio", "Transverse contact ratio", mesh.transverseContactRatio(), 3),
                new ModelSummary.Figure("overlap_ratio", "Overlap ratio", mesh.overlapRatio(), 3),
                new ModelSummary.Figure("tip_clearance_mm", "Tip clearance, mm", mesh.tipClearance(), 4));
    }

    ToothedPair toothed() {
        Vec3 axis = Pose.IDENTITY.z();
        return new ToothedPair(
                Part.of(pinion).toothed(),
                Part.of(wheel).toothed(),
                Pose.turn(axis, mesh.pinionAngle(0)),
                Pose.shift(mesh.wheelCentre()).times(Pose.turn(axis, mesh.wheelAngle(0))),
                pair.isInternal() ? 1 : -1);
    }

    /** Carries a point of the pinion's own frame into the pair's, at this turn of the pinion. */
    public UnaryOperator<Vec3> pinionPlacement(double turn) {
        return point -> point.turnedAboutZ(mesh.pinionAngle(turn));
    }

    public UnaryOperator<Vec3> wheelPlacement(double turn) {
        double angle = mesh.wheelAngle(turn);
        return point -> point.turnedAboutZ(angle).plus(mesh.wheelCentre());
    }

    public List<Outline> pinionOutlines(double tolerance) {
        return named("pinion", pinionBody.outlines(tolerance), pinionPlacement(0));
    }

    public List<Outline> wheelOutlines(double tolerance) {
        return named("wheel", wheelBody.outlines(tolerance), wheelPlacement(0));
    }

    private static List<Outline> named(String name, List<Outline> outlines, UnaryOperator<Vec3> placement) {
        return outlines.stream()
                .map(outline -> new Outline(name, outline.points()).moved(placement))
                .toList();
    }

    private List<Drawing> drawings() {
        double coarse = SectionChart.toleranceFor(wheelBody.outerRadius());
        List<Outline> pinionLines = pinionOutlines(coarse);
        List<Outline> wheelLines = wheelOutlines(coarse);
        double height = 4.5 * pair.getModule();
        return List.of(
                SectionChart.around(
                                "The pair, seen from +z",
                                Stream.concat(pinionLines.stream(), wheelLines.stream())
                                        .flatMap(line -> line.points().stream())
                                        .toList())
                        .body(wheelLines)
                        .body(pinionLines)
                        .finish(),
                new SectionChart(
                                "The mesh",
                                new Vec3(pinionBody.gridArea().meanPoint().radius(), 0, 0),
                                height)
                        .body(wheelOutlines(SectionChart.toleranceFor(height)))
                        .body(pinionOutlines(SectionChart.toleranceFor(height)))
                        .line(mesh.pathOfContact(), Colour.EXTRA_METAL, 1.5)
                        .legend("path of contact", Colour.EXTRA_METAL)
                        .finish());
    }

    private static List<String> faultsOf(Mesh mesh) {
        double notable = NOTABLE_PER_MODULE * mesh.pinion().teeth().normalModule();
        List<String> faults = new ArrayList<>();
        if (mesh.normalBacklash() < -notable) {
            faults.add("interference: the teeth jam, with a backlash of " + Decimals.fixed(mesh.normalBacklash(), 4)
                    + " mm");
        } else if (mesh.tipClearance() < 0) {
            faults.add("interference: the tips hit the roots by " + Decimals.fixed(-mesh.tipClearance(), 3)
                    + " mm; lower the addenda");
        } else {
            BiConsumer<String, Double> tips = (whose, depth) -> {
                if (depth > 2 * notable) {
                    faults.add("interference: the " + whose + "'s tips dig " + Decimals.fixed(depth, 3)
                            + " mm into its mate; lower " + whose + ".addendum, or change the shifts or teeth");
                }
            };
            tips.accept("pinion", mesh.pinionTipOverlap());
            tips.accept("wheel", mesh.wheelTipOverlap());
        }
        double ratio = mesh.transverseContactRatio() == 0 ? 0 : mesh.transverseContactRatio() + mesh.overlapRatio();
        if (ratio < 1) {
            faults.add("the contact ratio is " + Decimals.fixed(ratio, 3) + ", so the teeth lose contact");
        }
        return faults;
    }

    private static ToothForm form(Gear gear, String name) {
        try {
            return GearModels.form(gear);
        } catch (InputException fault) {
            throw fault.at(name);
        }
    }

    private static Gear member(GearPair pair, PairMember member, boolean internal, double helixAngle) {
        Gear gear = (Gear) Kind.named("gear").create();
        for (EObject source : List.of(pair, member)) {
            for (EAttribute attribute : source.eClass().getEAllAttributes()) {
                EStructuralFeature same = gear.eClass().getEStructuralFeature(attribute.getName());
                if (same != null) {
                    gear.eSet(same, source.eGet(attribute));
                }
            }
        }
        gear.setInternal(internal);
        gear.setHelixAngle(helixAngle);
        return gear;
    }
}
