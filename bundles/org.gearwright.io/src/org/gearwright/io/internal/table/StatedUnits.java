package org.gearwright.io.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.table.ColumnUnit.Quantity;

/** The units that a table states: in its headings, in a row under them, in a column 'unit', or in a title such as "Units: inch". */
final class StatedUnits {
    private static final Pattern TITLE = Pattern.compile(
            "(?:.*\\W)?(?:units?|einheit(?:en)?|dimensions|coordinates|lengths|values|points|data|all)(?:\\s+are)?(?:\\s*[:=]\\s*|\\s+in\\s+|\\s+)"
                    + "[(\\[]?([^\\s,;()\\[\\]]+)[)\\]]?\\s*(?:[,;].*)?");
    private static final Pattern NAMED_IN_TITLE = Pattern.compile("(\\p{L}+)(?: is| are)? in ([\\p{L}/]+)");

    /** After a number, as in "probe 2 mm", a unit is that number's. */
    private static final Pattern MENTIONED = Pattern.compile(
            "(?<![\\p{L}\\d/]|\\d[ -])(?:inch(?:es)?|zoll|thou|mm|millimet(?:re|er)s?|(?<=[(\\[])in(?=[)\\]])|(?<=units?[:=] ?)in)(?![\\p{L}/])");

    private static final int LONGEST_TITLE = 200;

    private final Sheet sheet;
    private final Header header;
    private final List<Column> numeric;
    private final OptionalInt unitColumn;
    private final Map<String, String> written = new HashMap<>();
    private final Map<List<Object>, Optional<ColumnUnit>> resolved = new HashMap<>();

    StatedUnits(Sheet sheet, Header header) {
        this.sheet = sheet;
        this.header = header;
        numeric = header.columns().stream().filter(Column::holdsNumbers).toList();
        unitColumn = header.unitColumn();
        numeric.forEach(column ->
                written.put(column.name(), header.headingOf(column.name()).unit()));
    }

    /**
     * Takes a row without numbers as a row of units, if it is one.
     *
     * @param underHeader false once there is data, whose unit cannot change any more
     */
    boolean takeRow(Row row, boolean underHeader) {
        if (row.cells().stream().noneMatch(Heading::isUnit)
                && !row.cells().stream().allMatch(cell -> cell.matches("|\\[.*]|\\(\\S*\\)"))) {
            return false;
        }
        Map<Column, String> units = unitsIn(row);
        for (Column column : numeric) {
            String unit = Heading.unbracket(units.getOrDefault(column, ""));
            String before = written.get(column.name());
            if (unit.matches("[-–1]*") || same(unit, before)) {
                continue;
            }
            if (!underHeader || !before.isEmpty()) {
                throw new InputException(sheet.place(row) + ": column " + column.name() + " is in " + Texts.quoted(unit)
                        + " here, but " + (before.isEmpty() ? "has no unit" : "in " + Texts.quoted(before))
                        + " above; a column has one unit");
            }
            written.put(column.name(), unit);
        }
        return !units.isEmpty();
    }

    /** Fills in what the headings leave open, and refuses a unit that does not suit its column. */
    void settle(List<Row> titles) {
        List<Column> measured = numeric.stream().filter(Column::isMeasured).toList();
        List<String> shared = measured.stream()
                .map(column -> written.get(column.name()))
                .filter(unit -> !unit.isEmpty())
                .toList();
        if (!shared.isEmpty() && shared.size() < measured.size()) {
            if (!shared.stream().allMatch(unit -> same(unit, shared.get(0)))) {
                throw new InputException(
                        Texts.listed(measured.stream().map(Column::name).toList())
                                + " are headed with different units, and one with none");
            }
            measured.forEach(column -> written.put(column.name(), shared.get(0)));
        }
        titles.forEach(this::takeTitle);
        numeric.stream()
                .filter(column -> column.units().size() == 1)
                .forEach(column ->
                        resolve(column, written(column), column.units().get(0)));
    }

