package org.gearwright.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.CutOff;

/**
 * Accounts for every row of a sheet. It is data, a title, a comment, a row of units or the header again; any other is
 * left out with a warning that names it.
 */
final class DataRows {
    private static final Pattern WORD_FIRST = Pattern.compile("\\p{L}.*");
    private static final Pattern RULE = Pattern.compile("[-=_+|: ]{3,}|");
    private static final Pattern ROW_WITHIN_CELL =
            Pattern.compile("[\\r\\n][^\\r\\n]{0,200}?\\d\\s?[,;\\t|]\\s?[-+.]{0,2}\\d");

    private final Sheet sheet;
    private final Header header;
    private final StatedUnits units;
    private final List<Column> columns;
    private final int[] places;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> titles = new ArrayList<>();
    private final List<Row> laterComments = new ArrayList<>();
    private final List<Row> leftOut = new ArrayList<>();
    private final int width;

    /** {@code width} is the number of cells in a whole row. */
    DataRows(Sheet sheet, Header header, int width, StatedUnits units) {
        this.sheet = sheet;
        this.header = header;
        this.width = width;
        this.units = units;
        columns = header.columns();
        places = columns.stream()
                .mapToInt(column -> header.indexOf(column.name()))
                .toArray();
        for (Row row : sheet.rows()) {
            requireClosedQuotes(row);
            if (row.number() > header.row().number()) {
                take(row);
            } else if (row.number() < header.row().number() || header.row().width() == 0) {
                (isAllNumbers(row) && !isComment(row) ? leftOut : titles).add(row);
            }
        }
        if (rows.isEmpty()) {
            throw new InputException("there are no rows of numbers under the header in " + sheet.place(header.row())
                    + leftOut.stream()
                            .findFirst()
                            .map(row -> "; " + sheet.quoted(row) + " is not one")
                            .orElse(""));
        }
        units.settle(titles);
    }

    List<Row> rows() {
        return rows;
    }

    /** Each names its place, but not the file. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!leftOut.isEmpty()) {
            Row first = leftOut.get(0);
            List<Integer> others = leftOut.stream().skip(1).map(Row::number).toList();
            warnings.add(sheet.quoted(first) + " is not a row of the table's numbers, and is left out"
                    + (others.isEmpty() ? "" : "; so " + (others.size() == 1 ? "is " : "are ") + Texts.listed(others)));
        }
        warnings.addAll(units.doubts(titles, laterComments));
        if (!titles.isEmpty()) {
            Row above = titles.get(titles.size() - 1);
            if (isCount(above)
                    && (header.row().width() == 0
                            || above.number() > header.row().number())
                    && Integer.parseInt(above.cell(0)) != rows.size() + leftOut.size()) {
                warnings.add(sheet.place(above) + " seems to announce " + above.cell(0) + " rows, but there are "
                        + rows.size() + "; the file may be cut off");
            }
        }
        Row last = rows.get(rows.size() - 1);
        if (sheet.endsOpen() && last == sheet.rows().get(sheet.rows().size() - 1) && looksCut(last)) {
            warnings.add(CutOff.warning(last.number(), last.cell(last.width() - 1)));
        }
        return warnings;
    }

    private boolean looksCut(Row last) {
        List<Row> before = rows.subList(Math.max(0, rows.size() - 1 - CutOff.COMPARED), rows.size() - 1);
        int end = last.width() - 1;
        if (header.form().isRowName().test(last.cell(0)) && last.cell(0).equalsIgnoreCase("end")) {
            return false;
        }
        return !before.isEmpty() && before.stream().allMatch(row -> row.width() > last.width())
                || CutOff.isShort(
                        last.cell(end),
                        before.stream().map(row -> row.cell(end)).toList());
    }

    private void take(Row row) {
        if (isComment(row)) {
            if (rows.isEmpty()) {
                takeComment(row);
            } else {
                laterComments.add(row);
            }
            return;
        }
        if (rows.isEmpty() && isCount(row) && header.row().cell(0).startsWith("//")) {
            // So CloudCompare announces its points.
            titles.add(row);
            return;
        }
        boolean named = header.form().isRowName().test(row.cell(places[0]))
                && !row.cells().equals(header.row().cells());
        if (!named && (!hasValue(row) || isNote(row))) {
            passOver(row);
            return;
        }
        String under = header.row().width() > 0
                ? " cells stand under " + width + " headings"
                : " cells, where the other rows have " + width;
        if (row.width() > width && row.cells().stream().skip(width).anyMatch(Cells::startsLikeNumber)) {
            throw new InputException(sheet.place(row) + ": " + row.width() + under
                    + "; if the numbers have decimal commas, separate the cells with semicolons");
        }
        if (!sheet.keepsEmptyCells() && row.width() < width) {
            throw new InputException(sheet.place(row) + ": only " + row.width() + under);
        }
        rows.add(row);
    }

    /** A row of units is often written as a comment, so that other programs skip it. */
    private void takeComment(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(0, cells.get(0).substring(1).strip());
        if (cells.stream().allMatch(cell -> cell.matches("-?") || Heading.isUnit(cell))) {
            if (!sheet.keepsEmptyCells()) {
                cells.remove("");
            }
            units.takeRow(new Row(row.number(), cells), true);
        } else {
            titles.add(row);
        }
    }

