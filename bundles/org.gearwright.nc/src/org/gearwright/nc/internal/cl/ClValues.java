package org.gearwright.nc.internal.cl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Vec3;

/**
 * The words and numbers after a record's slash. Reading one uses it up, and {@link #requireAllUsed} refuses what is left,
 * so that no argument can be dropped unseen. The methods that only look say so.
 */
final class ClValues {
    private static final double LARGEST = 1e6;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    private final String major;
    private final List<String> tokens;
    private final BitSet used = new BitSet();

    ClValues(String major, String text) {
        this.major = major;
        String trimmed = text.strip().replaceFirst("[,\\s]+$", "").toUpperCase(Locale.ROOT);
        tokens = trimmed.isEmpty() ? new ArrayList<>() : new ArrayList<>(List.of(trimmed.split("\\s*,\\s*|\\s+")));
    }

    /** Takes out each of these words with its number, before anything is read. */
    void remove(Set<String> words) {
        for (int i = size() - 1; i >= 0; i--) {
            if (words.contains(word(i))) {
                tokens.subList(i, isNumber(i + 1) ? i + 2 : i + 1).clear();
            }
        }
    }

    /**
     * Reads plain decimals between commas, as nearly every GOTO has them, without making strings. The result is the
     * same as the JDK's, as both the digits and the power of ten are exact.
     *
     * @return how many were read, or −1 if the text has any other form
     */
    static int readPlain(String text, int from, double[] numbers) {
        int count = 0;
        int at = from;
        int end = text.length();
        while (at < end && count < numbers.length) {
            while (at < end && text.charAt(at) == ' ') {
                at++;
            }
            boolean negative = at < end && text.charAt(at) == '-';
            long mantissa = 0;
            int digits = 0;
            int point = -1;
            for (at += negative ? 1 : 0; at < end && text.charAt(at) != ','; at++) {
                char c = text.charAt(at);
                if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
                    mantissa = mantissa * 10 + c - '0';
                    digits++;
                } else if (c == '.' && point < 0) {
                    point = digits;
                } else {
                    return -1;
                }
            }
            double value = mantissa / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
            if (digits == 0 || value > LARGEST) {
                return -1;
            }
            numbers[count++] = negative ? -value : value;
            at++;
        }
        return at >= end ? count : -1;
    }

    int size() {
        return tokens.size();
    }

    /** Only looks. */
    String word(int index) {
        return index < tokens.size() ? tokens.get(index) : "";
    }

    /** Only looks. */
    boolean has(String word) {
        return tokens.contains(word);
    }

    /** Only looks. */
    boolean isNumber(int index) {
        return Decimals.parse(word(index)).isPresent();
    }

    double number(int index) {
        double value = Decimals.parse(word(index))
                .orElseThrow(() -> new InputException("value " + (index + 1) + " of " + major + " is "
                        + (word(index).isEmpty() ? "missing" : Texts.quoted(word(index)) + ", which is not a number")));
        if (Math.abs(value) > LARGEST) {
            throw new InputException("value " + (index + 1) + " of " + major + " is " + word(index)
                    + ", which is too large for any machine");
        }
        used.set(index);
        return value;
    }

    int wholeNumber(int index) {
        double value = number(index);
        if (value < 0 || value != Math.rint(value)) {
            throw new InputException(major + " has " + word(index) + " where a whole number belongs");
        }
        return (int) value;
    }

    Vec3 vector(int index) {
        return new Vec3(number(index), number(index + 1), number(index + 2));
    }

    /** Whether the word is there. */
    boolean take(String word) {
        int at = tokens.indexOf(word);
        if (at >= 0) {
            used.set(at);
        }
        return at >= 0;
    }

    /** The first of these words that is there, or "". Another of them is left over, and so refused. */
    String takeOneOf(String... words) {
        return Arrays.stream(words).filter(this::take).findFirst().orElse("");
    }

    /** The index of the first number that is not used yet; the size if there is none. */
    int nextNumber() {
        return IntStream.range(0, size())
                .filter(i -> !used.get(i) && isNumber(i))
                .findFirst()
                .orElse(size());
    }

    /** Uses the first of these words that is there, and gives the index after it. */
    OptionalInt indexAfter(String... words) {
        String word = takeOneOf(words);
        return word.isEmpty() ? OptionalInt.empty() : OptionalInt.of(tokens.indexOf(word) + 1);
    }

    OptionalDouble after(String... words) {
        return indexAfter(words).stream().mapToDouble(this::number).findFirst();
    }

    OptionalInt wholeAfter(String... words) {
        return indexAfter(words).stream().map(this::wholeNumber).findFirst();
    }

    /** The numbers from this index to the next word. */
    double[] numbersFrom(int index) {
        return IntStream.iterate(index, this::isNumber, i -> i + 1)
                .mapToDouble(this::number)
                .toArray();
    }

    /** Uses everything, for comparing two records by value. */
    String normalised() {
        used.set(0, size());
        return IntStream.range(0, size())
                .mapToObj(i -> isNumber(i) ? Decimals.upTo(number(i), 4) : word(i))
                .collect(Collectors.joining(","));
    }

    void requireAllUsed() {
        int left = used.nextClearBit(0);
        if (left < size()) {
            throw new InputException(
                    isNumber(left) || word(left).isEmpty()
                            ? "value " + (left + 1) + " of " + major + ", " + Texts.quoted(word(left))
                                    + ", has no known meaning; decimals need a point"
                            : major + " with " + Texts.quoted(word(left)) + " is not understood"
                                    + (left == 0
                                            ? ""
                                            : "; if it is harmless, " + Choice.IGNORED_WORDS.asked(word(left))));
        }
    }
}
