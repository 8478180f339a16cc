package org.gearwright.tests.frozen;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Holds an outcome to a frozen one. A number may move by 1e-6 plus 1e-8 of itself. In a text, a number of four or more
 * decimals may also round the other way in its last digit. Objects may gain names; all else must be equal.
 */
final class Comparison {
    static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+([eE]-?\\d{1,3})?)?");
    private static final double ABSOLUTE = 1e-6;
    private static final double RELATIVE = 1e-8;
    private static final MathContext KEPT_DIGITS = new MathContext(10);

    private Comparison() {}

    static List<String> faults(JsonElement frozen, JsonElement actual) {
        List<String> faults = new ArrayList<>();
        compare("", frozen, actual, faults);
        return faults;
    }

    private static void compare(String path, JsonElement frozen, JsonElement actual, List<String> faults) {
        if (frozen instanceof JsonObject was && actual instanceof JsonObject is) {
            was.asMap().forEach((name, value) -> compare(path + "/" + name, value, is.get(name), faults));
        } else if (frozen instanceof JsonArray was && actual instanceof JsonArray is && was.size() == is.size()) {
            for (int index = 0; index < was.size(); index++) {
                compare(path + "/" + index, was.get(index), is.get(index), faults);
            }
        } else if (!same(frozen, actual)) {
            faults.add(path + " was " + brief(frozen) + ", is " + (actual == null ? "missing" : brief(actual)));
        }
    }

    private static boolean same(JsonElement frozen, JsonElement actual) {
        if (frozen instanceof JsonPrimitive was && actual instanceof JsonPrimitive is) {
            if (was.isNumber() && is.isNumber()) {
                return near(was.getAsDouble(), is.getAsDouble());
            }
            if (was.isString() && is.isString()) {
                return sameText(was.getAsString(), is.getAsString());
            }
        }
        return frozen.equals(actual);
    }

    private static boolean near(double was, double is) {
        return Math.abs(is - was) <= ABSOLUTE + RELATIVE * Math.abs(was);
    }

    private static boolean sameText(String frozen, String actual) {
        List<BigDecimal> was = numbers(frozen);
        List<BigDecimal> is = numbers(actual);
        return words(frozen).equals(words(actual))
                && IntStream.range(0, was.size()).allMatch(index -> sameDigits(was.get(index), is.get(index)));
    }

    private static boolean sameDigits(BigDecimal was, BigDecimal is) {
        BigDecimal change = is.subtract(was).abs();
        if (change.scale() < 4) {
            return change.signum() == 0;
        }
        return change.compareTo(change.ulp()) <= 0 || change.scale() > 9 && near(was.doubleValue(), is.doubleValue());
    }

    private static List<BigDecimal> numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(found -> new BigDecimal(found.group()))
                .toList();
    }

    static String words(String text) {
        return NUMBER.matcher(text).replaceAll("\0");
    }

    private static String brief(JsonElement json) {
        String text = json.toString();
        return text.length() > 300 ? text.substring(0, 300) + "..." : text;
    }

    /** JSON with a line for each name or text, so that a change reads well in a diff. */
    static String text(JsonElement json) {
        return text(json, "\n") + "\n";
    }

    private static String text(JsonElement json, String margin) {
        String inner = margin + " ";
        if (json instanceof JsonObject object && !object.isEmpty()) {
            return object.entrySet().stream()
                    .map(entry -> new JsonPrimitive(entry.getKey()) + ":" + text(entry.getValue(), inner))
                    .collect(Collectors.joining("," + inner, "{" + inner, "}"));
        }
        if (json instanceof JsonArray array && !array.isEmpty()) {
            String gap = array.get(0) instanceof JsonPrimitive first && first.isString() ? inner : "";
            return array.asList().stream()
                    .map(element -> text(element, inner))
                    .collect(Collectors.joining("," + gap, "[" + gap, "]"));
        }
        if (json instanceof JsonPrimitive value && value.isNumber()) {
            BigDecimal rounded = value.getAsBigDecimal().round(KEPT_DIGITS).stripTrailingZeros();
            return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
        }
        return json.toString();
    }
}
