package org.gearwright.nc.internal.cl;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Vec3;

/** The words and numbers after a record's slash. */
final class ClValues {
    private static final double LARGEST = 1e6;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    private final String major;
    private final List<String> tokens;

    ClValues(String major, String text) {
        this.major = major;
        String trimmed = text.strip().replaceFirst("[,\\s]+$", "").toUpperCase(Locale.ROOT);
        tokens = trimmed.isEmpty() ? List.of() : List.of(trimmed.split("\\s*,\\s*|\\s+"));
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

    String word(int index) {
        return index < tokens.size() ? tokens.get(index) : "";
    }

    boolean has(String word) {
        return tokens.contains(word);
    }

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

    /** The index of the first number; the size if there is none. */
    int firstNumber() {
        return IntStream.range(0, size()).filter(this::isNumber).findFirst().orElse(size());
    }

    /** The number after the first of these words that is there. */
    OptionalDouble after(String... words) {
        return Arrays.stream(words)
                .filter(this::has)
                .mapToDouble(word -> number(tokens.indexOf(word) + 1))
                .findFirst();
    }

    int indexOf(String word) {
        return tokens.indexOf(word);
    }

    /** A word that is not known may change what the record means. */
    void allowOnly(String... words) {
        for (int i = 0; i < size(); i++) {
            if (!isNumber(i) && !Arrays.asList(words).contains(word(i))) {
                throw new InputException(major + " with " + Texts.quoted(word(i)) + " is not understood");
            }
        }
    }

    /** For comparing two records by value. */
    String normalised() {
        return IntStream.range(0, size())
                .mapToObj(i -> isNumber(i) ? Decimals.upTo(number(i), 4) : word(i))
                .collect(Collectors.joining(","));
    }
}
