package org.gearwright.kind.cam.internal;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.table.ColumnUnit;

/**
 * How to read a lift table.
 *
 * @param crank whether the angles are the crankshaft's, even if no heading says so
 * @param unit of lifts whose heading states none
 * @param columns the file's own heading, or the position from 1, for angle or lift
 * @param smoothing "auto", or the largest change of lift; empty to smooth only where rounding undercuts the cam
 */
public record LiftOptions(boolean crank, Optional<ColumnUnit> unit, Map<String, String> columns, String smoothing) {
    private static final double LARGEST_CHANGE = 10;

    public LiftOptions {
        if (!smoothing.matches("(?i)|auto")
                && Decimals.parseTyped(smoothing).stream()
                        .noneMatch(change -> change >= 0 && change <= LARGEST_CHANGE)) {
            throw new InputException("the smoothing is " + Texts.quoted(smoothing)
                    + "; it must be auto, or the largest change of lift, from 0 to " + Decimals.exact(LARGEST_CHANGE));
        }
    }

    /** Empty for a blank text. */
    public static Optional<ColumnUnit> parseUnit(String text) {
        return text.isBlank()
                ? Optional.empty()
                : Optional.of(ColumnUnit.named(text)
                        .orElseThrow(() -> new InputException(
                                "the unit is " + Texts.quoted(text) + "; it must be mm, um, in, thou or deg")));
    }

    OptionalDouble allowedChange() {
        return Decimals.parseTyped(smoothing);
    }
}
