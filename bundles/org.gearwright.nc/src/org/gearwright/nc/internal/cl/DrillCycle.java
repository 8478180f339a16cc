package org.gearwright.nc.internal.cl;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;

/**
 * A drilling cycle, written out as moves along the tool axis, so that it works at any tilt and can be compensated.
 * Heights are millimetres from the hole's top.
 *
 * @param retract where the tool goes after each hole; NaN for the height it came from
 * @param firstPeck infinite for no pecking
 * @param clearsChips whether pecks go back to the clearance height, and not just a little
 */
record DrillCycle(
        double depth,
        double clearance,
        double retract,
        double feed,
        double firstPeck,
        double laterPeck,
        boolean clearsChips,
        boolean feedsOut,
        double dwellSeconds) {
    private static final double PECK_GAP_MM = 0.5;
    private static final double LEAST_DIVE_MM = 0.01;
    private static final int MOST_PECKS = 10_000;
    private static final List<String> KINDS = List.of("DRILL", "FACE", "DEEP", "DEEP2", "BRKCHP", "REAM", "BORE");

    /** {@code feedOf} turns a value and its unit word into mm/min. */
    static DrillCycle parse(
            ClValues values, double unitMm, ToDoubleBiFunction<Double, String> feedOf, OptionalDouble lastFeed) {
        String kind = values.word(0);
        if (!KINDS.contains(kind)) {
            throw new InputException("CYCLE/" + kind
                    + (kind.startsWith("TAP")
                            ? " needs the spindle and the feed in step, which written-out moves cannot give"
                            : " is not understood; the cycles are " + Texts.listed(KINDS)));
        }
        Optional<String> feedWord =
                ClMachineState.FEED_UNITS.stream().filter(values::has).findFirst();
        DrillCycle cycle = values.has("G98")
                ? camWorks(values, unitMm, feedOf)
                : values.isNumber(1)
                        ? catia(values, unitMm, feedOf)
                        : byKeywords(
                                values,
                                unitMm,
                                feedWord.map(word -> feedOf.applyAsDouble(
                                                values.after(word).orElseThrow(), word))
                                        .orElseGet(() -> lastFeed.orElseThrow(
                                                () -> new InputException("the cycle has no feed"))));
        if (!(cycle.depth > 0
                && cycle.clearance >= 0
                && cycle.dwellSeconds >= 0
                && Math.min(cycle.firstPeck, cycle.laterPeck) > cycle.depth / MOST_PECKS)) {
            throw new InputException(
                    "the cycle needs a depth and pecks above 0, and a clearance and dwell of 0 or more");
        }
        return cycle;
    }

    private static DrillCycle byKeywords(ClValues values, double unitMm, double feed) {
        List<String> keywords = Stream.concat(
                        Stream.of(
                                "DEPTH", "FEDTO", "CLEAR", "RAPTO", "RTRCTO", "RETURN", "STEP", "INCR", "1STPECK",
                                "SUBPECK", "DWELL"),
                        ClMachineState.FEED_UNITS.stream())
                .toList();
        for (int i = 1; i < values.size(); i += 2) {
            if (!keywords.contains(values.word(i))) {
                throw new InputException("CYCLE with " + Texts.quoted(values.word(i)) + " is not understood");
            }
        }
        if (values.has("CLEAR") && values.has("RAPTO")) {
            throw new InputException("CYCLE with both CLEAR and RAPTO is not understood");
        }
        String kind = values.word(0);
        OptionalDouble peck = values.after("1STPECK", "STEP", "INCR");
        if (peck.isEmpty() && (kind.startsWith("DEEP") || kind.equals("BRKCHP"))) {
            throw new InputException("the cycle has no peck depth (STEP)");
        }
        double first = peck.orElse(Double.POSITIVE_INFINITY);
        // NX writes the depth below the top as negative, SolidWorks CAM as positive.
        return new DrillCycle(
                unitMm
                        * Math.abs(values.after("DEPTH", "FEDTO")
                                .orElseThrow(() -> new InputException("the cycle has no DEPTH or FEDTO"))),
                unitMm
                        * values.after("CLEAR", "RAPTO")
                                .orElseThrow(() -> new InputException("the cycle has no CLEAR or RAPTO")),
                values.has("AUTO")
                        ? Double.NaN
                        : unitMm * values.after("RTRCTO", "RETURN").orElse(Double.NaN),
                feed,
                unitMm * first,
                unitMm * values.after("SUBPECK").orElse(first),
                !kind.equals("BRKCHP"),
                kind.equals("REAM") || kind.equals("BORE"),
                values.after("DWELL").orElse(0));
    }

    /** DRILL, G98, depth, [PECKING, first, later,] unit, feed, clearance, retract, retract, DWELL, seconds. */
    private static DrillCycle camWorks(ClValues values, double unitMm, ToDoubleBiFunction<Double, String> feedOf) {
        values.allowOnly("DRILL", "G98", "PECKING", "MMPM", "IPM", "DWELL");
        boolean pecks = values.word(3).equals("PECKING");
        int unit = pecks ? 6 : 3;
        return new DrillCycle(
                unitMm * values.number(2),
                unitMm * values.number(unit + 2),
                unitMm * values.number(unit + 3),
                feedOf.applyAsDouble(values.number(unit + 1), values.word(unit)),
                pecks ? unitMm * values.number(4) : Double.POSITIVE_INFINITY,
                pecks ? unitMm * values.number(5) : Double.POSITIVE_INFINITY,
                true,
                false,
                values.after("DWELL").orElse(0));
    }

    /** DRILL, depth, clearance, feed, unit [, speed, RPM]. A site's own table can change any other order unseen. */
    private static DrillCycle catia(ClValues values, double unitMm, ToDoubleBiFunction<Double, String> feedOf) {
        if (!values.word(0).equals("DRILL")
                || !ClMachineState.FEED_UNITS.contains(values.word(4))
                || values.size() != (values.word(6).equals("RPM") ? 7 : 5)) {
            throw new InputException(
                    "cycle values by position are read only as CYCLE/DRILL,depth,clearance,feed,unit; have CAM write this cycle as GOTO moves");
        }
        return new DrillCycle(
                unitMm * values.number(1),
                unitMm * values.number(2),
                Double.NaN,
                feedOf.applyAsDouble(values.number(3), values.word(4)),
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                true,
                false,
                0);
    }

    void drill(ClMotion motion, Vec3 top) {
        Vec3 axis = motion.axis();
        DoubleFunction<Vec3> atHeight = height -> top.plus(axis.times(height));
        Vec3 start =
                motion.tip().orElse(atHeight.apply(Double.isNaN(retract) ? clearance : Math.max(retract, clearance)));
        double startHeight = start.minus(top).dot(axis);
        double travelHeight = Math.max(startHeight, clearance);
        if (motion.tip().isPresent() && (travelHeight - startHeight) * axis.dot(motion.axisAtTip()) < -LEAST_DIVE_MM) {
            throw new InputException(
                    "this hole faces away from the tool, and the way to it may lead through the part; have CAM end the cycle and move round the part first");
        }
        // Up first, then across, then down: never slantwise through the part.
        if (startHeight < clearance) {
            motion.move(start.plus(axis.times(clearance - startHeight)), Move.RAPID, null);
        }
        motion.move(atHeight.apply(travelHeight), Move.RAPID, null);
        motion.move(atHeight.apply(clearance), Move.RAPID, null);
        for (double reached = firstPeck; reached < depth - 1e-9; reached += laterPeck) {
            motion.move(atHeight.apply(-reached), feed, null);
            if (clearsChips) {
                motion.move(atHeight.apply(clearance), Move.RAPID, null);
            }
            motion.move(atHeight.apply(Math.min(clearance, PECK_GAP_MM - reached)), Move.RAPID, null);
        }
        motion.move(atHeight.apply(-depth), feed, null);
        if (dwellSeconds > 0) {
            motion.event(new Event.Dwell(dwellSeconds));
        }
        if (feedsOut) {
            motion.move(atHeight.apply(clearance), feed, null);
        }
        motion.move(
                atHeight.apply(Double.isNaN(retract) ? travelHeight : Math.max(retract, clearance)), Move.RAPID, null);
    }
}