    private void passOver(Row row) {
        if (row.cells().equals(header.row().cells())
                || isHeaderAgain(row)
                || units.takeRow(row, rows.isEmpty())
                || rows.isEmpty() && row.cells().stream().allMatch(RULE.asMatchPredicate())) {
            return;
        }
        leftOut.add(row);
        if (rows.isEmpty()) {
            titles.add(row);
        }
    }

    /** Two files that were joined may not agree, and the second would then be read by the first one's header. */
    private boolean isHeaderAgain(Row row) {
        if (row.width() < columns.size() || !row.cells().stream().anyMatch(WORD_FIRST.asMatchPredicate())) {
            return false;
        }
        Header again = new Header(row, header.form());
        if (header.form().headedCount() == 0 || !again.missing().isEmpty()) {
            return false;
        }
        for (Column column : columns) {
            String name = column.name();
            if (!again.has(name)
                    || again.indexOf(name) != header.indexOf(name)
                    || !again.headingOf(name)
                            .unit()
                            .equals(header.headingOf(name).unit())) {
                throw new InputException(sheet.place(row) + ": a second header gives column " + name
                        + " another place or unit; put each table into a file of its own");
            }
        }
        return true;
    }

    private void requireClosedQuotes(Row row) {
        for (String cell : row.cells()) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && sheet.name().isEmpty()
                    && row.number() > header.row().number()
                    && ROW_WITHIN_CELL.matcher(cell).find()) {
                throw new InputException(sheet.place(row)
                        + ": a quotation mark is not closed, so the rows after it would be lost in one cell");
            }
        }
    }

    private static boolean isCount(Row row) {
        return row.width() == 1 && row.cell(0).matches("\\d{1,9}");
    }

    private static boolean isComment(Row row) {
        return row.cell(0).startsWith("#") && !Cells.isSpreadsheetError(row.cell(0))
                || row.width() == 1 && row.cell(0).matches("#+");
    }

    private boolean isAllNumbers(Row row) {
        return row.width() > 1
                && columns.stream()
                        .filter(Column::holdsNumbers)
                        .allMatch(column -> Cells.isNumber(row.cell(header.indexOf(column.name()))));
    }

    /** A row of failed formulas counts, so that it is refused. One such word alone may start a comment. */
    private boolean hasValue(Row row) {
        int failed = 0;
        for (int place : places) {
            if (Cells.startsLikeNumber(row.cell(place))) {
                return true;
            }
            failed += Cells.isSpreadsheetError(row.cell(place)) ? 1 : 0;
        }
        return failed > 1;
    }

    /** A remark such as "Total: 45 points" starts with a word. A row that fills three wanted columns, one with a number, is data. */
    private boolean isNote(Row row) {
        if (!WORD_FIRST.matcher(row.cell(0)).matches()) {
            return false;
        }
        int filled = 0;
        int numbers = 0;
        for (int place : places) {
            filled += row.cell(place).isEmpty() ? 0 : 1;
            numbers += Decimals.parseTyped(row.cell(place)).isPresent() ? 1 : 0;
        }
        boolean mayHoldOne = places.length > 3 && (filled < 3 || !sheet.keepsEmptyCells());
        return numbers <= (mayHoldOne ? 1 : 0);
    }
}
