package org.gearwright.kind.bevel.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.hypoid.CradleSetting;
import org.gearwright.envelope.internal.hypoid.PinionFit;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.kind.bevel.internal.model.BevelTeeth;
import org.gearwright.model.internal.Unit;

/**
 * The contact that is wanted, on both sides. Places and lengths are shares of the wheel's working flank.
 *
 * @param errorUrad the transmission error, peak to peak, of the wheel
 * @param givenLength of the pattern; empty for a usual one, which may be missed by more
 * @param towardsHeel where the contact's peak lies along the face
 * @param towardsTip the same up the profile; empty for the middle of what meshes
 * @param bias see {@link ConjugateGrid.Aim}; empty for as much as keeps the path off the edges
 * @param ranges each as "tilt=0:30", in the setting's own unit
 */
public record SynthesisTargets(
        double errorUrad,
        OptionalDouble givenLength,
        double towardsHeel,
        OptionalDouble towardsTip,
        OptionalDouble bias,
        List<String> ranges) {
    public static final SynthesisTargets USUAL = new SynthesisTargets(
            60, OptionalDouble.empty(), 0.5, OptionalDouble.empty(), OptionalDouble.empty(), List.of());

    private static final double USUAL_LENGTH = 0.45;

    public SynthesisTargets {
        require("transmission error", errorUrad, 5, 1000, " µrad");
        require("pattern length", givenLength.orElse(USUAL_LENGTH), 0.15, 0.9, " of the face");
        require("position along the face", towardsHeel, 0.2, 0.8, ", from toe to heel");
        require("position up the profile", towardsTip.orElse(0.5), 0.2, 0.8, ", from root to tip");
        require("bias", bias.orElse(0), -0.5, 3, "");
    }

    double patternLength() {
        return givenLength.orElse(USUAL_LENGTH);
    }

    private static void require(String name, double value, double least, double most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new InputException("the " + name + " is " + Decimals.exact(value) + "; it must be from "
                    + Decimals.exact(least) + " to " + Decimals.exact(most) + unit);
        }
    }

    /** The member only tells each setting's unit. */
    Map<CradleSetting, PinionFit.Range> limits(BevelTeeth member) {
        Map<CradleSetting, PinionFit.Range> limits = new EnumMap<>(CradleSetting.class);
        for (String range : ranges) {
            String[] words = range.split("[=:]", -1);
            double[] ends = Arrays.stream(words)
                    .skip(1)
                    .mapToDouble(word -> Decimals.parse(word.strip()).orElse(Double.NaN))
                    .toArray();
            if (ends.length != 2 || !(ends[0] <= ends[1])) {
                throw new InputException("the range is " + Texts.quoted(range)
                        + "; write it like tilt=0:30, with the lower limit first");
            }
            CradleSetting setting = Arrays.stream(CradleSetting.values())
                    .filter(each -> each.key().equalsIgnoreCase(words[0].strip()))
                    .findAny()
                    .orElseThrow(() ->
                            new InputException("there is no setting " + Texts.quoted(words[0]) + "; the settings are "
                                    + Texts.listed(Arrays.stream(CradleSetting.values())
                                            .map(CradleSetting::key)
                                            .toList())));
            if (setting == CradleSetting.BLADE_RADIUS && (ends[0] != 0 || ends[1] != 0)) {
                throw new InputException(
                        "the range is " + Texts.quoted(range) + "; bladeRadius takes only 0:0, for straight blades");
            }
            Unit unit = BevelModels.attribute(member, Side.CONCAVE, setting).unit();
            if (limits.put(setting, new PinionFit.Range(unit.toEngine(ends[0]), unit.toEngine(ends[1]))) != null) {
                throw new InputException("the range of " + setting.key() + " is given twice");
            }
        }
        return limits;
    }
}
