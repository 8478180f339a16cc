package org.gearwright.tasks.machining.internal;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.model.internal.Validation;
import org.gearwright.tasks.machining.internal.model.ChainAxis;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.tasks.machining.internal.model.RotaryAxis;

/** The rules that tie a machine's attributes together. Whether its chain can be solved is judged when it is used. */
public final class MachineRules {
    /** Limits of this size or more are no limits, as on most controllers. */
    public static final double NO_LIMIT = 99999;

    private MachineRules() {}

    /** Millimetres by tool number. */
    public static Map<Integer, Double> toolLengths(String text) {
        Map<Integer, Double> lengths = new TreeMap<>();
        for (String entry : text.isBlank() ? new String[0] : text.strip().split("[\\s;]+")) {
            Matcher parts = Pattern.compile("[Tt]?(\\d{1,6})[:=](.*?),?").matcher(entry);
            double length =
                    parts.matches() ? Decimals.parseTyped(parts.group(2)).orElse(-1) : -1;
            if (length < 0 || length > 2000 || lengths.put(Integer.valueOf(parts.group(1)), length) != null) {
                throw new InputException("toolLengths has " + Texts.quoted(entry)
                        + "; write each tool once, like 1:120.5 2:95, with 0 to 2000 mm");
            }
        }
        return lengths;
    }

    static void check(Machine machine, Validation validation) {
        try {
            toolLengths(machine.getToolLengths());
        } catch (InputException fault) {
            validation.report("toolLengths", String.valueOf(fault.getMessage()));
        }
        Set<String> letters = new HashSet<>();
        for (ChainAxis axis : machine.getAxes()) {
            String letter = axis.getLetter();
            if (!letter.matches(axis instanceof RotaryAxis ? "[ABC]" : "[XYZ]") || !letters.add(letter)) {
                validation.report(
                        "layout",
                        "the axis " + Texts.quoted(letter)
                                + " is doubled or misnamed; linear axes are X, Y, Z and rotary ones A, B, C");
                continue;
            }
            validation.requireBelow(letter + ".min", 1, letter + ".max");
            if (axis instanceof RotaryAxis rotary
                    && Math.abs(rotary.getDirectionX())
                                    + Math.abs(rotary.getDirectionY())
                                    + Math.abs(rotary.getDirectionZ())
                            < 0.1) {
                validation.report(letter + ".directionX", "the direction of " + letter + " is nearly zero");
            }
        }
    }
}
