package org.gearwright.report.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.report.internal.drawing.Drawing;

/** A chart's numbers as a table, unrounded: a column for each curve, after a column for its x unless the curve before has the same. */
public final class ChartTable {
    private record Column(String heading, double[] values) {}

    private ChartTable() {}

    /** With a comma for a CSV file, or a tab for the clipboard. */
    public static String of(Drawing chart, char separator) {
        List<Column> columns = new ArrayList<>();
        Optional<Drawing.Series> before = Optional.empty();
        for (Drawing.Series series : chart.series()) {
            if (before.filter(last -> last.xLabel().equals(series.xLabel()) && Arrays.equals(last.x(), series.x()))
                    .isEmpty()) {
                columns.add(new Column(series.xLabel(), series.x()));
            }
            columns.add(new Column(
                    series.name().isEmpty() ? series.yLabel() : series.name() + ": " + series.yLabel(), series.y()));
            before = Optional.of(series);
        }
        int rows =
                columns.stream().mapToInt(column -> column.values.length).max().orElse(0);
        return Stream.concat(
                        Stream.of(columns.stream().map(column -> asText(column.heading, separator))),
                        IntStream.range(0, rows)
                                .mapToObj(row -> columns.stream()
                                        .map(column -> row < column.values.length && Double.isFinite(column.values[row])
                                                ? Decimals.exact(column.values[row])
                                                : "")))
                .map(cells -> cells.collect(Collectors.joining(String.valueOf(separator), "", "\n")))
                .collect(Collectors.joining());
    }

    /** A heading may hold a user's words, which a spreadsheet must not take for a formula. */
    private static String asText(String heading, char separator) {
        String text = heading.replaceAll("\\s+", " ").strip().replaceFirst("^[=+@-]", "'$0");
        return text.indexOf(separator) >= 0 || text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
