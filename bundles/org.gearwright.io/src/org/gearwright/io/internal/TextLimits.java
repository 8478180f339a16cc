package org.gearwright.io.internal;

import org.gearwright.base.internal.InputException;

/** Bounds on text that is held whole. A small file of empty lines, or of one line, could otherwise fill the memory. */
public final class TextLimits {
    public static final int MOST_LINES = 4_000_000;
    public static final int LONGEST_LINE = 100_000;

    private TextLimits() {}

    /** The same text, if it is within the limits. */
    public static String checked(String text) {
        int line = 1;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (line > MOST_LINES) {
                throw new InputException("the file has more than the limit of " + MOST_LINES + " lines");
            }
            if (next == '\n' || next == '\r' && !text.startsWith("\n", at + 1)) {
                line++;
                start = at + 1;
            } else if (next != '\r' && at - start == LONGEST_LINE) {
                throw new InputException(
                        "line " + line + " is longer than the limit of " + LONGEST_LINE + " characters");
            }
        }
        return text;
    }
}