    /** Words in a title may be meant as the unit, and so may a comment where two files were joined. Neither is obeyed. */
    List<String> doubts(List<Row> titles, List<Row> laterComments) {
        for (Column column : numeric) {
            if (column.isMeasured() && column.units().contains(ColumnUnit.MILLIMETRE) && unitColumn.isEmpty()) {
                ColumnUnit used =
                        ColumnUnit.named(written(column)).or(column::unstated).orElse(ColumnUnit.MILLIMETRE);
                return Stream.concat(
                                written(column).isEmpty() ? titles.stream() : Stream.empty(), laterComments.stream())
                        .filter(row -> used.quantity() == Quantity.LENGTH && mentionsOnlyOtherUnits(row, used))
                        .limit(1)
                        .map(row -> sheet.quoted(row)
                                + " names another unit than the numbers are read in; if it is theirs, put it in the heading, as in '"
                                + column.name() + " [in]'")
                        .toList();
            }
        }
        return List.of();
    }

    private static boolean mentionsOnlyOtherUnits(Row row, ColumnUnit used) {
        List<ColumnUnit> mentioned = MENTIONED
                .matcher(textOf(row))
                .results()
                .flatMap(word -> ColumnUnit.named(word.group()).stream())
                .toList();
        return !mentioned.isEmpty() && !mentioned.contains(used);
    }

    private static String textOf(Row title) {
        String joined = String.join(" ", title.cells());
        return joined.length() > LONGEST_TITLE ? "" : ColumnUnit.folded(joined);
    }

    /** For the whole column, as written; empty if there is none. */
    String written(Column column) {
        return written.getOrDefault(column.name(), "");
    }

    /** The unit that the file states for one cell. Throws if it is unknown or of another quantity. */
    Optional<ColumnUnit> of(Row row, Column column, ColumnUnit wanted) {
        String own = column.isMeasured() && unitColumn.isPresent() ? row.cell(unitColumn.getAsInt()) : "";
        Optional<ColumnUnit> ofColumn = resolve(column, written(column), wanted);
        if (own.isEmpty()) {
            return ofColumn;
        }
        Optional<ColumnUnit> ofRow = resolve(column, Heading.unbracket(own), wanted);
        if (ofColumn.isPresent() && !ofColumn.equals(ofRow)) {
            throw new InputException("the row's unit is " + Texts.quoted(own) + ", but column " + column.name()
                    + " is in " + Texts.quoted(written(column)));
        }
        return ofRow;
    }

    /** Between spaces, columns without a unit leave no cell. Empty if the row is only a remark with a word like "in". */
    private Map<Column, String> unitsIn(Row row) {
        List<Column> dimensioned = numeric.stream()
                .filter(Column::hasDimension)
                .sorted(Comparator.comparingInt(column -> header.indexOf(column.name())))
                .toList();
        Map<Column, String> units = new HashMap<>();
        if (sheet.keepsEmptyCells() || row.width() == header.row().width()) {
            dimensioned.forEach(column -> units.put(column, row.cell(header.indexOf(column.name()))));
            boolean any = units.values().stream().anyMatch(cell -> Heading.isUnit(cell) || cell.matches("[(\\[].*"));
            return any ? units : Map.of();
        }
        List<String> words = row.cells().stream()
                .filter(cell -> !Heading.unbracket(cell).matches("[-–1#]*"))
                .toList();
        if (words.isEmpty() || !words.stream().allMatch(word -> Heading.isUnit(word) || word.startsWith("["))) {
            return Map.of();
        }
        if (words.stream().distinct().count() == 1) {
            Optional<ColumnUnit> unit = ColumnUnit.named(Heading.unbracket(words.get(0)));
            dimensioned.stream()
                    .filter(column -> unit.isEmpty() || column.holds(unit.get().quantity()))
                    .forEach(column -> units.put(column, words.get(0)));
        } else if (words.size() == dimensioned.size()) {
            dimensioned.forEach(column -> units.put(column, words.get(dimensioned.indexOf(column))));
        } else {
            throw new InputException(sheet.place(row)
                    + ": it is not clear which unit belongs to which column; put each in its heading, as in 'x [mm]'");
        }
        return units;
    }

