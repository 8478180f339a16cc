package org.gearwright.io.internal.points;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gearwright.io.internal.table.Cells;
import org.gearwright.io.internal.table.Heading;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.TableForm;

/**
 * The columns of points that have no header: a running number or a label, or a section and a point, or neither; then
 * the coordinates; then perhaps a normal. Each is accepted only where the numbers show it: indices are whole, and
 * normals have length 1. A file with any other column is left to the user's mapping.
 *
 * @param mayBePlane whether x and y alone will do
 */
public record PointLayout(boolean mayBePlane) implements TableForm.Inference {
    private static final List<String> NAMES = List.of("x", "y", "z");
    private static final String BESIDE_AXIS = "(act(ual)?|meas(ured)?|ist|pos(ition)?|coord(inate)?s?|point|value)?";
    private static final double NORMAL_LENGTH_TOLERANCE = 0.02;
    private static final double MOST_ODD_NORMALS = 0.1;

    @Override
    public Map<String, List<Integer>> places(List<Heading> headings, List<Row> rows) {
        if (!headings.isEmpty()) {
            return byHeadings(headings);
        }
        int width = rows.get(0).width();
        // The more that a reading explains, the less it can be chance.
        for (boolean normals : new boolean[] {true, false}) {
            for (int indices : new int[] {1, 2, 0}) {
                int axes = (width - indices) / (normals ? 2 : 1);
                if (indices + axes * (normals ? 2 : 1) == width
                        && (axes == 3 || axes == 2 && mayBePlane)
                        && areIndices(rows, indices)
                        && areNumbers(rows, indices, width)
                        && (!normals || areNormals(rows, indices + axes, width))) {
                    return places(indices, axes, normals);
                }
            }
        }
        return Map.of();
    }

    /** Such as "X act" and "X-coord". Beside nominal values, the user must say which are meant. */
    private static Map<String, List<Integer>> byHeadings(List<Heading> headings) {
        Map<String, List<Integer>> places = new HashMap<>();
        if (headings.stream().noneMatch(heading -> heading.key().matches(".*(nom|soll|theo|target).*"))) {
            NAMES.forEach(name -> places.put(
                    name,
                    IntStream.range(0, headings.size())
                            .filter(i -> headings.get(i).key().matches(BESIDE_AXIS + name + BESIDE_AXIS))
                            .boxed()
                            .toList()));
        }
        return places;
    }

    private static Map<String, List<Integer>> places(int indices, int axes, boolean normals) {
        Map<String, List<Integer>> places = new HashMap<>();
        if (indices == 2) {
            places.put("section", List.of(0));
            places.put("point", List.of(1));
        }
        for (int axis = 0; axis < axes; axis++) {
            places.put(NAMES.get(axis), List.of(indices + axis));
            if (normals) {
                places.put("n" + NAMES.get(axis), List.of(indices + axes + axis));
            }
        }
        return places;
    }

    private static boolean areIndices(List<Row> rows, int count) {
        if (count == 1
                && rows.stream().allMatch(row -> Cells.number(row.cell(0)).isEmpty())) {
            return true;
        }
        if (!IntStream.range(0, count)
                .allMatch(
                        place -> Arrays.stream(column(rows, place)).allMatch(value -> value % 1 == 0 && value >= 0))) {
            return false;
        }
        if (count == 2) {
            return rows.stream()
                            .map(row -> row.cells().subList(0, 2))
                            .distinct()
                            .count()
                    == rows.size();
        }
        double[] first = column(rows, 0);
        boolean rises = IntStream.range(1, first.length).allMatch(i -> first[i] > first[i - 1]);
        boolean writtenWhole = rows.stream().allMatch(row -> row.cell(0).matches("\\d+"))
                && rows.stream().anyMatch(row -> row.cell(1).matches(".*[.,].*"));
        return count == 0 || rises || writtenWhole;
    }

    private static boolean areNumbers(List<Row> rows, int from, int to) {
        return IntStream.range(from, to)
                .allMatch(place -> Arrays.stream(column(rows, place)).anyMatch(Double::isFinite));
    }

    private static boolean areNormals(List<Row> rows, int from, int to) {
        double[] squares = rows.stream()
                .mapToDouble(row -> IntStream.range(from, to)
                        .mapToDouble(
                                place -> Math.pow(Cells.number(row.cell(place)).orElse(0), 2))
                        .sum())
                .toArray();
        long odd = Arrays.stream(squares)
                .filter(square -> Math.abs(Math.sqrt(square) - 1) > NORMAL_LENGTH_TOLERANCE)
                .count();
        // A scanner that knows no normals writes zeros.
        return odd <= MOST_ODD_NORMALS * rows.size()
                || to - from == 3 && Arrays.stream(squares).allMatch(square -> square == 0);
    }

    private static double[] column(List<Row> rows, int place) {
        return rows.stream()
                .mapToDouble(row -> Cells.number(row.cell(place)).orElse(Double.NaN))
                .toArray();
    }
}
