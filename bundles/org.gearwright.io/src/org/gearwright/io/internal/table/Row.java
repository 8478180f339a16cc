package org.gearwright.io.internal.table;

import java.util.List;

/** One line of a text table or one row of a sheet, numbered from 1, with its cells trimmed. */
public record Row(int number, List<String> cells) {
    static Row of(int number, List<String> rawCells) {
        return new Row(
                number,
                rawCells.stream()
                        .map(cell -> cell.replaceAll("[\\u00A0\\u202F\\u2007]", " ")
                                .replace("\u200B", "")
                                .strip())
                        .toList());
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** Up to the last cell that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
