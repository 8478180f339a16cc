package org.gearwright.kind.cam.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gearwright.base.internal.LengthUnit;

/** The step to which numbers were rounded. It comes from their values, since a spreadsheet drops trailing zeros. */
final class LastDigit {
    private static final int MOST_DECIMALS = 9;

    /** Fewer different numbers may all be multiples of 2 or 5 by chance. */
    private static final int LEAST_WITNESSES = 15;

    private LastDigit() {}

    /**
     * In the unit of the values. A gauge that counts in twos or fives is found, and so are inches that were rounded and
     * then converted to millimetres.
     *
     * @param writtenUnit the size of the unit that the values were written in
     */
    static double of(double[] values, double writtenUnit) {
        double digit = writtenUnit
                * Math.pow(
                        10,
                        -IntStream.range(0, MOST_DECIMALS)
                                .filter(decimals -> areMultiples(values, writtenUnit * Math.pow(10, -decimals), 0))
                                .findFirst()
                                .orElse(MOST_DECIMALS));
        if (Arrays.stream(values).distinct().count() < LEAST_WITNESSES) {
            return digit;
        }
        for (int decimals = 3; decimals <= 5; decimals++) {
            double ofInch = LengthUnit.INCH.millimetres() * Math.pow(10, -decimals);
            if (ofInch > 2.5 * digit && areMultiples(values, ofInch, digit / 2)) {
                return ofInch;
            }
        }
        return digit
                * IntStream.of(10, 5, 2)
                        .filter(count -> areMultiples(values, count * digit, 0))
                        .findFirst()
                        .orElse(1);
    }

    private static boolean areMultiples(double[] values, double step, double slack) {
        return Arrays.stream(values)
                .allMatch(value -> Math.abs(Math.IEEEremainder(value, step)) <= slack + 1e-13 * (1 + Math.abs(value)));
    }
}
