package org.gearwright.nc.internal.cl;

import java.io.IOException;
import java.io.Reader;
import org.gearwright.base.internal.InputException;

/** Splits CL text into records: joins continued lines, and parts each record from its comment. */
final class ClLines {
    private static final int LONGEST_RECORD = 20_000;

    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private String line = "";
    private int position;
    private int filled;
    private boolean afterReturn;
    private int linesRead;
    private int firstLine;
    private String record = "";
    private String comment = "";

    ClLines(Reader reader) {
        this.reader = reader;
    }

    /** Moves to the next record or comment line; false at the end. */
    boolean advance() throws IOException {
        firstLine = linesRead + 1;
        record = "";
        comment = "";
        while (readLine()) {
            String text = line;
            int mark = text.indexOf("$$");
            if (mark >= 0) {
                comment = text.substring(mark + 2);
                text = text.substring(0, mark);
            }
            text = text.strip();
            // Creo continues its comment records too.
            boolean continuedComment = text.isEmpty()
                    && comment.startsWith("->")
                    && comment.stripTrailing().endsWith("$");
            while (continuedComment && readLine()) {
                continuedComment = line.stripTrailing().endsWith("$");
            }
            boolean continued = text.endsWith("$");
            // No space is added: CATIA breaks lines inside a number.
            record = record.isEmpty() && !continued
                    ? text
                    : record + text.substring(0, text.length() - (continued ? 1 : 0));
            requireShort(record.length());
            if (!continued) {
                return true;
            }
        }
        if (!record.isEmpty()) {
            throw new InputException("the file ends within a continued record, so it is cut short");
        }
        return false;
    }

    int lineNumber() {
        return firstLine;
    }

    String record() {
        return record;
    }

    /** What follows "$$". */
    String comment() {
        return comment;
    }

    private boolean readLine() throws IOException {
        line = "";
        while (position < filled || fill()) {
            if (afterReturn && buffer[position] == '\n' || linesRead == 0 && buffer[position] == '\uFEFF') {
                position++;
            }
            afterReturn = false;
            int start = position;
            position = endOfLine(start);
            String piece = new String(buffer, start, position - start);
            line = line.isEmpty() ? piece : line + piece;
            requireShort(line.length());
            if (position < filled) {
                afterReturn = buffer[position++] == '\r';
                linesRead++;
                return true;
            }
        }
        linesRead++;
        return !line.isEmpty();
    }

    private int endOfLine(int start) {
        for (int at = start; at < filled; at++) {
            if (buffer[at] <= '\r' && (buffer[at] == '\n' || buffer[at] == '\r')) {
                return at;
            }
        }
        return filled;
    }

    private boolean fill() throws IOException {
        position = 0;
        filled = Math.max(0, reader.read(buffer));
        return filled > 0;
    }

    private static void requireShort(int length) {
        if (length > LONGEST_RECORD) {
            throw new InputException(
                    "the record is longer than the limit of " + LONGEST_RECORD + " characters; is this a CL file?");
        }
    }
}
