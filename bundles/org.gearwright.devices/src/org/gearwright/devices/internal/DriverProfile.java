package org.gearwright.devices.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** A driver's editable settings: lines of {@code name = value} over its defaults, with {@code #} before a remark. */
public final class DriverProfile {
    private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Only names that the defaults have may be set. A default without a value must be set before it is used. */
    public DriverProfile(String defaults, String text) {
        read(defaults, true);
        read(text, false);
    }

    private void read(String text, boolean declares) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            String content = line.replaceFirst("#.*", "").replace('\u00a0', ' ').strip();
            if (content.isEmpty()) {
                continue;
            }
            String[] sides = content.split("\\s*=\\s*", 2);
            if (sides.length < 2 || !declares && !values.containsKey(sides[0])) {
                throw new InputException("line " + number + ": " + Texts.quoted(content)
                        + " must be NAME = VALUE, with one of " + String.join(", ", values.keySet()));
            }
            if (!seen.add(sides[0])) {
                throw new InputException("line " + number + ": " + sides[0] + " is set twice");
            }
            values.put(sides[0], sides[1]);
        }
    }

    public boolean has(String name) {
        return !values.getOrDefault(name, "").isEmpty();
    }

    public String text(String name) {
        if (!has(name)) {
            throw new InputException("the driver's profile must set " + name);
        }
        return values.getOrDefault(name, "");
    }

    public String choice(String name, String... words) {
        String word = text(name).toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            throw new InputException("the profile's " + name + " is " + Texts.quoted(text(name)) + "; it must be "
                    + String.join(" or ", words));
        }
        return word;
    }

    public double number(String name, double least, double most) {
        return numbers(name, 1, least, most)[0];
    }

    /** Numbers between spaces. */
    public double[] numbers(String name, int count, double least, double most) {
        double[] numbers = Arrays.stream(text(name).split("\\s+"))
                .mapToDouble(word -> Decimals.parseTyped(word).orElse(Double.NaN))
                .toArray();
        if (numbers.length != count || !Arrays.stream(numbers).allMatch(value -> value >= least && value <= most)) {
            throw new InputException("the profile's " + name + " is " + Texts.quoted(text(name)) + "; it must be "
                    + (count == 1 ? "a number" : count + " numbers") + " from " + Decimals.exact(least) + " to "
                    + Decimals.exact(most));
        }
        return numbers;
    }
}
