package org.gearwright.envelope.internal.involute;

import java.util.Locale;

/** The flanks of a tooth, seen from +z with its tip upwards. */
public enum FlankSide {
    LEFT,
    RIGHT;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** 1 for the left flank and −1 for the right. */
    public int sign() {
        return this == LEFT ? 1 : -1;
    }
}
