package org.gearwright.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Texts;

/**
 * Tells a file that stops within its last number. Many whole files lack their last line end too, so that alone says
 * nothing; the number must also have fewer decimals than those before it. A cut whole number cannot be told.
 */
public final class CutOff {
    /** So many numbers before the last one show how they are written. */
    public static final int COMPARED = 200;

    /** Fewer in a file of sections, whose earlier numbers are of other kinds. */
    public static final int COMPARED_IN_SECTION = 4;

    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\d*+(?:[.,](\\d*+))?([eEdD][-+]?\\d*+)?");
    private static final Pattern ZERO = Pattern.compile("[-+]?0*[.,]?0?");

    /** A program that prints every digit needs a few more or fewer, and to lose the seventh decimal does no harm. */
    private static final int ENOUGH_DECIMALS = 6;

    private CutOff() {}

    public static boolean endsOpen(String text) {
        return !text.isEmpty() && !Character.isWhitespace(text.charAt(text.length() - 1));
    }

    /** Whether it is shorter after the decimal mark than nine in ten of the others. A bare zero says nothing of them. */
    public static boolean isShort(String last, List<String> others) {
        int[] tails = others.stream()
                .filter(other -> !ZERO.matcher(other).matches())
                .mapToInt(CutOff::tailOf)
                .filter(tail -> tail >= 0)
                .sorted()
                .toArray();
        boolean bareZeroAsOthers = ZERO.matcher(last).matches() && others.contains(last);
        return tails.length > 1 && tailOf(last) >= 0 && !bareZeroAsOthers && tailOf(last) < tails[tails.length / 10];
    }

    public static String warning(int line, String last) {
        return "line " + line + " ends in " + Texts.quoted(last)
                + " with no line end, and is shorter than those before it; the file may be cut off";
    }

    /** For a text that is no table: compares the last word with those that end the lines of numbers just before it. */
    public static List<String> warnings(InputFile file, int linesCompared) {
        if (!endsOpen(file.text())) {
            return List.of();
        }
        List<String> lines = file.lines();
        List<String> ends = new ArrayList<>();
        for (String line : lines.subList(Math.max(0, lines.size() - 1 - linesCompared), lines.size())) {
            String[] words = line.strip().split("[\\s:]+");
            ends.add(words.length == 0 ? "" : words[words.length - 1]);
        }
        String last = ends.remove(ends.size() - 1);
        return isShort(last, ends) ? List.of(warning(lines.size(), last)) : List.of();
    }

    /** Negative for what is no number. An exponent weighs more than any decimals, as its loss changes the size. */
    private static int tailOf(String text) {
        Matcher number = NUMBER.matcher(text);
        if (text.isEmpty() || !number.matches()) {
            return -1;
        }
        return Math.min(
                        ENOUGH_DECIMALS,
                        number.group(1) == null ? 0 : number.group(1).length())
                + (number.group(2) == null
                        ? 0
                        : ENOUGH_DECIMALS * number.group(2).length());
    }
}
