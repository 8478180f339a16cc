package org.gearwright.kind.bevel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.hypoid.BevelAxes;
import org.gearwright.envelope.internal.hypoid.BevelBlank;
import org.gearwright.envelope.internal.hypoid.BevelChecks;
import org.gearwright.envelope.internal.hypoid.CradleMachine;
import org.gearwright.envelope.internal.hypoid.FirstSettings;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.envelope.internal.hypoid.SpiralHand;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.kind.bevel.internal.model.BevelGear;
import org.gearwright.kind.bevel.internal.model.BevelPair;
import org.gearwright.kind.bevel.internal.model.BevelTeeth;
import org.gearwright.kind.bevel.internal.model.BlankMethod;
import org.gearwright.kind.bevel.internal.model.FlankMethod;
import org.gearwright.kind.bevel.internal.model.Hand;
import org.gearwright.kind.bevel.internal.model.HypoidFactory;
import org.gearwright.kind.bevel.internal.model.HypoidPackage;
import org.gearwright.kind.bevel.internal.model.SettingsState;
import org.gearwright.kind.bevel.internal.model.WheelMethod;
import org.gearwright.tasks.internal.part.PairKind;

/** A pair's model with its corners and first settings worked out, and the parts that follow from it. */
record BevelDesign(@NonNull BevelPair model, Optional<BevelBlank> blank) {
    /** Works on a copy. */
    static BevelDesign of(BevelPair pair) {
        BevelPair copy = EcoreUtil.copy(pair);
        return new BevelDesign(copy, refresh(copy));
    }

    /** Writes what follows from the blank into the model. */
    static Optional<BevelBlank> refresh(BevelPair pair) {
        if (pair.getBlank() == BlankMethod.CORNERS) {
            return Optional.empty();
        }
        BevelBlank blank = BevelBlanks.of(pair);
        BevelModels.store(blank.workingArea(blank.pinion()), pair.getPinion());
        BevelModels.store(blank.workingArea(blank.wheel()), pair.getWheel());
        if (pair.getSettings() == SettingsState.FIRST) {
            SpiralHand hand = BevelModels.hand(pair.getHand());
            boolean formate = pair.getWheel().getMethod() == WheelMethod.FORMATE;
            BevelModels.store(FirstSettings.wheel(blank, hand.mate(), formate), pair.getWheel());
            BevelModels.store(
                    FirstSettings.pinion(blank, hand, BevelModels.isDuplex(pair.getPinion()), formate),
                    pair.getPinion());
        }
        return Optional.of(blank);
    }

    BevelAxes axes() {
        return new BevelAxes(
                Math.toRadians(model.getShaftAngle()),
                model.getOffset(),
                BevelModels.hand(model.getHand()),
                (double) model.getWheel().getTeeth() / model.getPinion().getTeeth());
    }

    /** As asked for. Without pitch cones, the working depth is taken for two modules. */
    double backlash() {
        return BevelBlanks.backlash(
                model,
                blank.map(BevelBlank::module)
                        .orElse(BevelModels.outline(model.getWheel()).depth() / 2));
    }

    CradleMachine machine(PairKind.Member member) {
        return new BevelPart(asStored(member)).machine();
    }

    /** False for a file whose first settings, or whose blank, were edited as text. */
    boolean hasSettingsOf(BevelPair stored) {
        BevelDesign other = new BevelDesign(stored, blank);
        return Arrays.stream(PairKind.Member.values()).allMatch(member -> {
            double[] own = machine(member).settings().values();
            double[] listed = other.machine(member).settings().values();
            return own.length == listed.length
                    && IntStream.range(0, own.length).allMatch(k -> Math.abs(own[k] - listed[k]) < 1e-7);
        });
    }

    BevelChecks checks(ToothedPair pair) {
        return BevelChecks.of(pair, axes(), List.of(machine(PairKind.Member.PINION), machine(PairKind.Member.WHEEL)));
    }

    ToothedPair toothed() {
        ToothedPart wheel = toothed(PairKind.Member.WHEEL, member(PairKind.Member.WHEEL));
        return axes().mounted(toothed(PairKind.Member.PINION, member(PairKind.Member.PINION)), wheel);
    }

    private static ToothedPart toothed(PairKind.Member member, BevelGear gear) {
        try {
            return new BevelPart(gear).toothed();
        } catch (InputException fault) {
            throw fault.at(member.key());
        }
    }

    /** Where the settings leave the thickness open, the wheel has that of its blank, and the pinion that which gives the backlash. */
    BevelGear member(PairKind.Member member) {
        if (model.getSettings() == SettingsState.STALE) {
            throw new InputException(
                    "the blank has changed since the machine settings were made; synthesize new ones, or set settings=first to start again, or settings=given to keep them");
        }
        BevelGear gear = asStored(member);
        if (!gear.isSetSpaceWidth() && !new BevelPart(gear).machine().fixesThickness()) {
            try {
                ToothedPart part = new BevelPart(gear).toothed();
                AxialPoint middle = part.gridArea().meanPoint();
                double space = ToothFlank.angleBetween(part.flanks(), middle)
                        + (member == PairKind.Member.PINION ? pinionExcess(part) : wheelExcess(part));
                if (ToothedPart.isPlausibleSpace(space, part.teeth())
                        && (member == PairKind.Member.PINION || blank.isPresent())) {
                    gear.setSpaceWidth(space * middle.radius());
                }
            } catch (InputException noMesh) {
                // Its grids need no mate. Whatever needs the thickness warns that it is not known.
                gear.unsetSpaceWidth();
            }
        }
        return gear;
    }

    /** The angle by which the tooth is too thick. */
    private double pinionExcess(ToothedPart pinion) {
        ToothedPart wheel = new BevelPart(member(PairKind.Member.WHEEL)).toothed();
        return backlash() / axes().lever(wheel) - axes().play(pinion, wheel);
    }

    private double wheelExcess(ToothedPart wheel) {
        return blank.map(BevelBlank::wheel)
                .map(cones ->
                        (wheel.thicknessArc(cones.meanPoint()) - cones.thickness() / Math.cos(cones.spiralAngle()))
                                / cones.meanPoint().radius())
                .orElse(0.0);
    }

    private BevelGear asStored(PairKind.Member member) {
        boolean isPinion = member == PairKind.Member.PINION;
        BevelTeeth from = isPinion ? model.getPinion() : model.getWheel();
        BevelGear gear = HypoidFactory.eINSTANCE.createBevelGear();
        gear.setFormatVersion(model.getFormatVersion());
        gear.setName((model.getName() + " " + member.key()).strip());
        HypoidPackage.eINSTANCE.getBevelTeeth().getEAttributes().stream()
                .filter(from::eIsSet)
                .forEach(feature -> gear.eSet(feature, from.eGet(feature)));
        gear.setHand(isPinion == (model.getHand() == Hand.RIGHT) ? Hand.RIGHT : Hand.LEFT);
        gear.setMethod(BevelModels.isDuplex(from) ? FlankMethod.DUPLEX : FlankMethod.SINGLE_FLANK);
        gear.setConcave(EcoreUtil.copy(BevelModels.cut(from, Side.CONCAVE)));
        gear.setConvex(EcoreUtil.copy(BevelModels.cut(from, Side.CONVEX)));
        gear.setGrid(EcoreUtil.copy(model.getGrid()));
        gear.getApplied().addAll(EcoreUtil.copyAll(model.getApplied()));
        return gear;
    }
}
