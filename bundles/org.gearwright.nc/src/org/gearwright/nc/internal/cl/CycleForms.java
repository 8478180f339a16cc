package org.gearwright.nc.internal.cl;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** Reads the values of one CYCLE record, in each form that a CAM system is known to write. */
final class CycleForms {
    private static final List<String> KINDS =
            List.of("DRILL", "FACE", "DEEP", "DEEP2", "DEEPHL", "BRKCHP", "REAM", "BORE", "TAP");

    private final ClContext context;
    private final ClValues values;
    private final double unitMm;
    private final String kind;
    private final String variant;
    private OptionalDouble rpm = OptionalDouble.empty();
    private boolean iso;
    private double isoRapidMm;
    private double isoClearanceMm;

    CycleForms(ClContext context, ClValues values) {
        this.context = context;
        this.values = values;
        unitMm = context.unitMm();
        kind = values.word(0);
        if (!KINDS.contains(kind)) {
            throw new InputException("CYCLE/" + kind + " is not understood; the cycles are " + Texts.listed(KINDS));
        }
        values.take(kind);
        variant = kind.equals("DRILL")
                ? values.takeOneOf("DEEP", "BRKCHP", "CSINK")
                : kind.equals("BORE") ? values.takeOneOf("DRAG") : "";
    }

    DrillCycle read() {
        DrillCycle cycle = values.take("G98")
                ? camWorks()
                : !values.isNumber(1) ? byKeywords() : values.isNumber(2) ? catia() : iso();
        values.requireAllUsed();
        if (cycle.pecks().steps().isEmpty() && (kind + variant).matches(".*(DEEP|BRKCHP).*")) {
            throw new InputException("the cycle has no peck depth (STEP)");
        }
        return cycle;
    }

    /** The speed that the record states. */
    OptionalDouble rpm() {
        return rpm;
    }

    boolean isIso() {
        return iso;
    }

    /** The RAPTO of that form. */
    double isoRapidMm() {
        return isoRapidMm;
    }

    /** The clearance of that form, as it stands. */
    double isoClearanceMm() {
        return isoClearanceMm;
    }

    private DrillCycle byKeywords() {
        if (values.has("CLEAR") && values.has("RAPTO")) {
            throw new InputException("CYCLE with both CLEAR and RAPTO is not understood");
        }
        OptionalDouble depth = values.after("DEPTH", "FEDTO");
        OptionalDouble clearance = values.after("CLEAR", "RAPTO");
        double retract = retract();
        Optional<Feed> feed = feed();
        DrillCycle.Pecks pecks = pecks();
        DrillCycle.Pause pause = pause();
        values.requireAllUsed();
        // NX writes the depth below the top as negative, SolidWorks CAM as positive.
        if (context.isFrom(CamSystem.NX) && values.has("FEDTO") && depth.orElse(0) > 0) {
            throw new InputException("FEDTO is positive, which in NX is above the hole's top");
        }
        return new DrillCycle(
                way(),
                unitMm * Math.abs(depth.orElseThrow(() -> new InputException("the cycle has no DEPTH or FEDTO"))),
                unitMm * clearance.orElseThrow(() -> new InputException("the cycle has no CLEAR or RAPTO")),
                retract,
                feed,
                pecks,
                pause);
    }

    /** DRILL, G98, depth, [PECKING, first, later,] unit, feed, clearance, retract, retract, DWELL, seconds. */
    private DrillCycle camWorks() {
        boolean pecks = values.take("PECKING");
        int unit = pecks ? 6 : 3;
        if (!Feed.isUnit(values.word(unit))) {
            throw new InputException("value " + (unit + 1) + " of CYCLE must be the unit of its feed");
        }
        return new DrillCycle(
                way(),
                unitMm * values.number(2),
                unitMm * values.number(unit + 2),
                unitMm * Math.max(values.number(unit + 3), values.isNumber(unit + 4) ? values.number(unit + 4) : 0),
                feed(),
                pecks
                        ? new DrillCycle.Pecks(List.of(unitMm * values.number(4), unitMm * values.number(5)), false)
                        : DrillCycle.Pecks.NONE,
                pause());
    }

