package org.gearwright.devices.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** A driver's editable settings: lines of {@code name = value} over its defaults, with {@code #} before a remark. */
public final class DriverProfile {
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3}|\\.000)");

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
            values.put(sides[0], sides[1].replaceFirst("^([\"'])(.*)\\1$", "$2").strip());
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

    /** Words between spaces, each of which must match the pattern. {@code wanted} says so in the user's terms. */
    public List<String> words(String name, String pattern, String wanted) {
        List<String> words = List.of(text(name).split("\\s+"));
        if (!words.stream().allMatch(word -> word.matches(pattern))) {
            throw wrong(name, wanted);
        }
        return words;
    }

    public String choice(String name, String... words) {
        String word = text(name).toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            throw wrong(name, String.join(" or ", words));
        }
        return word;
    }

    public double number(String name, double least, double most) {
        return numbers(name, 1, least, most)[0];
    }

    /** Numbers between spaces. */
    public double[] numbers(String name, int count, double least, double most) {
        String[] words = text(name).split("\\s+");
        double[] numbers = Arrays.stream(words)
                .mapToDouble(word -> Decimals.parseTyped(word).orElse(Double.NaN))
                .toArray();
        if (numbers.length != count || !Arrays.stream(numbers).allMatch(value -> value >= least && value <= most)) {
            throw wrong(
                    name,
                    (count == 1 ? "a number" : count + " numbers") + " from " + Decimals.exact(least) + " to "
                            + Decimals.exact(most));
        }
        for (int i = 0; i < count; i++) {
            if (MAYBE_THOUSANDS.matcher(words[i]).matches()
                    && 1000 * numbers[i] >= least
                    && 1000 * numbers[i] <= most) {
                throw wrong(
                        name,
                        "clear whether " + words[i] + " means " + Decimals.exact(numbers[i]) + " or "
                                + Decimals.fixed(1000 * numbers[i], 0) + ", so write one of those");
            }
        }
        return numbers;
    }

    public int whole(String name, int least, int most) {
        return wholes(name, 1, least, most)[0];
    }

    /** Whole numbers between spaces. */
    public int[] wholes(String name, int count, int least, int most) {
        double[] numbers = numbers(name, count, least, most);
        if (Arrays.stream(numbers).anyMatch(value -> value != Math.rint(value))) {
            throw wrong(name, count == 1 ? "a whole number" : "whole numbers");
        }
        return Arrays.stream(numbers).mapToInt(value -> (int) value).toArray();
    }

    private InputException wrong(String name, String wanted) {
        return new InputException(
                "the profile's " + name + " is " + Texts.quoted(text(name)) + "; it must be " + wanted);
    }
}
