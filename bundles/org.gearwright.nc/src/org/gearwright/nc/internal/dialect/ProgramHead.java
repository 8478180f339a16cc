package org.gearwright.nc.internal.dialect;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;

/**
 * What the start of a program says about it.
 *
 * @param name as the user gave it
 * @param number empty to take it from the name, or else 1
 * @param workOffset counted from 1
 */
public record ProgramHead(String name, OptionalInt number, int workOffset) {
    private static final int LONGEST_NAME = 24;
    private static final int FIRST_MACRO = 9000;
    private static final int LAST_MACRO = 9999;
    private static final Pattern DIGITS = Pattern.compile("[1-9]\\d*");

    public List<String> warnings(Dialect dialect) {
        if (!dialect.uses("start", "number")) {
            return number.isPresent()
                    ? List.of("the dialect " + dialect.name()
                            + " has no {number} in its start, so the program's number is not written")
                    : List.of();
        }
        int written = numberIn(dialect);
        return written >= FIRST_MACRO && written <= LAST_MACRO
                ? List.of("the program's number is " + written
                        + ", and machine builders keep their macros from 9000 to 9999; "
                        + Choice.PROGRAM_NUMBER.asked())
                : List.of();
    }

    /** For the templates "start" and "end". */
    Map<String, String> placeholders(Dialect dialect, LengthUnit unit) {
        String plain =
                name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "_").replaceAll("^_|_$", "");
        String digits = dialect.uses("start", "number") ? Integer.toString(numberIn(dialect)) : "1";
        return Map.of(
                "name",
                plain.isEmpty() ? "PROGRAM" : plain.substring(0, Math.min(plain.length(), LONGEST_NAME)),
                "unit",
                dialect.fill("unit." + unit.symbol(), Map.of()),
                "number",
                "0".repeat(dialect.number("program.digits") - digits.length()) + digits,
                "work",
                dialect.workCode(workOffset));
    }

    /** Of a name's numbers, the longest that fits: "1234-op2" is program 1234. */
    private int numberIn(Dialect dialect) {
        int digits = dialect.number("program.digits");
        if (number.orElse(1) < 1 || number.orElse(1) >= Math.pow(10, digits)) {
            throw new InputException("the program's number is " + number.orElse(1) + "; in the dialect "
                    + dialect.name() + " it must be from 1 to " + "9".repeat(digits));
        }
        return number.orElseGet(() -> DIGITS.matcher(name)
                .results()
                .map(MatchResult::group)
                .filter(found -> found.length() <= digits)
                .max(Comparator.comparingInt(String::length))
                .map(Integer::parseInt)
                .orElse(1));
    }
}
