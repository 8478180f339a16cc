package org.gearwright.tasks.internal.cams;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.motion.CamMotion.Knot;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.ColumnUnit;
import org.gearwright.io.internal.table.Heading;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableForm;
import org.gearwright.io.internal.table.TableReader;

/**
 * A table of lifts, as its file has it.
 *
 * @param knots by rising cam angle, over at most 360°; lifts are millimetres or degrees of swing, as the follower moves
 * @param lastDigit the step to which the lifts are rounded, in their unit
 * @param crank whether the file's angles were halved
 */
record LiftTable(InputFile file, List<Knot> knots, double lastDigit, boolean crank) {
    private static final String ANGLE = "angle";
    private static final String LIFT = "lift";
    private static final Predicate<String> NAMES_ANGLE = Pattern.compile(
                    "angle|winkel|degree|rotation|theta|crank|转角|角度|^(cam(shaft)?|cad?|kw|nw|phi|[θφα])(deg|pos|position)?$")
            .asPredicate();
    private static final Predicate<String> NAMES_LIFT = Pattern.compile(
                    "lift|hub|displacement|rise|stroke|travel|升程|^(intake|inlet|exhaust|tappet|lobe|follower|valve|h)(pos|position|height|motion)?$")
            .asPredicate();
    private static final Predicate<String> NAMES_OTHER = Pattern.compile(
                    "(?<!tra|val)vel|acc|jerk|rate|geschw|beschl|pressure")
            .asPredicate();
    private static final Predicate<String> SAYS_CRANK = Pattern.compile(
                    "crank|kurbel|曲轴|(?<!\\p{L})(deg)?(cad?|kw)(?!\\p{L})")
            .asPredicate();

    /** A whole turn in radians ends before this. */
    private static final double LEAST_SPAN_DEGREES = 7;

    private static final double SMALL_LIFT_MM = 0.8;
    private static final double LARGE_LIFT_PER_BASE_RADIUS = 3;

    static LiftTable read(Path path, CamDesign cam, LiftOptions options) {
        TableForm.requireKnown(options.columns(), List.of(ANGLE, LIFT));
        ColumnUnit wanted = cam.swings() ? ColumnUnit.DEGREE : ColumnUnit.MILLIMETRE;
        Table table = TableReader.read(
                path,
                TableForm.of(List.of(
                                Column.of(ANGLE, ColumnUnit.DEGREE, "theta", "cam angle", "degrees", "deg"),
                                Column.of(LIFT, List.of(ColumnUnit.MILLIMETRE, ColumnUnit.DEGREE), "displacement", "s")
                                        .measured()
                                        .assuming(options.unit().orElse(wanted))))
                        .mapping(options.columns())
                        .inferring(LiftTable::infer));
        table.requireMapped();
        Optional<ColumnUnit> stated = table.statedUnit(LIFT, wanted).or(options::unit);
        if (stated.orElse(wanted).quantity() != wanted.quantity()) {
            throw new InputException(path + ": this cam's follower "
                    + (cam.swings()
                            ? "swings, so the lifts must be in degrees"
                            : "slides, so the lifts must be in mm or another length"));
        }
        boolean crank = options.crank() || SAYS_CRANK.test(table.captionOf(ANGLE));
        SortedMap<Double, Knot> knots = new TreeMap<>();
        for (Row row : table.rows()) {
            double degrees = table.number(row, ANGLE, "") / (crank ? 2 : 1) + 0.0;
            if (knots.put(degrees, new Knot(degrees, table.number(row, LIFT, wanted, ""))) != null) {
                throw table.fault(row, "the angle " + table.text(row, ANGLE) + " is doubled");
            }
        }
        List<Knot> inOrder = closedExactly(new ArrayList<>(knots.values()), table);
        requireOneTurn(inOrder, table, crank);
        double[] lifts = inOrder.stream().mapToDouble(Knot::lift).toArray();
        return new LiftTable(
                table.file().warnedOf(doubts(table, inOrder, cam, options, stated.isPresent())),
                inOrder,
                LastDigit.of(lifts, stated.orElse(wanted).size()),
                crank);
    }

    double range() {
        return rangeOf(knots);
    }

