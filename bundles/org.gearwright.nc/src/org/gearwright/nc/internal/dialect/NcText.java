package org.gearwright.nc.internal.dialect;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** The bytes of a program, written without making strings, with its lines counted and numbered. */
final class NcText {
    private static final int FLUSH_AT = 1 << 16;

    private final OutputStream out;
    private final boolean numbered;
    private final boolean alwaysPoint;
    private final byte[] digits = new byte[24];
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
        int count = 0;
        for (long rest = Math.abs(steps); rest > 0 || count <= decimals; ) {
            long tens = rest / 10;
            digits[count++] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        int last = 0;
        while (last < decimals && digits[last] == '0') {
            last++;
        }
        int end = size;
        for (int i = count - 1; i >= last; i--) {
            buffer[end++] = digits[i];
            if (i == decimals && (alwaysPoint || last < decimals)) {
                buffer[end++] = '.';
            }
        }
        size = end;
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
