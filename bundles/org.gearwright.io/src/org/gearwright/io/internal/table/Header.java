package org.gearwright.io.internal.table;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where the wanted columns stand in one row, if that row is the header. */
final class Header {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?)(?:\\s*[(\\[]([^)\\]]*)[)\\]]|[\\s_/]+(mm|in|inch|inches|um|μm|cm|m))");
    private static final int LONGEST_HEADING = 80;

    private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{N}]");

    private record Heading(String key, String unit) {
        static Heading of(String cell) {
            String text = cell.length() > LONGEST_HEADING
                    ? ""
                    : Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            Matcher matcher = WITH_UNIT.matcher(text);
            return matcher.matches()
                    ? new Heading(key(matcher.group(1)), matcher.group(matcher.group(2) != null ? 2 : 3))
                    : new Heading(key(text), "");
        }

        private static String key(String name) {
            return NOT_IN_KEY.matcher(name).replaceAll("");
        }
    }

    private final Row row;
    private final List<Heading> headings;
    private final Map<String, List<Integer>> placesByColumn = new LinkedHashMap<>();

    /** {@code renamed} gives the heading of each column that the user has mapped. */
    Header(Row row, List<Column> columns, Map<String, String> renamed) {
        this.row = row;
        headings = row.cells().stream().limit(Row.MOST_COLUMNS).map(Heading::of).toList();
        for (Column column : columns) {
            String mapped = renamed.get(column.name());
            // A mapping serves all files of a job, so one that has the usual headings still reads.
            List<Integer> places = mapped == null ? List.of() : placesOf(List.of(mapped));
            places = places.isEmpty() ? placesOf(List.of(column.name())) : places;
            placesByColumn.put(column.name(), places.isEmpty() ? placesOf(column.aliases()) : places);
        }
    }

    Row row() {
        return row;
    }

    List<String> missing() {
        return placesByColumn.keySet().stream()
                .filter(name -> placesByColumn.get(name).isEmpty())
                .toList();
    }

    List<String> doubled() {
        return placesByColumn.keySet().stream()
                .filter(name -> placesByColumn.get(name).size() > 1)
                .toList();
    }

    Set<String> columns() {
        return placesByColumn.keySet();
    }

    int indexOf(String column) {
        return placesByColumn.get(column).get(0);
    }

    /** What the heading gives in brackets or as a suffix; empty if nothing. */
    String unitOf(String column) {
        return headings.get(indexOf(column)).unit;
    }

    private List<Integer> placesOf(List<String> names) {
        List<String> keys = names.stream().map(name -> Heading.of(name).key).toList();
        return IntStream.range(0, headings.size())
                .filter(i -> keys.contains(headings.get(i).key))
                .boxed()
                .toList();
    }
}