    private static double rangeOf(List<Knot> knots) {
        return knots.stream().mapToDouble(Knot::lift).max().orElseThrow()
                - knots.stream().mapToDouble(Knot::lift).min().orElseThrow();
    }

    /** A table with both the cam's and the crank's angle is read by the cam's. */
    private static Map<String, List<Integer>> infer(List<Heading> headings, List<Row> rows) {
        if (headings.isEmpty()) {
            return rows.get(0).width() == 2 ? Map.of(ANGLE, List.of(0), LIFT, List.of(1)) : Map.of();
        }
        List<Integer> plain = IntStream.range(0, headings.size())
                .filter(i -> !NAMES_OTHER.test(headings.get(i).key())
                        && !headings.get(i).unit().matches(".*\\p{L}/\\p{L}.*"))
                .boxed()
                .toList();
        List<Integer> lifts = plain.stream()
                .filter(i -> NAMES_LIFT.test(headings.get(i).key()))
                .toList();
        List<Integer> angles = plain.stream()
                .filter(i ->
                        !lifts.contains(i) && NAMES_ANGLE.test(headings.get(i).key()))
                .toList();
        List<Integer> ofCam = angles.stream()
                .filter(i -> !SAYS_CRANK.test(
                        headings.get(i).key() + " " + headings.get(i).unit()))
                .toList();
        return Map.of(ANGLE, ofCam.isEmpty() ? angles : ofCam, LIFT, lifts);
    }

    /** Rounded radians end near a whole turn, and not on it. */
    private static List<Knot> closedExactly(List<Knot> knots, Table table) {
        Knot last = knots.get(knots.size() - 1);
        double turn = knots.get(0).degrees() + 360;
        if (Math.abs(last.degrees() - turn)
                < (table.statedUnit(ANGLE, ColumnUnit.DEGREE).isPresent() ? 0.04 : 1e-6)) {
            knots.set(knots.size() - 1, new Knot(turn, last.lift()));
        }
        return knots;
    }

    private static void requireOneTurn(List<Knot> knots, Table table, boolean crank) {
        double first = knots.get(0).degrees();
        double last = knots.get(knots.size() - 1).degrees();
        String angles = table.file().path() + ": the " + (crank ? "cam's " : "") + "angles run from "
                + Decimals.upTo(first, 4) + " to " + Decimals.upTo(last, 4);
        if (last - first < LEAST_SPAN_DEGREES) {
            throw new InputException(angles + ", so they look to be in radians; if so, head the column 'angle [rad]'");
        }
        if (last - first > 360 + 1e-9) {
            throw new InputException(angles + "°, which is more than one turn"
                    + (crank ? "" : "; if they are crank degrees, give --crank"));
        }
    }

    private static List<String> doubts(
            Table table, List<Knot> knots, CamDesign cam, LiftOptions options, boolean hasUnit) {
        List<String> doubts = new ArrayList<>();
        String angle = table.captionOf(ANGLE);
        if (options.crank() && !SAYS_CRANK.test(angle) && angle.contains("cam")) {
            doubts.add("the angles are halved as asked, though their heading names the cam");
        }
        if (!options.crank()
                && !SAYS_CRANK.test(angle)
                && !angle.contains("cam")
                && (knots.get(knots.size() - 1).degrees() > 361 || table.mentions("crank"))) {
            doubts.add("the angles are read as the cam's; if they are crank degrees, give --crank");
        }
        if (table.captionOf(LIFT).matches(".*(valve|ventil).*")) {
            doubts.add(
                    "the valve's lift is taken as the follower's; with a rocker between them, divide by its ratio first");
        }
        double range = rangeOf(knots);
        if (!hasUnit
                && !cam.swings()
                && range > 0
                && (range < SMALL_LIFT_MM
                        || range > LARGE_LIFT_PER_BASE_RADIUS * cam.model().getBaseRadius())) {
            doubts.add("the lift is read as " + Decimals.upTo(range, 4) + " mm; if the table is in "
                    + (range < SMALL_LIFT_MM
                            ? "inches, give --units in"
                            : "thousandths of an inch, give --units thou"));
        }
        return doubts;
    }
}
