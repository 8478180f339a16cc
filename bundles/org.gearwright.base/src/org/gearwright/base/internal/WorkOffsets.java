package org.gearwright.base.internal;

import java.util.Locale;
import java.util.OptionalInt;

/** A controller's work offsets, counted from 1. */
public final class WorkOffsets {
    private WorkOffsets() {}

    /** Reads 1 to 6, or G54 to G59. Empty for a blank. */
    public static OptionalInt parse(String text) {
        String word = text.strip().toUpperCase(Locale.ROOT);
        if (!word.matches("|[1-6]|G5[4-9]")) {
            throw new InputException("the work offset is " + Texts.quoted(text) + "; it must be 1 to 6, or G54 to G59");
        }
        return word.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(
                        word.length() == 1 ? Integer.parseInt(word) : Integer.parseInt(word.substring(1)) - 53);
    }
}
