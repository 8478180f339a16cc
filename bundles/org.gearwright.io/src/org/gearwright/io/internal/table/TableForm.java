package org.gearwright.io.internal.table;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/**
 * The table that a reader looks for.
 *
 * @param renamed the file's own heading, or the position from 1, for any column that it names in another way
 * @param isRowName for a table whose first wanted column holds names: a row with such a name is data, even without a number
 */
public record TableForm(
        List<Column> columns, Map<String, String> renamed, Predicate<String> isRowName, Inference inference) {
    /** Finds columns that no heading names. */
    @FunctionalInterface
    public interface Inference {
        /**
         * The places, from 0, that each column may have; none where the table does not show.
         *
         * @param headings empty if there is no header
         * @param rows the first rows of data, all of one width
         */
        Map<String, List<Integer>> places(List<Heading> headings, List<Row> rows);
    }

    public static TableForm of(List<Column> columns) {
        return new TableForm(columns, Map.of(), name -> false, (headings, rows) -> Map.of());
    }

    /** Refuses a mapping of a column that no table of the job has. */
    public static void requireKnown(Map<String, String> renamed, List<String> known) {
        for (String name : renamed.keySet()) {
            if (!known.contains(name)) {
                throw new InputException(
                        "there is no column " + Texts.quoted(name) + " to map; the columns are " + Texts.listed(known));
            }
        }
    }

    public TableForm mapping(Map<String, String> headings) {
        return new TableForm(columns, headings, isRowName, inference);
    }

    public TableForm withRowNames(Predicate<String> names) {
        return new TableForm(columns, renamed, names, inference);
    }

    public TableForm inferring(Inference other) {
        return new TableForm(columns, renamed, isRowName, other);
    }

    /** From 0, if the user gave the column by its position. */
    OptionalInt positionOf(String column) {
        String mapped = renamed.getOrDefault(column, "").strip();
        return mapped.matches("[1-9]\\d{0,2}") ? OptionalInt.of(Integer.parseInt(mapped) - 1) : OptionalInt.empty();
    }

    /** The required columns that only a heading can name. */
    long headedCount() {
        return columns.stream()
                .filter(column ->
                        column.isRequired() && positionOf(column.name()).isEmpty())
                .count();
    }
}
