package org.gearwright.io.internal.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.InputFile;

/** The data rows of a table. Numbers come in their column's unit, and a cell that cannot be read is an error that names it. */
public final class Table {
    /** Anything smaller is the dust of some computation, and would print as hundreds of zeros. */
    private static final double LEAST_SIZE = 1e-30;

    private final InputFile file;
    private final Sheet sheet;
    private final Header header;
    private final StatedUnits units;
    private final List<Row> rows;
    private final Map<String, Column> columns = new HashMap<>();
    private int commasLessPoints;

    /** {@code width} is the number of cells in a whole row. */
    Table(InputFile file, Sheet sheet, Header header, int width) {
        this.sheet = sheet;
        this.header = header;
        requireOnePlaceEach();
        units = new StatedUnits(sheet, header);
        DataRows data = new DataRows(sheet, header, width, units);
        rows = Collections.unmodifiableList(data.rows());
        this.file = file.warnedOf(data.warnings());
        for (Column column : header.columns()) {
            columns.put(column.name(), column);
            int place = header.indexOf(column.name());
            for (Row row : rows) {
                commasLessPoints += (row.cell(place).contains(",") ? 1 : 0)
                        - (row.cell(place).contains(".") ? 1 : 0);
            }
        }
    }

    /** With the warnings of this reading. */
    public InputFile file() {
        return file;
    }

    public List<Row> rows() {
        return rows;
    }

    /** False only for an optional column. */
    public boolean has(String column) {
        return columns.containsKey(column);
    }

    /** The key of the column's heading, known or not; empty if it has none. */
    public String headingOf(String column) {
        return header.headingOf(column).key();
    }

    /** The column's heading and its unit, in lower case, for what else they say. */
    public String captionOf(String column) {
        return ColumnUnit.folded(header.row().cell(header.indexOf(column)) + " " + units.written(columns.get(column)));
    }

    /** The unit that the file states for the column's first row. It may be another of the column's quantities. */
    public Optional<ColumnUnit> statedUnit(String column, ColumnUnit wanted) {
        Column declared = columns.get(column);
        return ColumnUnit.named(units.written(declared))
                .filter(unit -> declared.holds(unit.quantity()))
                .or(() -> stated(rows.get(0), declared, wanted));
    }

    /** For a job of one file, where a mapping that finds nothing is a slip and not meant for another file. */
    public void requireMapped() {
        unmapped().ifPresent(cause -> {
            throw fault(header.row(), cause);
        });
    }

    /** Whether any cell holds these lower-case letters, in any case. Titles and comments count. */
    public boolean mentions(String word) {
        return sheet.rows().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains(word));
    }

    /** Empty for an optional column that is not there. */
    public String text(Row row, String column) {
        return has(column) ? row.cell(header.indexOf(column)) : "";
    }

    /** In the column's unit. {@code subject} names the row in a message, such as "(section 3, point 2)"; it may be empty. */
    public double number(Row row, String column, String subject) {
        return number(row, column, onlyUnitOf(column), subject);
    }

    /** For a column with several units, of which the row decides. */
    public double number(Row row, String column, ColumnUnit wanted, String subject) {
        Column declared = columns.get(column);
        double written = written(row, column, subject);
        double value = written
                * (stated(row, declared, wanted)
                                .or(declared::unstated)
                                .orElse(wanted)
                                .size()
                        / wanted.size());
        if (Math.abs(value * wanted.size()) > wanted.quantity().largest) {
            throw cellFault(row, column, subject, ", which is too large for any part; a decimal mark may be lost");
        }
        return Math.abs(value) < LEAST_SIZE ? 0 : value;
    }

    public InputException fault(Row row, String cause) {
        return new InputException(file.path() + ": " + line(row) + ": " + cause);
    }

    /** Names the row in any fault of the work. */
    public <T> T at(Row row, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw fault(row, String.valueOf(fault.getMessage()));
        }
    }

    public String line(Row row) {
        return sheet.place(row);
    }

    private void requireOnePlaceEach() {
        if (!header.doubled().isEmpty()) {
            String first = header.doubled().get(0);
            throw new InputException(line(header.row()) + ": "
                    + unmapped().map(cause -> cause + ", and ").orElse("") + "more than one column is headed "
                    + Texts.listed(header.doubled()) + " ("
                    + Texts.listed(header.placesOf(first).stream()
                            .map(place -> Texts.quoted(header.row().cell(place)))
                            .toList())
                    + "); rename one, or choose " + Choice.COLUMNS_WHERE_OFFERED.named() + ", as in " + first + "="
                    + (header.indexOf(first) + 1));
        }
        Map<Integer, String> taken = new HashMap<>();
        for (Column column : header.columns()) {
            int place = header.indexOf(column.name());
            String other = taken.put(place, column.name());
            if (other != null) {
                throw new InputException(other + " and " + column.name() + " would both be read from column "
                        + (place + 1) + "; map each to its own");
            }
        }
    }

    private Optional<String> unmapped() {
        return header.unmapped().stream()
                .findFirst()
                .map(heading -> "there is no column headed " + Texts.quoted(heading));
    }

    private ColumnUnit onlyUnitOf(String column) {
        List<ColumnUnit> declared = columns.get(column).units();
        if (declared.size() != 1) {
            throw new IllegalStateException("Column " + column + " does not declare one unit");
        }
        return declared.get(0);
    }

    private Optional<ColumnUnit> stated(Row row, Column column, ColumnUnit wanted) {
        return at(row, () -> units.of(row, column, wanted));
    }

    private double written(Row row, String column, String subject) {
        String cell = text(row, column);
        OptionalDouble plain = commasLessPoints > 0 ? OptionalDouble.empty() : Decimals.parse(cell);
        if (plain.isPresent()) {
            return plain.getAsDouble();
        }
        if (Cells.mayMeanThousands(cell) && (cell.contains(",") ? commasLessPoints < 0 : commasLessPoints > 0)) {
            throw cellFault(
                    row,
                    column,
                    subject,
                    ", but the other numbers use another decimal mark, so it may mean thousands; write it like the others");
        }
        return Cells.number(cell).orElseThrow(() -> cellFault(row, column, subject, ", which is not a number"));
    }

    private InputException cellFault(Row row, String column, String subject, String comment) {
        String cell = text(row, column);
        return fault(
                row,
                (subject.isEmpty() ? column : column + " of " + subject)
                        + (cell.isEmpty() ? " is empty" : " is " + Texts.quoted(cell) + comment));
    }
}
