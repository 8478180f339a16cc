package org.gearwright.io.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table that is known by its numbers, as its headings are missing or unusual.
 *
 * @param heading the row of words above the numbers; a row of no cells if there is none
 * @param mayBeRemark whether that row is a comment, and so need not be a header at all
 * @param sample the first rows of numbers, which all have {@code width} cells
 * @param score is higher under the separator that gives more numbers and fewer other cells
 */
record NumberBlock(Row heading, boolean mayBeRemark, List<Row> sample, int width, long score) {
    static Optional<NumberBlock> of(Sheet sheet) {
        List<Row> rows = sheet.rows()
                .subList(0, Math.min(2 * Sheet.MOST_TITLE_ROWS, sheet.rows().size()));
        Optional<List<Row>> commonest =
                rows.stream().filter(NumberBlock::isData).collect(Collectors.groupingBy(Row::width)).values().stream()
                        .reduce((one, other) -> other.size() >= one.size() ? other : one);
        return commonest.map(sample -> {
            int width = sample.get(0).width();
            int first = IntStream.range(0, rows.size())
                    .filter(i -> isData(rows.get(i)) || isDamagedData(rows.get(i), width))
                    .findFirst()
                    .orElseThrow();
            Row heading = headingAbove(sheet, first, width)
                    .orElseGet(() -> new Row(rows.get(first).number() - 1, List.of()));
            long numbers = sample.stream().mapToLong(NumberBlock::numbersIn).sum();
            boolean comment = rows.stream().anyMatch(row -> row.number() == heading.number() && isComment(row));
            return new NumberBlock(
                    heading,
                    comment && !namesUnit(heading),
                    sample,
                    width,
                    2 * (2 * numbers - (long) width * sample.size()) + Math.min(1, heading.width()));
        });
    }

    /** Lacks the columns that neither the form's mapping nor its inference finds. */
    Header headerFor(TableForm form) {
        boolean named = heading.width() > 0 && !isUnits(heading);
        // Columns that the user has begun to give by position are not mixed with guessed ones.
        boolean positioned = !named
                && form.columns().stream()
                        .anyMatch(column -> form.positionOf(column.name()).isPresent());
        Map<String, List<Integer>> inferred =
                form.inference().places(named ? Header.headingsOf(heading) : List.of(), sample);
        boolean agrees = form.columns().stream()
                .allMatch(column -> form.positionOf(column.name()).stream()
                        .allMatch(place -> List.of(place).equals(inferred.get(column.name()))));
        Header header = new Header(heading, form, positioned && !agrees ? Map.of() : inferred);
        return mayBeRemark && !header.missing().isEmpty()
                ? new NumberBlock(new Row(heading.number(), List.of()), false, sample, width, score).headerFor(form)
                : header;
    }

    private static Optional<Row> headingAbove(Sheet sheet, int first, int width) {
        Optional<Row> units = Optional.empty();
        for (int i = first - 1; i >= Math.max(0, first - 3); i--) {
            Row row = sheet.rows().get(i).withoutCommentMark(width);
            if (isUnits(row)) {
                units = row.width() == width ? Optional.of(row) : units;
            } else if (row.cells().stream().anyMatch(cell -> cell.matches("(?s).*\\p{L}.*"))) {
                return row.width() == width && numbersIn(row) == 0 && !isStatement(row) ? Optional.of(row) : units;
            }
        }
        return units;
    }

    /** Such as "# Units: inch", which may have as many words as there are columns. */
    private static boolean isStatement(Row row) {
        return row.cells().stream().anyMatch(cell -> cell.matches(".*[:=]|in"))
                && !row.cell(row.width() - 1).endsWith(":");
    }

    private static boolean namesUnit(Row row) {
        return Header.headingsOf(row).stream().anyMatch(heading -> Heading.isUnit(heading.unit()));
    }

    private static boolean isUnits(Row row) {
        return row.cells().stream().anyMatch(Heading::isUnit)
                && row.cells().stream().allMatch(cell -> cell.matches("\\W*") || Heading.isUnit(cell));
    }

    /** One cell may be a label. */
    private static boolean isData(Row row) {
        long numbers = numbersIn(row);
        return numbers >= 2 && numbers >= row.width() - 1 && !isComment(row);
    }

    private static boolean isComment(Row row) {
        return row.cell(0).matches("(?s)(#|//|;|%|!).*");
    }

    /** Such as "NaN NaN NaN" or "1.5 ? ?", which must not pass for a title or a header. */
    private static boolean isDamagedData(Row row, int width) {
        long different = row.cells().stream().skip(width > 3 ? 1 : 0).distinct().count();
        return row.width() == width
                && (Cells.isNumber(row.cell(0))
                        || different == 1 && !isUnits(row)
                        || row.cells().stream().anyMatch(cell -> cell.matches("(?i)nan|n/a")));
    }

    private static long numbersIn(Row row) {
        return row.cells().stream()
                .limit(Row.MOST_COLUMNS)
                .filter(Cells::isNumber)
                .count();
    }
}
