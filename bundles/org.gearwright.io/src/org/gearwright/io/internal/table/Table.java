package org.gearwright.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.InputFile;

/**
 * The data rows of a table. Blank rows, comments, repeated headers and lines of words alone are passed over; any
 * other row is data, and a cell in it that cannot be read is an error that names it.
 */
public final class Table {
    private static final Pattern DIGIT_FIRST = Pattern.compile("['+\\-−.,\\s]*+\\d.*", Pattern.DOTALL);
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?\\d{1,3}([.,' ])\\d{3}(?:\\1\\d{3}){0,3}(?!\\1)[.,]\\d+");

    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=\\d)[dD](?=[+-]\\d)");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{Lu}/0_¡¿]+[!?]?");
    private static final Pattern WORD_FIRST = Pattern.compile("\\p{L}.*");

    private final InputFile file;
    private final Sheet sheet;
    private final Header header;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, String> units = new HashMap<>();
    private int commasLessPoints;

    Table(InputFile file, Sheet sheet, Header header, Predicate<String> isRowName) {
        this.file = file;
        this.sheet = sheet;
        this.header = header;
        if (!header.doubled().isEmpty()) {
            throw new InputException(
                    line(header.row()) + ": more than one column is headed " + Texts.listed(header.doubled()));
        }
        header.columns().forEach(column -> units.put(column, header.unitOf(column)));
        sheet.rows().stream()
                .filter(row -> row.number() > header.row().number())
                .forEach(row -> take(
                        row,
                        isRowName.test(text(row, header.columns().iterator().next()))
                                && !row.cells().equals(header.row().cells())));
        if (rows.isEmpty()) {
            throw new InputException("there are no rows under the header in " + line(header.row()));
        }
    }

    public InputFile file() {
        return file;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The unit in the column's heading or in a row of units under it, as written; empty if there is none. */
    public String unitOf(String column) {
        return units.get(column);
    }

    /** Whether any cell holds these lower-case letters, in any case. Titles and comments count. */
    public boolean mentions(String word) {
        return sheet.rows().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains(word));
    }

    public String text(Row row, String column) {
        return row.cell(header.indexOf(column));
    }

    /** {@code subject} names the row in a message, such as "(section 3, point 2)"; it may be empty. */
    public double number(Row row, String column, String subject) {
        String cell = text(row, column);
        OptionalDouble plain = commasLessPoints > 0 ? OptionalDouble.empty() : Decimals.parse(cell);
        if (plain.isPresent()) {
            return plain.getAsDouble();
        }
        String what = subject.isEmpty() ? column : column + " of " + subject;
        String signed = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
        String text = FORTRAN_EXPONENT
                .matcher(signed.substring(signed.startsWith("'") ? 1 : 0))
                .replaceFirst("E");
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            text = text.replace(grouped.group(1), "");
        } else if (MAYBE_THOUSANDS.matcher(text).matches()
                && (text.contains(",") ? commasLessPoints < 0 : commasLessPoints > 0)) {
            throw fault(
                    row,
                    what + " is " + Texts.quoted(cell)
                            + ", but the other numbers use another decimal mark, so it may mean thousands; write it like the others");
        }
        return Decimals.parse(text.replace(',', '.'))
                .orElseThrow(() -> fault(
                        row,
                        what
                                + (cell.isEmpty()
                                        ? " is empty"
                                        : " is " + Texts.quoted(cell) + ", which is not a number")));
    }

    public InputException fault(Row row, String cause) {
        return new InputException(file.path() + ": " + line(row) + ": " + cause);
    }

    public String line(Row row) {
        return sheet.name().isEmpty()
                ? "line " + row.number()
                : "sheet " + Texts.quoted(sheet.name()) + ", row " + row.number();
    }

    private void take(Row row, boolean named) {
        if (row.cell(0).startsWith("#")
                && !SPREADSHEET_ERROR.matcher(row.cell(0)).matches()) {
            return;
        }
        if (!named && (!hasValue(row) || isNote(row))) {
            takeUnits(row);
            return;
        }
        int width = header.row().width();
        if (row.width() > width
                && row.cells().stream()
                        .skip(width)
                        .anyMatch(cell -> DIGIT_FIRST.matcher(cell).matches())) {
            throw new InputException(line(row) + ": " + row.width() + " cells stand under " + width
                    + " headings; if the numbers have decimal commas, separate the cells with semicolons");
        }
        if (!sheet.keepsEmptyCells() && row.width() < width) {
            throw new InputException(line(row) + ": only " + row.width() + " cells stand under " + width + " headings");
        }
        for (String column : header.columns()) {
            commasLessPoints += (text(row, column).contains(",") ? 1 : 0)
                    - (text(row, column).contains(".") ? 1 : 0);
        }
        rows.add(row);
    }

    /** A row of failed formulas counts, so that it is refused and not lost. One such word alone may start a comment. */
    private boolean hasValue(Row row) {
        int failed = 0;
        for (String column : header.columns()) {
            String cell = text(row, column);
            if (DIGIT_FIRST.matcher(cell).matches()) {
                return true;
            }
            failed += SPREADSHEET_ERROR.matcher(cell).matches() ? 1 : 0;
        }
        return failed > 1;
    }

    /** A remark such as "Total: 45 points" starts with a word. A row that fills three wanted columns, one with a number, is data. */
    private boolean isNote(Row row) {
        if (!WORD_FIRST.matcher(row.cell(0)).matches()) {
            return false;
        }
        List<String> cells = header.columns().stream()
                .map(column -> text(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        long numbers = cells.stream()
                .filter(cell -> Decimals.parseTyped(cell).isPresent())
                .count();
        boolean mayHoldOne = header.columns().size() > 3 && (cells.size() < 3 || !sheet.keepsEmptyCells());
        return numbers <= (mayHoldOne ? 1 : 0);
    }

    private void takeUnits(Row row) {
        if (!rows.isEmpty()) {
            return;
        }
        // Between spaces, columns without a unit leave no cell, so a row of one unit stands for all.
        List<String> words = row.cells().stream()
                .map(cell -> cell.replaceAll("[()\\[\\]]", ""))
                .toList();
        for (String column : header.columns()) {
            int index = sheet.keepsEmptyCells() ? header.indexOf(column) : words.size() - 1;
            if (index >= 0 && index < words.size() && words.get(index).matches("(?i)mm|in|inch|inches|[uµμ]m|cm|m")) {
                units.put(column, words.get(index));
            }
        }
    }
}
