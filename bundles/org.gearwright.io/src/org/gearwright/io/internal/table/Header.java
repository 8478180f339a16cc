package org.gearwright.io.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Where the wanted columns stand, if one row is the header. A table without one has a row of no cells here. */
final class Header {
    private static final List<String> UNIT_COLUMN = List.of("unit", "units", "uom", "einheit");

    private final Row row;
    private final TableForm form;
    private final List<Heading> headings;
    private final Map<String, List<Integer>> placesByColumn = new LinkedHashMap<>();

    Header(Row row, TableForm form) {
        this(row, form, Map.of());
    }

    /** {@code inferred} gives the places of columns that no heading names. */
    Header(Row row, TableForm form, Map<String, List<Integer>> inferred) {
        this.row = row;
        this.form = form;
        headings = headingsOf(row);
        for (Column column : form.columns()) {
            // A mapping serves all files of a job, so one that has the usual headings still reads.
            List<Integer> places = mapped(column);
            places = places.isEmpty() ? placesOf(List.of(column.name())) : places;
            places = places.isEmpty() ? placesOf(column.aliases()) : places;
            placesByColumn.put(
                    column.name(), places.isEmpty() ? inferred.getOrDefault(column.name(), List.of()) : places);
        }
    }

    static List<Heading> headingsOf(Row row) {
        return row.cells().stream().limit(Row.MOST_COLUMNS).map(Heading::of).toList();
    }

    Row row() {
        return row;
    }

    TableForm form() {
        return form;
    }

    List<String> missing() {
        return form.columns().stream()
                .filter(column -> column.isRequired() && !has(column.name()))
                .map(Column::name)
                .toList();
    }

    List<String> doubled() {
        return placesByColumn.keySet().stream()
                .filter(name -> placesByColumn.get(name).size() > 1)
                .toList();
    }

    /** The headings that the user named, and that are not there. */
    List<String> unmapped() {
        return form.columns().stream()
                .filter(column -> form.renamed().containsKey(column.name())
                        && mapped(column).isEmpty())
                .map(column -> form.renamed().getOrDefault(column.name(), ""))
                .toList();
    }

    /** The wanted columns that are there. */
    List<Column> columns() {
        return form.columns().stream().filter(column -> has(column.name())).toList();
    }

    boolean has(String column) {
        return !placesByColumn.getOrDefault(column, List.of()).isEmpty();
    }

    List<Integer> placesOf(String column) {
        return placesByColumn.get(column);
    }

    int indexOf(String column) {
        return placesByColumn.get(column).get(0);
    }

    Heading headingOf(String column) {
        return indexOf(column) < headings.size() ? headings.get(indexOf(column)) : new Heading("", "");
    }

    /** A column that gives each row's unit. */
    OptionalInt unitColumn() {
        return placesOf(UNIT_COLUMN).stream().mapToInt(Integer::intValue).findFirst();
    }

    /** "Lift (mm)" picks one of two lifts that differ only in their unit. */
    private List<Integer> mapped(Column column) {
        String mapped = form.renamed().get(column.name());
        if (mapped == null) {
            return List.of();
        }
        OptionalInt position = form.positionOf(column.name());
        if (position.isPresent()) {
            return List.of(position.getAsInt());
        }
        List<Integer> exact = placesWhere(Heading.of(mapped)::equals);
        return exact.isEmpty() ? placesOf(List.of(mapped)) : exact;
    }

    private List<Integer> placesOf(List<String> names) {
        List<String> keys = names.stream().map(name -> Heading.of(name).key()).toList();
        return placesWhere(heading -> keys.contains(heading.key()));
    }

    private List<Integer> placesWhere(Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(i -> test.test(headings.get(i)))
                .boxed()
                .toList();
    }
}
