package org.gearwright.base.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * Numbers as text: always a decimal point and never a negative zero, whatever the locale. Only an absurd number, of more
 * than 40 digits, gets an exponent, so that a message can quote it.
 */
public final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

    private static final int MOST_PLAIN_DIGITS = 40;

    private Decimals() {}

    /** Exactly this many decimals. */
    public static String fixed(double value, int decimals) {
        return text(rounded(value, decimals));
    }

    /** As {@link #fixed}, with a plus sign on positive values. */
    public static String signed(double value, int decimals) {
        BigDecimal rounded = rounded(value, decimals);
        return (rounded.signum() > 0 ? "+" : "") + text(rounded);
    }

    /** At most this many decimals, without trailing zeros. */
    public static String upTo(double value, int decimals) {
        return text(rounded(value, decimals).stripTrailingZeros());
    }

    /** Text that reads back as the same double. */
    public static String exact(double value) {
        return text(finite(value).stripTrailingZeros());
    }

    /** Reads a finite number with a decimal point. Unlike the JDK it refuses NaN, hexadecimal and "1d". */
    public static OptionalDouble parse(String text) {
        if (!NUMBER.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(text);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Reads what a person typed, who may use a decimal comma. Typed numbers have no thousands separators. */
    public static OptionalDouble parseTyped(String text) {
        return parse(text.strip().replace('−', '-').replace(',', '.'));
    }

    private static String text(BigDecimal value) {
        return Math.abs(value.precision() - value.scale()) > MOST_PLAIN_DIGITS && value.signum() != 0
                ? value.stripTrailingZeros().toString()
                : value.toPlainString();
    }

    private static BigDecimal rounded(double value, int decimals) {
        return finite(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static BigDecimal finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("Cannot print " + value);
        }
        return BigDecimal.valueOf(value);
    }
}
