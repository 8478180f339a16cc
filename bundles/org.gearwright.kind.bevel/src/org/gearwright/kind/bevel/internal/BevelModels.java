package org.gearwright.kind.bevel.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.hypoid.CradleMachine;
import org.gearwright.envelope.internal.hypoid.CradleSetting;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.envelope.internal.hypoid.SpiralHand;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.kind.bevel.internal.model.BevelGear;
import org.gearwright.kind.bevel.internal.model.BevelPinion;
import org.gearwright.kind.bevel.internal.model.BevelTeeth;
import org.gearwright.kind.bevel.internal.model.BevelWheel;
import org.gearwright.kind.bevel.internal.model.CradleCut;
import org.gearwright.kind.bevel.internal.model.FlankMethod;
import org.gearwright.kind.bevel.internal.model.Hand;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Validation;

/** Carries settings and corners between the models and the engine. */
final class BevelModels {
    private static final double DECIMALS = 1e9;

    private BevelModels() {}

    static SpiralHand hand(Hand hand) {
        return hand == Hand.RIGHT ? SpiralHand.RIGHT : SpiralHand.LEFT;
    }

    static CradleCut cut(BevelTeeth member, Side side) {
        return (CradleCut) member.eGet(member.eClass().getEStructuralFeature(side.label()));
    }

    static boolean isDuplex(BevelTeeth member) {
        return member instanceof BevelWheel
                || (member instanceof BevelPinion pinion ? pinion.getMethod() : ((BevelGear) member).getMethod())
                        == FlankMethod.DUPLEX;
    }

    static Attribute attribute(BevelTeeth member, Side side, CradleSetting setting) {
        CradleCut cut = cut(member, side);
        return new Attribute(
                setting.nameOn(side, false), cut, (EAttribute) cut.eClass().getEStructuralFeature(setting.key()));
    }

    static CradleMachine machine(BevelTeeth member, SpiralHand hand) {
        boolean duplex = isDuplex(member);
        CradleMachine machine = CradleMachine.cleared(
                member.getTeeth(),
                hand,
                duplex,
                Arrays.stream(Side.values())
                        .map(side -> cut(member, duplex ? Side.CONCAVE : side).getBladeGroups())
                        .toList());
        for (Side side : Side.values()) {
            for (CradleSetting setting : CradleSetting.values()) {
                Attribute stored = attribute(member, duplex && !setting.isOfBlade() ? Side.CONCAVE : side, setting);
                machine = machine.with(side, setting, stored.unit().toEngine(stored.number()));
            }
        }
        return machine;
    }

    static void store(CradleMachine machine, BevelTeeth member) {
        for (Side side : Side.values()) {
            cut(member, side).setBladeGroups(machine.bladeGroups().get(side.ordinal()));
            for (CradleSetting setting : CradleSetting.values()) {
                Attribute stored = attribute(member, side, setting);
                stored.set(Decimals.exact(rounded(stored.unit().fromEngine(machine.get(side, setting)))));
            }
        }
    }

    static GridArea outline(BevelTeeth member) {
        return new GridArea(
                new AxialPoint(member.getToeRootR(), member.getToeRootZ()),
                new AxialPoint(member.getToeTipR(), member.getToeTipZ()),
                new AxialPoint(member.getHeelRootR(), member.getHeelRootZ()),
                new AxialPoint(member.getHeelTipR(), member.getHeelTipZ()));
    }

    static void store(GridArea outline, BevelTeeth member) {
        member.setToeRootR(rounded(outline.toeRoot().radius()));
        member.setToeRootZ(rounded(outline.toeRoot().z()));
        member.setToeTipR(rounded(outline.toeTip().radius()));
        member.setToeTipZ(rounded(outline.toeTip().z()));
        member.setHeelRootR(rounded(outline.heelRoot().radius()));
        member.setHeelRootZ(rounded(outline.heelRoot().z()));
        member.setHeelTipR(rounded(outline.heelTip().radius()));
        member.setHeelTipZ(rounded(outline.heelTip().z()));
    }

    private static double rounded(double value) {
        return Math.round(value * DECIMALS) / DECIMALS;
    }

    /** In duplex cutting, gives both flanks a machine setting that was changed on one, and otherwise those of the concave flank. */
    static void share(BevelTeeth member, Attribute changed) {
        if (isDuplex(member)) {
            CradleCut from = cut(member, Side.CONCAVE);
            if (changed.owner() == cut(member, Side.CONVEX)
                    && changed.unusedBecause().isPresent()) {
                from.eSet(changed.feature(), changed.value());
            }
            for (Side side : Side.values()) {
                cut(member, side).setBladeGroups(from.getBladeGroups());
                Arrays.stream(CradleSetting.values())
                        .filter(setting -> !setting.isOfBlade())
                        .map(setting -> attribute(member, side, setting))
                        .forEach(shared -> shared.owner().eSet(shared.feature(), from.eGet(shared.feature())));
            }
        }
    }

    static void checkBlades(BevelTeeth member, String prefix, Validation validation) {
        for (Side side : Side.values()) {
            String name = prefix + side.label() + ".bladeRadius";
            double radius = cut(member, side).getBladeRadius();
            if (radius != 0 && Math.abs(radius) < 2 * outline(member).depth()) {
                validation.report(
                        name,
                        name + " is " + validation.quote(name)
                                + "; it must be 0 for a straight blade, or at least twice the tooth's depth");
            }
        }
    }

    /** The corners must run round a convex tooth, the way that an external gear's do. */
    static void checkCorners(BevelTeeth member, String prefix, Validation validation) {
        List<AxialPoint> corners = outline(member).corners();
        for (int i = 0; i < 4; i++) {
            Vec3 corner = corners.get(i + 1).point();
            if (corner.minus(corners.get(i).point())
                            .cross(corners.get((i + 2) % 4).point().minus(corner))
                            .y()
                    <= 0) {
                validation.report(
                        prefix + "toeRootR",
                        "the corners from " + prefix + "toeRootR to " + prefix
                                + "heelTipZ bound no tooth; the heel lies towards −z, and the tips outside the root");
                return;
            }
        }
    }
}
