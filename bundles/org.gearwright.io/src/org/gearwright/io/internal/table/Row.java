package org.gearwright.io.internal.table;

import java.util.Arrays;
import java.util.List;

/** One line of a text table or one row of a sheet, numbered from 1. Its cells are trimmed, and end with the last that holds something. */
public record Row(int number, List<String> cells) {
    /** Only so many columns are searched for headings. */
    static final int MOST_COLUMNS = 256;

    static Row of(int number, List<String> rawCells) {
        String[] cells = new String[rawCells.size()];
        int width = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = trimmed(rawCells.get(i));
            width = cells[i].isEmpty() ? width : i + 1;
        }
        return new Row(number, List.copyOf(Arrays.asList(cells).subList(0, width)));
    }

    private static String trimmed(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2007', ' ')
                .replace("\u200B", "")
                .strip();
    }

    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    public int width() {
        return cells.size();
    }

    /** In "# x y z" over three numbers, the mark is no heading. */
    Row withoutCommentMark(int widthBelow) {
        return width() == widthBelow + 1 && cell(0).matches("#|//|;|%|!")
                ? new Row(number, cells.subList(1, width()))
                : this;
    }
}
