package org.gearwright.nc.internal.dialect;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** The keys of a dialect file, and what each may hold. */
final class DialectKeys {
    static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w*)}");

    private static final String TAP = "z r top depth clearance pitch feed rpm";

    /** A template must use the placeholders that are marked with "!". */
    private static final Map<String, String> PLACEHOLDERS_BY_KEY = Stream.of(
                    "start:name unit number work",
                    "end:name unit number",
                    "unit.mm:",
                    "unit.in:",
                    "comment:!text",
                    "retract:",
                    "work.codes:",
                    "work.name:!work",
                    "rapid:!axes !modes",
                    "line:!axes !modes !feed",
                    "arc.cw:!axes !feed i j cx cy",
                    "arc.ccw:!axes !feed i j cx cy",
                    "tap.right:" + TAP,
                    "tap.left:" + TAP,
                    "feed:!value",
                    "feed.perMinute:",
                    "feed.inverseTime:",
                    "tool.change:!tool",
                    "tool.length:offset",
                    "tool.length.current:",
                    "tool.length.other:offset",
                    "tcp.on:offset work",
                    "tcp.on.current:work",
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
                    "coolant.through:",
                    "coolant.through.off:",
                    "dwell:seconds milliseconds",
                    "stop:",
                    "stop.optional:",
                    "rollover:!letter !value")
            .collect(Collectors.toMap(entry -> entry.split(":")[0], entry -> entry.substring(entry.indexOf(':') + 1)));

    private static final Set<String> DIGIT_COUNTS = Set.of("feed.decimals", "decimals.most", "program.digits");
    private static final Set<String> WHOLE_NUMBERS =
            Set.of("decimals.mm", "decimals.in", "decimals.angle", "feed.inverseTime.most");
    private static final Set<String> CEILINGS = Set.of("number.most", "feed.most", "tool.most", "offset.most");
    private static final Set<String> SWITCHES = Set.of(
            "number.point",
            "number.plus",
            "number.lines",
            "arc.helix",
            "comment.capitals",
            "rapid.straight",
            "tool.length.moves",
            "tcp.speedChange",
            "tcp.tap");

    /** The keys that a file may leave out, with values that keep the meaning of a file from release 1. */
    static final Map<String, String> FALLBACKS = Map.ofEntries(
            Map.entry("work.codes", "G54 G55 G56 G57 G58 G59"),
            Map.entry("work.name", "{work}"),
            Map.entry("program.digits", "4"),
            Map.entry("rapid.straight", "true"),
            Map.entry("tap.right", ""),
            Map.entry("tap.left", ""),
            Map.entry("tool.length.other", ""),
            Map.entry("tool.length.moves", "false"),
            Map.entry("tcp.speedChange", "true"),
            Map.entry("tcp.tap", "false"),
            Map.entry("coolant.through", ""),
            Map.entry("coolant.through.off", ""),
            Map.entry("feed.decimals", "4"),
            Map.entry("decimals.most", "9"),
            Map.entry("number.most", ""),
            Map.entry("feed.most", ""),
            Map.entry("tool.most", ""),
            Map.entry("offset.most", ""));

    private DialectKeys() {}

    static List<String> required() {
        return Stream.of(PLACEHOLDERS_BY_KEY.keySet(), WHOLE_NUMBERS, SWITCHES)
                .flatMap(Set::stream)
                .filter(key -> !FALLBACKS.containsKey(key))
                .sorted()
                .toList();
    }

    /** The value as it is kept. */
    static String checked(String key, String value) {
        // A hash before a number or a name is a controller's variable.
        if (value.matches("(.* )?# +\\p{L}.*|\".*\"")) {
            throw new InputException(
                    "a value goes into the program as it is; write no quotes round it, and give a remark a line of its own");
        }
        if (SWITCHES.contains(key)) {
            return matching(key, value.toLowerCase(Locale.ROOT), "true|false", "true or false");
        } else if (WHOLE_NUMBERS.contains(key)) {
            return matching(key, value, "[1-9]\\d{0,6}", "a whole number above 0");
        } else if (DIGIT_COUNTS.contains(key)) {
            return matching(key, value, "[1-9]", "from 1 to 9");
        } else if (CEILINGS.contains(key)) {
            return matching(
                    key, value.replace(',', '.'), "([1-9]\\d{0,8}(\\.\\d+)?)?", "a number of 1 or more, or empty");
        }
        checkTemplate(key, value);
        return value;
    }

    private static String matching(String key, String value, String pattern, String wanted) {
        if (!value.matches(pattern)) {
            throw new InputException(key + " must be " + wanted);
        }
        return value;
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