    /** A title speaks of the table's ordinary lengths or angles, and not of a column that is in µm anyway. */
    private void takeTitle(Row row) {
        String text = textOf(row);
        NAMED_IN_TITLE.matcher(text).results().forEach(phrase -> takeNamed(phrase.group(1), phrase.group(2)));
        Matcher title = TITLE.matcher(text);
        if (!title.matches()) {
            return;
        }
        ColumnUnit.named(title.group(1))
                .filter(unit -> numeric.stream()
                        .noneMatch(column -> unit.size() != 1 && column.units().contains(unit)))
                .ifPresent(unit -> numeric.stream()
                        .filter(column -> written(column).isEmpty()
                                && !(column.isMeasured() && unitColumn.isPresent())
                                && column.units().contains(new ColumnUnit(unit.quantity(), 1)))
                        .forEach(column -> written.put(column.name(), title.group(1))));
    }

    /** A unit that a title gives for one of the measured columns, as in "x, y and z in inches", serves them all. */
    private void takeNamed(String name, String unit) {
        numeric.stream()
                .filter(column -> name.equalsIgnoreCase(column.name()) || name.equalsIgnoreCase(column.name() + "s"))
                .flatMap(
                        column -> column.isMeasured() ? numeric.stream().filter(Column::isMeasured) : Stream.of(column))
                .filter(column -> written(column).isEmpty()
                        && ColumnUnit.named(unit)
                                .filter(known -> column.holds(known.quantity()))
                                .isPresent())
                .forEach(column -> written.put(column.name(), unit));
    }

    private Optional<ColumnUnit> resolve(Column column, String text, ColumnUnit wanted) {
        return text.isEmpty()
                ? Optional.empty()
                : resolved.computeIfAbsent(List.of(column.name(), text, wanted), key -> suited(column, text, wanted));
    }

    private static Optional<ColumnUnit> suited(Column column, String text, ColumnUnit wanted) {
        List<Optional<ColumnUnit>> named =
                ColumnUnit.named(text).isPresent() || column.units().size() == 1
                        ? List.of(ColumnUnit.named(text))
                        : Arrays.stream(text.split("\\s*(?:\\b(?:or|and|resp|bzw)\\b\\.?|[,;|&]|/(?!m\\b))\\s*|\\s+"))
                                .filter(word -> !word.isEmpty())
                                .map(ColumnUnit::named)
                                .toList();
        List<ColumnUnit> known = named.stream().flatMap(Optional::stream).toList();
        if (!column.hasDimension()
                && known.stream()
                        .allMatch(unit -> unit.quantity() == Quantity.LENGTH && column.holds(Quantity.DIRECTION))) {
            return Optional.empty();
        }
        List<ColumnUnit> fitting = known.stream()
                .filter(unit -> unit.quantity() == wanted.quantity())
                .toList();
        if (known.size() == named.size() && fitting.size() == 1) {
            return Optional.of(fitting.get(0));
        }
        // Over a column of shifts and tilts, "µm" is short for "µm or µrad".
        if (!known.isEmpty() && known.size() == named.size() && column.units().containsAll(known)) {
            return Optional.empty();
        }
        throw new InputException("column " + column.name() + " is in " + Texts.quoted(text) + "; it must "
                + (column.hasDimension() ? "be in " : "have ") + wanted.quantity().offered);
    }

    private static boolean same(String one, String other) {
        return one.equalsIgnoreCase(other)
                || ColumnUnit.named(one).isPresent() && ColumnUnit.named(one).equals(ColumnUnit.named(other));
    }
}
