package org.gearwright.nc.internal.cl;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** Splits CL text into records: joins continued lines, and parts each record from its comment. */
final class ClLines {
    private static final int LONGEST_RECORD = 20_000;

    private final Reader reader;
    private final Consumer<String> warn;
    private final char[] buffer = new char[1 << 16];
    private String line = "";
    private int position;
    private int filled;
    private boolean afterReturn;
    private boolean lineEnded;
    private boolean lineHeld;
    private int linesRead;
    private int firstLine;
    private String record = "";
    private String comment = "";

    ClLines(Reader reader, Consumer<String> warn) {
        this.reader = reader;
        this.warn = warn;
    }

    /** Moves to the next record or comment line; false at the end. */
    boolean advance() throws IOException {
        firstLine = lineHeld ? linesRead : linesRead + 1;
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
            while (text.isEmpty()
                    && comment.startsWith("->")
                    && comment.stripTrailing().endsWith("$")
                    && remarkGoesOn()) {
                readLine();
                comment = comment.substring(0, comment.lastIndexOf('$')) + line;
                requireShort(comment.length());
            }
            boolean continued = text.endsWith("$");
            // No space is added: CATIA breaks lines inside a number.
            record = record.isEmpty() && !continued
                    ? text
                    : record + text.substring(0, text.length() - (continued ? 1 : 0));
            requireShort(record.length());
            if (!continued || ClWords.isRemark(record) && !remarkGoesOn()) {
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

    /** False for a last record with no line end, which a broken transfer may have cut anywhere. */
    boolean isEnded() {
        return lineEnded || lineHeld;
    }

    /** Looks at the next line, and leaves it unread. A dollar that ends a remark may be only a dollar. */
    private boolean remarkGoesOn() throws IOException {
        lineHeld = readLine();
        if (lineHeld && ClWords.isWholeRecord(line)) {
            warn.accept(
                    "line " + (linesRead - 1) + ": the remark ends in $, which would make the next record part of it; "
                            + Texts.quoted(line.strip()) + " was kept as a record");
            return false;
        }
        return lineHeld;
    }

    private boolean readLine() throws IOException {
        if (lineHeld) {
            lineHeld = false;
            return true;
        }
        line = "";
        lineEnded = true;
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
        lineEnded = line.isEmpty();
        return !lineEnded;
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
