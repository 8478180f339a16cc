package org.gearwright.kind.cam.internal;

import static org.gearwright.kind.cam.internal.LiftColumns.ANGLE;
import static org.gearwright.kind.cam.internal.LiftColumns.CLOSING;
import static org.gearwright.kind.cam.internal.LiftColumns.LIFT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.cam.internal.motion.CamMotion.Knot;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.ColumnUnit;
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
    /** A whole turn in radians ends before this. */
    private static final double LEAST_SPAN_DEGREES = 7;

    private static final double WIDEST_EVENT_DEGREES = 250;
    private static final double SMALL_LIFT_MM = 0.8;
    private static final double LARGE_LIFT_PER_BASE_RADIUS = 3;

    static LiftTable read(Path path, CamDesign cam, LiftOptions options) {
        TableForm.requireKnown(options.columns(), List.of(ANGLE, LIFT, CLOSING));
        ColumnUnit wanted = cam.swings() ? ColumnUnit.DEGREE : ColumnUnit.MILLIMETRE;
        List<ColumnUnit> liftUnits = List.of(ColumnUnit.MILLIMETRE, ColumnUnit.DEGREE);
        ColumnUnit unstated = options.unit().orElse(wanted);
        Table table = TableReader.read(
                path,
                TableForm.of(List.of(
                                Column.of(ANGLE, ColumnUnit.DEGREE, "theta", "cam angle", "degrees", "deg"),
                                Column.of(LIFT, liftUnits, "displacement", "s")
                                        .measured()
                                        .assuming(unstated),
                                Column.of(CLOSING, liftUnits)
                                        .measured()
                                        .assuming(unstated)
                                        .optional()))
                        .mapping(options.columns())
                        .inferring(LiftColumns::places));
        table.requireMapped();
        Optional<ColumnUnit> stated = table.statedUnit(LIFT, wanted).or(options::unit);
        if (stated.orElse(wanted).quantity() != wanted.quantity()) {
            throw new InputException(path + ": this cam's follower "
                    + (cam.swings()
                            ? "swings, so the lifts must be in degrees"
                            : "slides, so the lifts must be in mm or another length"));
        }
        boolean crank = options.crank() || LiftColumns.saysCrank(table.captionOf(ANGLE));
        List<Knot> inOrder = closedExactly(knotsOf(table, wanted, crank ? 2 : 1), table);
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

    /** Where the flanks stand side by side, the angle counts from the nose both ways, and one flank may be shorter. */
    private static List<Knot> knotsOf(Table table, ColumnUnit wanted, int perDegree) {
        boolean paired = table.has(CLOSING);
        SortedMap<Double, Knot> knots = new TreeMap<>();
        for (Row row : table.rows()) {
            double listed = table.number(row, ANGLE, "") / perDegree;
            if (paired && listed < 0) {
                throw table.fault(
                        row,
                        "beside an opening and a closing lift, the angle counts from the nose and cannot be negative");
            }
            for (String column : paired ? List.of(LIFT, CLOSING) : List.of(LIFT)) {
                if (paired && table.text(row, column).isEmpty()) {
                    continue;
                }
                double degrees = (paired && column.equals(LIFT) ? -listed : listed) + 0.0;
                Knot knot = new Knot(degrees, table.number(row, column, wanted, ""));
                Knot earlier = knots.put(degrees, knot);
                if (earlier != null && !(paired && earlier.equals(knot))) {
                    throw table.fault(row, "the angle " + table.text(row, ANGLE) + " is doubled");
                }
            }
        }
        if (knots.isEmpty()) {
            throw table.fault(table.rows().get(0), "there is no lift, here or below");
        }
        return new ArrayList<>(knots.values());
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
                    + (crank ? "" : "; if they are crank degrees, " + Choice.CRANK_DEGREES.asked()));
        }
    }

    /** An engine's valve is open for less than half a turn of its cam, and so for up to a whole turn of the crank. */
    private static boolean isWideEvent(List<Knot> knots) {
        double span = knots.get(knots.size() - 1).degrees() - knots.get(0).degrees();
        return knots.get(0).degrees() < 0 && span > WIDEST_EVENT_DEGREES && span < 360 - 2 * span / knots.size();
    }

    private static List<String> doubts(
            Table table, List<Knot> knots, CamDesign cam, LiftOptions options, boolean hasUnit) {
        List<String> doubts = new ArrayList<>();
        String angle = table.captionOf(ANGLE);
        if (options.crank() && !LiftColumns.saysCrank(angle) && angle.contains("cam")) {
            doubts.add("the angles are halved as asked, though their heading names the cam");
        }
        if (!options.crank()
                && !LiftColumns.saysCrank(angle)
                && !angle.contains("cam")
                && (knots.get(knots.size() - 1).degrees() > 361
                        || table.mentions("crank")
                        || angle.contains("tdc")
                        || isWideEvent(knots))) {
            doubts.add("the angles are read as the cam's; if they are crank degrees, " + Choice.CRANK_DEGREES.asked());
        }
        if (!options.columns().containsKey(LIFT) && !LiftColumns.mayNameLift(table.headingOf(LIFT))) {
            doubts.add("the second column, headed " + Texts.quoted(table.headingOf(LIFT)) + ", is taken as the lift");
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
                            ? "inches, " + Choice.LIFT_UNIT.asked("in")
                            : "thousandths of an inch, " + Choice.LIFT_UNIT.asked("thou")));
        }
        return doubts;
    }
}
