package org.gearwright.kind.face.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.face.FaceBody;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.kind.face.internal.model.FaceGear;
import org.gearwright.kind.face.internal.model.FacePackage;
import org.gearwright.kind.face.internal.model.FacePair;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.tasks.internal.part.Part;

/**
 * A face gear with a spur pinion.
 *
 * <p>The pinion stands as if it rolled inside the shaper: their pitch circles touch in the pitch plane (Litvin and Fuentes's localised
 * contact). The pair's frame is the face gear's, with the mesh on +x. The pinion's z points to the face gear's axis.
 */
public final class FacePairKind implements PairKind, ModelSummary.Source {
    @Override
    public EPackage ecore() {
        return FacePackage.eINSTANCE;
    }

    @Override
    public void check(Model model, Validation validation) {
        FacePair pair = (FacePair) model;
        validation.requireBelow("wheel.innerRadius", 1, "wheel.outerRadius");
        validation.requireBelow("wheel.shaperTeeth", 1, "wheel.teeth");
        if (pair.getPinion().getTeeth() > pair.getWheel().getShaperTeeth()) {
            validation.report(
                    "pinion.teeth",
                    "pinion.teeth is " + validation.quote("pinion.teeth")
                            + "; it must not be more than wheel.shaperTeeth, "
                            + pair.getWheel().getShaperTeeth());
        }
    }

    @Override
    public Model member(Model model, Member member) {
        FacePair pair = (FacePair) model;
        Model part = Kind.named(member == Member.PINION ? "gear" : "face-gear").create();
        for (EObject source : List.of(pair, member == Member.PINION ? pair.getPinion() : pair.getWheel())) {
            for (EAttribute attribute : source.eClass().getEAllAttributes()) {
                EStructuralFeature same = part.eClass().getEStructuralFeature(attribute.getName());
                if (same != null) {
                    part.eSet(same, source.eGet(attribute));
                }
            }
        }
        if (member == Member.PINION) {
            Attribute.named(part, "thicknessAllowance")
                    .set(Decimals.exact(-pair.getBacklash() / Math.cos(Math.toRadians(pair.getPressureAngle()))));
        }
        return part;
    }

    @Override
    public ToothedPair pair(Model model) {
        FacePair pair = (FacePair) model;
        ToothedPart pinion = toothed(pair, Member.PINION);
        FaceBody body = body(pair);
        Pose pinionMount = Pose.shift(new Vec3(body.meanRadius(), 0, pinionAxisZ(pair)))
                .times(Pose.turn(Pose.IDENTITY.y(), -Math.PI / 2))
                .times(Pose.turn(Pose.IDENTITY.z(), Math.PI - pinion.pitchAngle() / 2));
        double halfPlay =
                pair.getBacklash() / 2 * body.teeth().ratio() / body.teeth().shaperBaseRadius();
        return new ToothedPair(
                pinion, toothed(pair, Member.WHEEL), pinionMount, Pose.turn(Pose.IDENTITY.z(), halfPlay), -1);
    }

    @Override
    public ModelSummary summary(Model model) {
        FacePair pair = (FacePair) model;
        ModelSummary wheel = FaceSummary.of((FaceGear) member(pair, Member.WHEEL));
        List<ModelSummary.Figure> figures = new ArrayList<>(wheel.figures());
        List<String> warnings = new ArrayList<>(
                wheel.warnings().stream().map(warning -> "wheel: " + warning).toList());
        ModelSummary.of(member(pair, Member.PINION)).warnings().forEach(warning -> warnings.add("pinion: " + warning));
        double contactRadius = pair.getWheel().getTeeth() * pair.getModule() / 2;
        double thinning = pair.getBacklash() / (2 * Math.sin(Math.toRadians(pair.getPressureAngle())));
        double clearance = Math.min(
                pair.getModule()
                        * (pair.getWheel().getShaperAddendum()
                                - pair.getPinion().getAddendum()),
                pair.getModule()
                                * (pair.getPinion().getDedendum()
                                        - pair.getWheel().getAddendum())
                        + thinning);
        figures.add(new ModelSummary.Figure("pitch_radius_mm", "Face gear's pitch radius, mm", contactRadius, 4));
        figures.add(new ModelSummary.Figure("pinion_axis_z_mm", "Pinion's axis z, mm", pinionAxisZ(pair), 4));
        figures.add(new ModelSummary.Figure("normal_backlash_mm", "Normal backlash, mm", pair.getBacklash(), 4));
        figures.add(new ModelSummary.Figure("tip_clearance_mm", "Tip clearance, mm", clearance, 4));
        if (clearance < 0) {
            warnings.add("interference: the tips hit the roots by " + Decimals.fixed(-clearance, 3)
                    + " mm; lower the addenda");
        }
        if (pair.getPinion().getTeeth() < pair.getWheel().getShaperTeeth()
                && (contactRadius <= pair.getWheel().getInnerRadius()
                        || contactRadius >= pair.getWheel().getOuterRadius())) {
            warnings.add("the teeth bear on an edge: a pinion with fewer teeth than the shaper touches near radius "
                    + Decimals.fixed(contactRadius, 3) + " mm, which is off the face");
        }
        return new ModelSummary(pair, figures, List.of(), wheel.drawings(), warnings);
    }

    private ToothedPart toothed(FacePair pair, Member member) {
        try {
            return Part.of(member(pair, member)).toothed();
        } catch (InputException fault) {
            throw fault.at(member.key());
        }
    }

    private FaceBody body(FacePair pair) {
        return new FacePart((FaceGear) member(pair, Member.WHEEL)).body();
    }

    private static double pinionAxisZ(FacePair pair) {
        return (pair.getPinion().getTeeth() - pair.getWheel().getShaperTeeth()) * pair.getModule() / 2;
    }
}
