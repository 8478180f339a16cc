package org.gearwright.nc.internal.dialect;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.LongStream;

/** The bytes of a program, written without making strings, with its lines counted and numbered. */
final class NcText {
    private static final int FLUSH_AT = 1 << 16;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

    private final OutputStream out;
    private final boolean numbered;
    private final boolean alwaysPoint;
    private byte[] buffer = new byte[2 * FLUSH_AT];
    private int size;
    private boolean lineStarted;
    private boolean spaceOwed;
    private boolean continues;
    private long lines;
    private long numberedLines;

    NcText(OutputStream out, boolean numbered, boolean alwaysPoint) {
        this.out = out;
        this.numbered = numbered;
        this.alwaysPoint = alwaysPoint;
    }

    long lines() {
        return lines;
    }

    /** A bar ends the line. Spaces count once, and not at a line's ends, so empty placeholders leave no trace. */
    void text(String text) {
        for (int i = 0; i < text.length(); i++) {
            character(text.charAt(i));
        }
    }

    void character(char c) {
        if (c == '|') {
            endLine();
        } else if (c == ' ') {
            spaceOwed = lineStarted;
        } else {
            open();
            buffer[size++] = (byte) c;
        }
    }

    /** Writes steps × 10^−decimals without trailing zeros. Many controllers read "X3" as 0.003, hence the point. */
    void number(long steps, int decimals, boolean plus) {
        open();
        if (steps < 0 || plus) {
            buffer[size++] = (byte) (steps < 0 ? '-' : '+');
        }
        long rest = Math.abs(steps);
        int shown = decimals;
        for (; shown > 0 && rest % 10 == 0; shown--) {
            rest /= 10;
        }
        int count = shown + 1;
        while (count < POWERS_OF_TEN.length && rest >= POWERS_OF_TEN[count]) {
            count++;
        }
        boolean point = shown > 0 || alwaysPoint;
        byte[] bytes = buffer;
        int at = size + count + (point ? 1 : 0);
        size = at;
        for (int i = 0; i < count; i++) {
            if (i == shown && point) {
                bytes[--at] = '.';
            }
            long tens = rest / 10;
            bytes[--at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
    }

    void endLine() {
        if (lineStarted) {
            // Heidenhain goes on with the same block after a tilde.
            continues = buffer[size - 1] == '~';
            buffer[size++] = '\n';
            lines++;
            if (size >= FLUSH_AT) {
                flush();
            }
        }
        lineStarted = false;
        spaceOwed = false;
    }

    void flush() {
        try {
            out.write(buffer, 0, size);
            size = 0;
        } catch (IOException failure) {
            throw new UncheckedIOException("the program cannot be written: " + failure.getMessage(), failure);
        }
    }

    private void open() {
        if (size + 64 > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        if (!lineStarted) {
            lineStarted = true;
            if (numbered && !continues) {
                text(numberedLines++ + " ");
            }
        }
        if (spaceOwed) {
            buffer[size++] = ' ';
        }
        spaceOwed = false;
    }
}
