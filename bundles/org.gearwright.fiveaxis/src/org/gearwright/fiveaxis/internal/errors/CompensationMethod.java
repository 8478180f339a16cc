package org.gearwright.fiveaxis.internal.errors;

import java.util.Locale;

/** How errors are compensated. All but the first and the last are there for comparison, and fail near the pole. */
public enum CompensationMethod {
    /** Rotary axes first and then linear ones, repeated, and damped at the pole. */
    DAMPED,
    /** The same without damping. */
    DECOUPLE,
    /** The single pass of Hsu and Lei's report. */
    PAPER,
    /** Gauss-Newton in all axes at once. */
    NEWTON,
    NONE;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
