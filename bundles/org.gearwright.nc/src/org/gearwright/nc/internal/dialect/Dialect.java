package org.gearwright.nc.internal.dialect;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;

/** How one controller spells things: a table of templates, read from text that a user can copy and edit. */
public final class Dialect {
    public static final List<String> BUILT_IN = List.of("linuxcnc", "fanuc", "haas", "sinumerik", "heidenhain");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w*)}");
    private static final Map<String, String> PLACEHOLDERS_BY_KEY = Stream.of(
                    "start:name unit",
                    "end:name unit",
                    "unit.mm:",
                    "unit.in:",
                    "comment:!text",
                    "retract:",
                    "rapid:!axes !modes",
                    "line:!axes !modes !feed",
                    "arc.cw:!axes !feed i j cx cy",
                    "arc.ccw:!axes !feed i j cx cy",
                    "feed:!value",
                    "feed.perMinute:",
                    "feed.inverseTime:",
                    "tool.change:!tool",
                    "tool.length:offset",
                    "tool.length.current:",
                    "tcp.on:offset",
                    "tcp.on.current:",
                    "tcp.off:",
                    "cutter.left:offset",
                    "cutter.right:offset",
                    "cutter.left.current:",
                    "cutter.right.current:",
                    "cutter.off:",
                    "spindle.cw:!rpm",
                    "spindle.ccw:!rpm",
                    "spindle.off:",
                    "coolant.flood:",
                    "coolant.mist:",
                    "coolant.off:",
                    "dwell:seconds milliseconds",
                    "stop:",
                    "stop.optional:",
                    "rollover:!letter !value")
            .collect(Collectors.toMap(entry -> entry.split(":")[0], entry -> entry.substring(entry.indexOf(':') + 1)));
    private static final Set<String> NUMBERS =
            Set.of("decimals.mm", "decimals.in", "decimals.angle", "feed.inverseTime.most");
    private static final Set<String> SWITCHES =
            Set.of("number.point", "number.plus", "number.lines", "arc.helix", "comment.capitals");

    private static final String[][] ENDED_BY = {
        {"feed.inverseTime", "feed.perMinute"},
        {"tcp.on", "tcp.off"},
        {"cutter.left", "cutter.off"},
        {"cutter.right", "cutter.off"},
        {"coolant.flood", "coolant.off"},
        {"coolant.mist", "coolant.off"}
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

    /** Every key must be there once, so that a misspelt one cannot fall back on another controller's code. */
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
        List<String> missing = Stream.of(PLACEHOLDERS_BY_KEY.keySet(), NUMBERS, SWITCHES)
                .flatMap(Set::stream)
                .filter(key -> !dialect.values.containsKey(key))
                .sorted()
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
        return !values.get(key).isEmpty() && !values.get(key).equals("false");
    }

    public boolean hasArcs() {
        return has("arc.cw") && has("arc.ccw");
    }

    int number(String key) {
        return Integer.parseInt(values.get(key));
    }

    /** The template with each placeholder replaced, in one pass. A bar starts a new line. */
    String fill(String key, Map<String, String> replacements) {
        return PLACEHOLDER
                .matcher(values.get(key))
                .replaceAll(match -> Matcher.quoteReplacement(replacements.get(match.group(1))));
    }

    /** Text and placeholder names in turn, starting with text. */
    String[] pieces(String key) {
        return values.get(key).split("[{}]");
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
        if (has("dwell") && !uses("dwell", "seconds") && !uses("dwell", "milliseconds")) {
            throw new InputException("dwell needs {seconds} or {milliseconds}");
        }
        if (!uses("start", "unit") && has("unit.mm") && has("unit.in")) {
            throw new InputException("start needs {unit}, unless unit.mm or unit.in is empty");
        }
    }

    private boolean uses(String key, String placeholder) {
        return values.get(key).contains("{" + placeholder + "}");
    }

    private void define(String line) {
        String[] sides = line.split("\\s*=\\s*", 2);
        if (sides.length < 2) {
            throw new InputException(Texts.quoted(line) + " is not of the form key = value");
        }
        String key = sides[0];
        String value = SWITCHES.contains(key) ? sides[1].toLowerCase(Locale.ROOT) : sides[1];
        // A hash before a number or a name is a controller's variable.
        if (value.matches("(.* )?# +\\p{L}.*|\".*\"")) {
            throw new InputException(
                    "a value goes into the program as it is; write no quotes round it, and give a remark a line of its own");
        }
        if (NUMBERS.contains(key) || SWITCHES.contains(key)) {
            if (!value.matches(NUMBERS.contains(key) ? "[1-9]\\d{0,6}" : "true|false")) {
                throw new InputException(
                        key + " must be " + (NUMBERS.contains(key) ? "a whole number above 0" : "true or false"));
            }
        } else {
            checkTemplate(key, value);
        }
        if (values.put(key, value) != null) {
            throw new InputException(key + " is given twice");
        }
    }

    private static void checkTemplate(String key, String template) {
        String declared = PLACEHOLDERS_BY_KEY.get(key);
        if (declared == null) {
            throw new InputException("there is no key " + Texts.quoted(key));
        }
        if (!PLACEHOLDER.matcher(template).replaceAll("").matches("[ -z|~]*")) {
            throw new InputException(key + " has a stray brace, or a character that is not ASCII");
        }
        List<String> allowed = List.of(declared.split(" "));
        List<String> used = PLACEHOLDER
                .matcher(template)
                .results()
                .map(match -> match.group(1))
                .toList();
        for (String placeholder : used) {
            if (placeholder.isEmpty() || !allowed.contains(placeholder) && !allowed.contains("!" + placeholder)) {
                throw new InputException(key + " has no placeholder {" + placeholder + "}");
            }
        }
        boolean mayBeEmpty = key.startsWith("arc.") || key.equals("rollover");
        for (String needed : allowed) {
            if (needed.startsWith("!") && !used.contains(needed.substring(1)) && !(mayBeEmpty && template.isEmpty())) {
                throw new InputException(key + " needs {" + needed.substring(1) + "}");
            }
        }
    }
}
