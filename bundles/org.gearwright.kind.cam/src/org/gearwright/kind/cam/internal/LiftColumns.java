package org.gearwright.kind.cam.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gearwright.io.internal.table.Cells;
import org.gearwright.io.internal.table.ColumnUnit;
import org.gearwright.io.internal.table.Heading;
import org.gearwright.io.internal.table.Row;

/** Tells the columns of a lift table by the words that engine people use. */
final class LiftColumns {
    static final String ANGLE = "angle";
    static final String LIFT = "lift";

    /** The lift after the nose, in a table that lists both flanks against one angle. */
    static final String CLOSING = "closing";

    private static final Predicate<String> NAMES_ANGLE = finder(
            "angle|winkel|degree|rotation|theta|crank|转角|角度|^(grad)?(cam(shaft)?|cad?|kw|nw|phi|[θφα])(deg|pos|position)?$");
    private static final Predicate<String> NAMES_LIFT = finder(
            "lift|hub|erhebung|displacement|rise|stroke|travel|升程|^(intake|inlet|exhaust|tappet|lobe|follower|valve|opening|closing|disp|h|s)(pos|position|height|motion|side|flank)?$");
    private static final Predicate<String> NAMES_OTHER =
            finder("(?<!tra|val)vel|acc|jerk|rate|geschw|beschl|pressure|radius|time|^[rt]$");
    private static final Predicate<String> NAMES_CRANK = finder("crank|kurbel|曲轴");
    private static final Predicate<String> ABBREVIATES_CRANK = finder("(?<!\\p{L})(deg|grad)?(cad?|kw)(?!\\p{L})");

    private LiftColumns() {}

    /** "CA" is the crank angle, unless the cam is named beside it. */
    static boolean saysCrank(String caption) {
        return NAMES_CRANK.test(caption) || ABBREVIATES_CRANK.test(caption) && !caption.contains("cam");
    }

    /** A heading that is only a unit, or none at all, says nothing against it. */
    static boolean mayNameLift(String key) {
        return key.isEmpty() || NAMES_LIFT.test(key) || ColumnUnit.named(key).isPresent();
    }

    /** A table with both the cam's and the crank's angle is read by the cam's. */
    static Map<String, List<Integer>> places(List<Heading> headings, List<Row> rows) {
        if (headings.isEmpty()) {
            return byOrder(rows);
        }
        List<Integer> plain = IntStream.range(0, headings.size())
                .filter(i -> !NAMES_OTHER.test(headings.get(i).key())
                        && !headings.get(i).unit().matches(".*\\p{L}/\\p{L}.*"))
                .boxed()
                .toList();
        List<Integer> lifts = among(plain, headings, NAMES_LIFT);
        List<Integer> angles = among(plain, headings, NAMES_ANGLE.and(NAMES_LIFT.negate()));
        List<Integer> ofCam = angles.stream()
                .filter(i ->
                        !saysCrank(headings.get(i).key() + " " + headings.get(i).unit()))
                .toList();
        List<Integer> angle = ofCam.isEmpty() ? angles : ofCam;
        List<Integer> opening = among(lifts, headings, finder("open"));
        List<Integer> closing = among(lifts, headings, finder("clos"));
        if (lifts.size() == 2 && opening.size() == 1 && closing.size() == 1) {
            return Map.of(ANGLE, angle, LIFT, opening, CLOSING, closing);
        }
        if (headings.size() == 2
                && plain.size() == 2
                && !angle.contains(1)
                && !lifts.contains(0)
                && stepsEvenly(rows, 0)) {
            return byOrder(rows);
        }
        return Map.of(ANGLE, angle, LIFT, lifts);
    }

    private static Map<String, List<Integer>> byOrder(List<Row> rows) {
        int width = rows.get(0).width();
        boolean numbered = width == 3
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(0).equals("" + (i + 1)))
                && stepsEvenly(rows, 1);
        return width == 2 || numbered ? Map.of(ANGLE, List.of(width - 2), LIFT, List.of(width - 1)) : Map.of();
    }

    /** As angles do, and a lift, its velocity or a profile's x does not. */
    private static boolean stepsEvenly(List<Row> rows, int place) {
        double[] values = rows.stream()
                .mapToDouble(row -> Cells.number(row.cell(place)).orElse(Double.NaN))
                .toArray();
        return values.length > 2
                && values[1] > values[0]
                && IntStream.range(2, values.length)
                        .allMatch(i -> Math.abs((values[i] - values[i - 1]) / (values[1] - values[0]) - 1) < 0.05);
    }

    private static List<Integer> among(List<Integer> places, List<Heading> headings, Predicate<String> key) {
        return places.stream().filter(i -> key.test(headings.get(i).key())).toList();
    }

    private static Predicate<String> finder(String pattern) {
        return Pattern.compile(pattern).asPredicate();
    }
}
