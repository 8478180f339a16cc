package org.gearwright.kind.bevel.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EPackage;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.kind.bevel.internal.model.BevelPair;
import org.gearwright.kind.bevel.internal.model.BlankMethod;
import org.gearwright.kind.bevel.internal.model.CradleCut;
import org.gearwright.kind.bevel.internal.model.HypoidPackage;
import org.gearwright.kind.bevel.internal.model.SettingsState;
import org.gearwright.kind.bevel.internal.model.WheelMethod;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.export.Shapes;
import org.gearwright.tasks.internal.part.PairKind;

/** Spiral bevel and hypoid pairs. */
public final class BevelPairKind implements PairKind, ModelSummary.Source, Shapes.Source {
    /** What neither the blank nor its first settings depend on. */
    private static final Pattern BESIDE_THE_BLANK =
            Pattern.compile("(?i)name|settings|grid\\..*|(pinion|wheel)\\.(?!(teeth|method)$).*");

    @Override
    public EPackage ecore() {
        return HypoidPackage.eINSTANCE;
    }

    @Override
    public void complete(Model model) {
        BevelDesign.refresh((BevelPair) model);
    }

    @Override
    public void check(Model model, Validation validation) {
        BevelPair pair = (BevelPair) model;
        BevelModels.checkBlades(pair.getPinion(), "pinion.", validation);
        BevelModels.checkBlades(pair.getWheel(), "wheel.", validation);
        if (pair.getBlank() == BlankMethod.CORNERS) {
            BevelModels.checkCorners(pair.getPinion(), "pinion.", validation);
            BevelModels.checkCorners(pair.getWheel(), "wheel.", validation);
            return;
        }
        validation.requireBelow("addendumFactor", 1, "dedendumFactor");
        if (pair.getPinion().getTeeth() > pair.getWheel().getTeeth()) {
            validation.report(
                    "pinion.teeth",
                    "pinion.teeth is " + pair.getPinion().getTeeth() + "; it must be at most wheel.teeth, which is "
                            + pair.getWheel().getTeeth());
        }
        if (pair.getOffset() < 0) {
            validation.report(
                    "offset", "offset is " + validation.quote("offset") + "; a negative one needs blank=corners");
        }
        if (pair.getOffset() > 0 && pair.getBladeGroups() > 0 && pair.getBlank() == BlankMethod.ISO_1) {
            validation.report(
                    "bladeGroups",
                    "bladeGroups is " + pair.getBladeGroups() + "; face hobbing with offset needs blank=iso-3");
        }
    }

    @Override
    public boolean isSetFirst(String attribute) {
        return !BESIDE_THE_BLANK.matcher(attribute).matches();
    }

    /** First settings follow the blank. Any others are never overwritten, but go stale. */
    @Override
    public void follow(Model model, Attribute changed, Object before) {
        BevelPair pair = (BevelPair) model;
        boolean byCorners = pair.getBlank() == BlankMethod.CORNERS;
        // A single flank is indexed to whatever backlash is asked for.
        boolean shapes = isSetFirst(changed.name())
                && !changed.value().equals(before)
                && !changed.name().equals("hand")
                && (!changed.name().equals("backlash") || BevelModels.isDuplex(pair.getPinion()));
        if (pair.getSettings() == SettingsState.FIRST && (byCorners || changed.owner() instanceof CradleCut)) {
            pair.setSettings(SettingsState.GIVEN);
        } else if (pair.getSettings() == SettingsState.GIVEN && shapes && !byCorners) {
            pair.setSettings(SettingsState.STALE);
        }
        if (byCorners
                && changed.name().equals("wheel.method")
                && pair.getWheel().getMethod() == WheelMethod.FORMATE) {
            pair.getWheel().getConcave().setRatioOfRoll(0);
        }
        BevelModels.share(pair.getPinion(), changed);
        BevelModels.share(pair.getWheel(), changed);
        if (Validation.problems(pair).isEmpty()) {
            try {
                BevelDesign.refresh(pair);
            } catch (InputException noBlank) {
                // The next entry may mend it. Until then, every use of the pair fails with this message.
                return;
            }
        }
    }

    @Override
    public Model member(Model model, Member member) {
        return BevelDesign.of((BevelPair) model).member(member);
    }

    @Override
    public ToothedPair pair(Model model) {
        return BevelDesign.of((BevelPair) model).toothed();
    }

    @Override
    public ModelSummary summary(Model model) {
        return BevelSummary.of((BevelPair) model);
    }

    @Override
    public Shapes shapes(Model model) {
        return new Shapes(
                tolerance -> {
                    throw new InputException(
                            "a bevel-pair has no one outline; export it as .stl, or write a flank with "
                                    + Choice.SAVE_GRID.named());
                },
                tolerance -> pair(model).solid(tolerance),
                List.of());
    }
}
