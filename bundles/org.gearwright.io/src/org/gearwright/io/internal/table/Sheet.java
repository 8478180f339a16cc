package org.gearwright.io.internal.table;

import java.util.List;
import org.gearwright.base.internal.Texts;

/**
 * The rows that hold something, before any is known to be the header.
 *
 * @param name the sheet's name in a workbook; empty for text
 * @param keepsEmptyCells false where spaces separate the cells, so that an empty one shifts the rest
 * @param endsOpen whether the last row lacks its line end, so that it may be cut off
 */
record Sheet(String name, List<Row> rows, boolean keepsEmptyCells, boolean endsOpen) {
    /** A header, or the start of the data, is looked for only so far down. */
    static final int MOST_TITLE_ROWS = 200;

    List<Row> top() {
        return rows.subList(0, Math.min(MOST_TITLE_ROWS, rows.size()));
    }

    /** The row's place, and how it starts. */
    String quoted(Row row) {
        return place(row) + " (" + Texts.quoted(String.join(" ", row.cells()).strip()) + ")";
    }

    String place(Row row) {
        return name.isEmpty() ? "line " + row.number() : "sheet " + Texts.quoted(name) + ", row " + row.number();
    }
}