    /** Kind, depth, clearance [, feed, unit [, speed, RPM]]. A site's own table can change any other order unseen. */
    private DrillCycle catia() {
        boolean hasFeed = values.size() > 3;
        if (hasFeed
                && (!Feed.isUnit(values.word(4))
                        || values.size() != (values.word(6).equals("RPM") ? 7 : 5))) {
            throw new InputException(
                    "cycle values by position are read only as depth, clearance, feed, unit, speed, RPM; have CAM write this cycle as GOTO moves");
        }
        if (hasFeed) {
            context.warn("the cycle's values were taken as depth, clearance and feed; check that against CAM");
        }
        if (values.take("RPM")) {
            rpm = OptionalDouble.of(values.number(5));
            if (rpm.getAsDouble() < 1 || rpm.getAsDouble() > ClOptions.LARGEST_RPM) {
                throw new InputException("the cycle's spindle speed must be from 1 to 200000");
            }
        }
        return new DrillCycle(
                way(),
                unitMm * values.number(1),
                unitMm * values.number(2),
                Double.NaN,
                hasFeed ? Optional.of(Feed.of(values.number(3), Feed.takeUnit(values), context)) : Optional.empty(),
                DrillCycle.Pecks.NONE,
                DrillCycle.Pause.NONE);
    }

    /** ISO 4343: kind, depth, [INCR, peck,] unit, feed, clearance [, RAPTO, distance] [, DWELL, seconds]. */
    private DrillCycle iso() {
        iso = true;
        double depth = unitMm * values.number(1);
        Optional<Feed> feed = feed();
        DrillCycle.Pecks pecks = pecks();
        DrillCycle.Pause pause = pause();
        double retract = retract();
        isoRapidMm = unitMm * values.after("RAPTO").orElse(0);
        // Fusion writes this in every boring cycle. With no shift from the wall, the spindle's angle does not matter.
        if (values.after("ORIANT").orElse(0) != 0) {
            throw new InputException("boring with an oriented spindle (ORIANT) is not written");
        }
        isoClearanceMm = unitMm * values.number(values.indexAfter("CLEAR").orElseGet(values::nextNumber));
        // Fusion counts it from the origin, so there it may be negative.
        double clearance = context.isFrom(CamSystem.FUSION) ? Math.abs(isoClearanceMm) : isoClearanceMm;
        return new DrillCycle(way(), depth, clearance, retract, feed, pecks, pause);
    }

    private DrillCycle.Way way() {
        return switch (variant.isEmpty() ? kind : variant) {
            case "BRKCHP" -> DrillCycle.Way.BREAK_CHIPS;
            case "REAM", "BORE" -> DrillCycle.Way.FEED_OUT;
            case "DRAG" -> DrillCycle.Way.DRAG;
            case "TAP" -> DrillCycle.Way.TAP;
            default -> DrillCycle.Way.DRILL;
        };
    }

    private double retract() {
        OptionalInt at = values.indexAfter("RTRCTO", "RETURN");
        return at.isEmpty() || values.word(at.getAsInt()).equals("AUTO") && values.take("AUTO")
                ? Double.NaN
                : unitMm * values.number(at.getAsInt());
    }

    private Optional<Feed> feed() {
        String unit = Feed.takeUnit(values);
        if (!unit.isEmpty()) {
            return Optional.of(Feed.of(values.after(unit).orElseThrow(), unit, context));
        }
        return kind.equals("TAP")
                ? values.after("PITCH", "LEAD").stream()
                        .mapToObj(pitch -> Feed.of(pitch, "PERREV", context))
                        .findAny()
                : Optional.empty();
    }

    /** Only NX lists several steps; elsewhere a second number is a slip. */
    private DrillCycle.Pecks pecks() {
        OptionalInt at = values.indexAfter("1STPECK", "STEP", "INCR");
        if (at.isEmpty()) {
            return DrillCycle.Pecks.NONE;
        }
        DoubleStream first = DoubleStream.of(values.number(at.getAsInt()));
        DoubleStream later = variant.isEmpty()
                ? values.after("SUBPECK").stream()
                : // NX writes a step that is not used as 0.
                Arrays.stream(values.numbersFrom(at.getAsInt() + 1)).filter(step -> step != 0);
        return new DrillCycle.Pecks(
                DoubleStream.concat(first, later)
                        .mapToObj(step -> unitMm * step)
                        .toList(),
                !variant.isEmpty());
    }

    /** DWELL, seconds; or REV, turns, with or without DWELL before it. */
    private DrillCycle.Pause pause() {
        if (values.has("REV")) {
            values.take("DWELL");
            return new DrillCycle.Pause(values.after("REV").orElseThrow(), true);
        }
        return new DrillCycle.Pause(values.after("DWELL").orElse(0), false);
    }
}
