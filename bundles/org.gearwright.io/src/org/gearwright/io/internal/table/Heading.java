package org.gearwright.io.internal.table;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A header's cell, taken apart.
 *
 * @param key the name's letters and digits, in lower case
 * @param unit as written in brackets at the end, known or not, or a known one elsewhere; empty if there is none
 */
public record Heading(String key, String unit) {
    private static final int LONGEST = 80;
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[{<]([^)\\]}>]*)[)\\]}>][\\s:.*]*");
    private static final Pattern SYMBOL_LAST = Pattern.compile("(.*?)\\s*([°\"”%‰]|''|′′)");
    private static final Pattern BEFORE_SUFFIX = Pattern.compile("[\\s_/,:.-]+(in[\\s_]+(?=\\S))?");
    private static final Pattern WORD = Pattern.compile("[(\\[][^)\\]]*[)\\]]|\\p{L}+");
    private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{N}]");

    private static final Pattern FACTOR = Pattern.compile(
            "(?:[x×*]\\s*)?(?:(?<![\\d.,])0?[.,]0*1|1/10+|(?:1e|10\\^)[-−+]?\\d+)(?!\\d)|(?<=\\W)[x×]\\s*10+\\b|[*/]\\s*10+\\b");

    /** Without brackets these are more often part of a name, as in "x_s" and "x_v". */
    private static final Pattern ONLY_IN_BRACKETS = Pattern.compile("s|sec|v|cad?|cam|crank|turns?|revs?");

    static Heading of(String cell) {
        String text = cell.length() > LONGEST ? "" : ColumnUnit.folded(cell);
        Heading heading = parted(text);
        // A factor must not be lost, wherever it stands: "lift .001 in", "x [mm] x1000".
        Matcher factor = FACTOR.matcher(text);
        if (!heading.unit.isEmpty()
                && !heading.unit.matches(".*\\d.*")
                && factor.find()
                && factor.start() > 0
                && !Character.isLetter(text.charAt(factor.start() - 1))) {
            return new Heading(heading.key, factor.group() + " " + heading.unit);
        }
        // In a German heading, "Grad" is no gon.
        return heading.unit.equals("grad") && heading.key.contains("winkel") ? new Heading(heading.key, "°") : heading;
    }

    private static Heading parted(String text) {
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            Heading rest = unbracketed(bracketed.group(1));
            String unit = bracketed.group(2).strip().replaceFirst("^in\\s+(?=\\p{L})(?!x\\s*[\\d.])", "");
            // In "x_in (actual)" the brackets hold a remark, and the unit stands before them.
            boolean remark = !rest.unit.isEmpty() && ColumnUnit.named(unit).isEmpty();
            return new Heading(key(bracketed.group(1)), remark ? rest.unit : unit.matches("[-–1]") ? "" : unit);
        }
        return unbracketed(text);
    }

    /** Whether the cell names a unit and nothing else. */
    static boolean isUnit(String cell) {
        return cell.length() <= LONGEST && ColumnUnit.named(unbracket(cell)).isPresent();
    }

    static String unbracket(String cell) {
        return cell.replaceAll("[()\\[\\]{}<>]", "").strip();
    }

    private static Heading unbracketed(String text) {
        if (isSuffix(text)) {
            return new Heading(key(text), text);
        }
        for (Matcher gap = BEFORE_SUFFIX.matcher(text); gap.find(); ) {
            // "speed_mm_min" has no other way to write its stroke.
            String suffix = text.substring(gap.end()).replaceFirst("_(?=min$|s$)", "/");
            if (isSuffix(suffix)) {
                return new Heading(key(text.substring(0, gap.start())), suffix);
            }
        }
        Matcher symbol = SYMBOL_LAST.matcher(text);
        return symbol.matches()
                ? new Heading(key(symbol.group(1)), symbol.group(2))
                : new Heading(key(text), unitWithin(text));
    }

    /** As in "x (in) actual" and "inch lift". A short word alone may be anything, such as the "in" of "lift in valve". */
    private static String unitWithin(String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.equals(unbracket(word))
                        ? word.matches("mm|[uμ]m|\\p{L}{3,}") && isSuffix(word)
                        : isUnit(word))
                .map(Heading::unbracket)
                .findFirst()
                .orElse("");
    }

    private static boolean isSuffix(String text) {
        return !ONLY_IN_BRACKETS.matcher(text).matches()
                && ColumnUnit.named(text).isPresent();
    }

    private static String key(String name) {
        return NOT_IN_KEY.matcher(name).replaceAll("");
    }
}
