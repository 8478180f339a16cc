package org.gearwright.nc.internal.dialect;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;

/** How one controller spells things: a table of templates, read from text that a user can copy and edit. */
public final class Dialect {
    public static final List<String> BUILT_IN = List.of("linuxcnc", "fanuc", "haas", "sinumerik", "heidenhain");

    private static final String[][] ENDED_BY = {
        {"feed.inverseTime", "feed.perMinute"},
        {"tcp.on", "tcp.off"},
        {"cutter.left", "cutter.off"},
        {"cutter.right", "cutter.off"},
        {"coolant.flood", "coolant.off"},
        {"coolant.mist", "coolant.off"},
        {"coolant.through", "coolant.through.off"}
    };

    private final String name;
    private final Map<String, String> values = new HashMap<>();

    private Dialect(String name) {
        this.name = name;
    }

    public static Dialect builtIn(String name) {
        return parse(name, builtInText(name));
    }

    public static String builtInText(String name) {
        if (!BUILT_IN.contains(name)) {
            throw new InputException("there is no dialect " + Texts.quoted(name) + "; give a dialect file, or one of "
                    + Texts.listed(BUILT_IN));
        }
        try (InputStream text = Dialect.class.getResourceAsStream(name + ".dialect")) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Only keys with a safe fallback may be left out, so that a misspelt one cannot bring in another controller's code. */
    public static Dialect parse(String name, String text) {
        Dialect dialect = new Dialect(name);
        List<String> lines =
                text.replace('\u00A0', ' ').lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                    dialect.define(lines.get(i));
                }
            } catch (InputException fault) {
                throw fault.at(name + ": line " + (i + 1));
            }
        }
        List<String> missing = DialectKeys.required().stream()
                .filter(key -> !dialect.states(key))
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(name + ": the dialect lacks " + Texts.listed(missing));
        }
        try {
            dialect.requireSafe();
        } catch (InputException fault) {
            throw fault.at(name);
        }
        return dialect;
    }

    public String name() {
        return name;
    }

    /** With {@code decimals} for both lengths and angles, if given. */
    public Resolution resolution(LengthUnit unit, OptionalInt decimals) {
        return new Resolution(
                unit, decimals.orElse(number("decimals." + unit.symbol())), decimals.orElse(number("decimals.angle")));
    }

    /** Whether the controller has this; an empty template says that it has not. */
    public boolean has(String key) {
        return !value(key).isEmpty() && !value(key).equals("false");
    }

    public boolean hasArcs() {
        return has("arc.cw") && has("arc.ccw");
    }

    /** Whether the file has the key, and does not leave it to its fallback. */
    public boolean states(String key) {
        return values.containsKey(key);
    }

    public boolean uses(String key, String placeholder) {
        return contains(key, "{" + placeholder + "}");
    }

    public boolean contains(String key, String text) {
        return value(key).contains(text);
    }

    /** The largest value of a word; infinite where the dialect sets none. */
    public double most(String key) {
        return has(key) ? Double.parseDouble(value(key)) : Double.POSITIVE_INFINITY;
    }

    /** Counted from 1. */
    public String workCode(int workOffset) {
        String[] codes = value("work.codes").split("\\s+");
        if (workOffset > codes.length || !has("work.codes") && uses("start", "work")) {
            throw new InputException("the dialect " + name + " has no work offset " + workOffset + " in work.codes");
        }
        if (workOffset != 1 && !uses("start", "work")) {
            throw new InputException(
                    "the dialect " + name + " has no {work} in its start, so it cannot choose a work offset");
        }
        return codes[workOffset - 1];
    }

    /** As an operator calls it. A start without {work} may name any, or none. */
    public String workName(int workOffset) {
        return uses("start", "work")
                ? fill("work.name", Map.of("work", workCode(workOffset)))
                : Pattern.compile("G5[4-9]\\b(?!\\.)")
                        .matcher(value("start"))
                        .results()
                        .map(MatchResult::group)
                        .findFirst()
                        .orElse("the work offset");
    }

    public int number(String key) {
        return Integer.parseInt(value(key));
    }

    /** The template with each placeholder replaced, in one pass. A bar starts a new line. */
    String fill(String key, Map<String, String> replacements) {
        return DialectKeys.PLACEHOLDER
                .matcher(value(key))
                .replaceAll(match -> Matcher.quoteReplacement(replacements.get(match.group(1))));
    }

    /** Text and placeholder names in turn, starting with text. */
    String[] pieces(String key) {
        return value(key).split("[{}]");
    }

    /** A program without one of these codes would still run, and do something else. */
    private void requireSafe() {
        for (String key : List.of("retract", "stop", "spindle.off")) {
            if (!has(key)) {
                throw new InputException(key + " must not be empty");
            }
        }
        for (String[] pair : ENDED_BY) {
            if (has(pair[0]) && !has(pair[1])) {
                throw new InputException(pair[1] + " must not be empty, as it ends " + pair[0]);
            }
        }
        for (String key : List.of("arc.cw", "arc.ccw")) {
            if (has(key) && !(uses(key, "i") && uses(key, "j") || uses(key, "cx") && uses(key, "cy"))) {
                throw new InputException(key + " needs {i} and {j}, or {cx} and {cy}");
            }
        }
        for (String key : List.of("tap.right", "tap.left")) {
            if (has(key) && !((uses(key, "z") || uses(key, "depth")) && (uses(key, "pitch") || uses(key, "feed")))) {
                throw new InputException(key + " needs {z} or {depth}, and {pitch} or {feed}");
            }
        }
        if (has("tool.length.other") && !uses("tool.length.other", "offset")) {
            throw new InputException("tool.length.other needs {offset}");
        }
        if (has("tool.length.moves") && (contains("tcp.on", "|") || contains("tcp.on.current", "|"))) {
            throw new InputException("with tool.length.moves, tcp.on goes into a move, and must be one line");
        }
        if (has("dwell") && !uses("dwell", "seconds") && !uses("dwell", "milliseconds")) {
            throw new InputException("dwell needs {seconds} or {milliseconds}");
        }
        if (!uses("start", "unit") && has("unit.mm") && has("unit.in")) {
            throw new InputException("start needs {unit}, unless unit.mm or unit.in is empty");
        }
    }

    private String value(String key) {
        return values.getOrDefault(key, DialectKeys.FALLBACKS.get(key));
    }

    private void define(String line) {
        String[] sides = line.split("\\s*=\\s*", 2);
        if (sides.length < 2) {
            throw new InputException(Texts.quoted(line) + " is not of the form key = value");
        }
        String key = sides[0];
        String value = DialectKeys.checked(key, sides[1]);
        if (values.put(key, value) != null) {
            throw new InputException(key + " is given twice");
        }
    }
}
