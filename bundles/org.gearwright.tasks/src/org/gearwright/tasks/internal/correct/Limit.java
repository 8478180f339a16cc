package org.gearwright.tasks.internal.correct;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.model.internal.Unit;

/**
 * How far settings may change, in their own unit.
 *
 * @param target a setting's name, or "mm" or "deg" for all lengths or all angles
 */
public record Limit(String target, double least, double most) {
    public Limit {
        if (least > 0 || most < 0) {
            throw new InputException("the bound on " + target + " limits the change, so it must include 0; it is "
                    + Decimals.exact(least) + " to " + Decimals.exact(most));
        }
    }

    /** Reads "radial=0.2", "radial=-0.1:0.3", "0.2mm" or "0.25deg". */
    public static Limit parse(String text) {
        Matcher all = Pattern.compile("([^=]*?)\\s*(mm|deg)").matcher(text);
        String[] sides = all.matches() ? new String[] {all.group(2), all.group(1)} : text.split("=", 2);
        if (sides.length < 2) {
            throw new InputException(
                    "the bound " + Texts.quoted(text) + " must be like radial=0.2, radial=-0.1:0.3, 0.2mm or 0.25deg");
        }
        return parse(sides[0].strip(), sides[1]);
    }

    /** Reads "0.2" for either way, or "-0.1:0.3". */
    public static Limit parse(String target, String range) {
        double[] ends = Arrays.stream(range.replace("±", "").split(":", 2))
                .mapToDouble(end -> Decimals.parseTyped(end)
                        .orElseThrow(() -> new InputException("the bound on " + target + " is " + Texts.quoted(range)
                                + "; write it like 0.2 or -0.1:0.3")))
                .toArray();
        return ends.length == 1 ? new Limit(target, -ends[0], ends[0]) : new Limit(target, ends[0], ends[1]);
    }

    boolean isForUnit() {
        return target.equals(Unit.MILLIMETRE.key()) || target.equals(Unit.DEGREE.key());
    }

    boolean appliesTo(Adjustable setting) {
        return setting.isMeantBy(target) || isForUnit() && setting.unit().key().equals(target);
    }
}
