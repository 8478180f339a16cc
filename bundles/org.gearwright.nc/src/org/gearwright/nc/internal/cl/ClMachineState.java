package org.gearwright.nc.internal.cl;

import java.util.Optional;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.nc.internal.Event;

/** The records that change how the machine cuts: spindle, feed, coolant, dwell and cutter compensation. */
final class ClMachineState {
    private final ClContext context;
    private final ClMotion motion;
    private double rpm;
    private double lastRpm;
    private Optional<Feed> feed;
    private String feedUnit = "PERMIN";
    private Event.Coolant lastCoolant = Event.Coolant.FLOOD;
    private Event.CutterSide lastSide = Event.CutterSide.OFF;
    private boolean awaitsSide;
    private boolean radiusOffsetStated;

    ClMachineState(ClContext context, ClMotion motion) {
        this.context = context;
        this.motion = motion;
        feed = context.options().feedMmPerMinute().stream()
                .mapToObj(given -> new Feed(given, false))
                .findAny();
        context.options().spindleRpm().ifPresent(this::turnAt);
    }

    /** Zero while the spindle stands. */
    double rpm() {
        return rpm;
    }

    Feed feed() {
        return feed.orElseThrow(() -> new InputException(
                "this is a cutting move, but no FEDRAT comes before it; set a feed in CAM, or " + Choice.FEED.asked()));
    }

    double mmPerMinute(Feed stated) {
        return stated.mmPerMinute(lastRpm);
    }

    void beforeMove() {
        if (awaitsSide) {
            throw new InputException("CUTCOM/ON comes before this move, but no CUTCOM says LEFT or RIGHT");
        }
    }

    /** A feed without a unit keeps the unit in force. */
    void feed(ClValues values) {
        String unit = Feed.takeUnit(values);
        feedUnit = unit.isEmpty() ? feedUnit : unit;
        feed = Optional.of(Feed.of(values.number(values.nextNumber()), feedUnit, context));
        if (values.nextNumber() < values.size()) {
            throw new InputException("FEDRAT has more than one number; decimals need a point");
        }
        motion.cancelRapid();
    }

    void spindle(ClValues values) {
        if (values.has("SFM") || values.has("SMM")) {
            throw new InputException(
                    "SPINDL at constant surface speed is for turning, and this is a milling post-processor");
        }
        if (values.take("OFF")) {
            rpm = 0;
            motion.event(new Event.Spindle(0));
            return;
        }
        values.indexAfter("RANGE").ifPresent(at -> {
            context.warn("the spindle's RANGE "
                    + (values.isNumber(at) ? values.wholeNumber(at) : values.takeOneOf("LOW", "MEDIUM", "HIGH", "AUTO"))
                    + " is not written; the control must choose its gear from the speed");
        });
        double most = Math.min(ClOptions.LARGEST_RPM, values.after("MAXRPM").orElse(ClOptions.LARGEST_RPM));
        values.take("RPM");
        values.take("ON");
        String sense = values.takeOneOf("CLW", "CCLW");
        int at = values.nextNumber();
        double speed = at < values.size() ? values.number(at) : Math.abs(lastRpm);
        if (values.nextNumber() < values.size()) {
            throw new InputException("SPINDL needs one speed, and has more; decimals need a point");
        }
        values.requireAllUsed();
        if (at == values.size() && (lastRpm == 0 || values.has("RPM") || values.size() == 0)) {
            throw new InputException("SPINDL needs one speed, and has none");
        }
        if (speed != 0 && (speed < 1 || speed > most)) {
            throw new InputException("the spindle speed is " + Decimals.exact(speed) + "; it must be from 1 to "
                    + Decimals.exact(most) + ", with CCLW for the other direction");
        }
        turnAt(sense.equals("CCLW") || sense.isEmpty() && lastRpm < 0 ? -speed : speed);
    }

    /** Keeps the direction. */
    void changeSpeed(double speed) {
        if (speed != Math.abs(rpm)) {
            turnAt(lastRpm < 0 ? -speed : speed);
        }
    }

    /** ON alone brings back the kind that was last named. */
    void coolant(ClValues values) {
        String onOrOff = values.takeOneOf("OFF", "ON");
        boolean through = values.take("THRU");
        String kind = values.takeOneOf("FLOOD", "MIST", "TAP", "TAPKUL");
        String pressure = values.takeOneOf("LOW", "MEDIUM", "HIGH");
        values.requireAllUsed();
        if (onOrOff.isEmpty() && kind.isEmpty() && !through) {
            throw new InputException("COOLNT needs ON, OFF, FLOOD, MIST or THRU");
        }
        if (onOrOff.equals("OFF")) {
            motion.event(Event.Coolant.OFF);
            return;
        }
        if (!pressure.isEmpty() || kind.startsWith("TAP") || through && kind.equals("MIST")) {
            context.warn("COOLNT/" + values.normalised() + " is written as plain "
                    + (through ? "through-spindle" : kind.equals("MIST") ? "mist" : "flood") + " coolant");
        }
        lastCoolant = through
                ? Event.Coolant.THRU
                : kind.isEmpty() ? lastCoolant : kind.equals("MIST") ? Event.Coolant.MIST : Event.Coolant.FLOOD;
        motion.event(lastCoolant);
    }

    /** CAMWorks writes ON and then the side, so ON alone waits for a side if none is known. */
    void cutterCompensation(ClValues values) {
        String onOrOff = values.takeOneOf("OFF", "ON");
        String side = values.takeOneOf("LEFT", "RIGHT");
        values.take("XYPLAN");
        int at = values.indexAfter("OSETNO", "ADJUST").orElseGet(values::nextNumber);
        int offset = at < values.size() || values.has("OSETNO") || values.has("ADJUST") ? values.wholeNumber(at) : -1;
        values.requireAllUsed();
        if (onOrOff.isEmpty() && side.isEmpty()) {
            throw new InputException("CUTCOM needs LEFT, RIGHT, ON or OFF");
        }
        boolean off = onOrOff.equals("OFF");
        lastSide = side.isEmpty() ? lastSide : Event.CutterSide.valueOf(side);
        awaitsSide = !off && lastSide == Event.CutterSide.OFF;
        if (offset >= 0 && !off && !context.options().ignored().contains("ADJUST")) {
            radiusOffsetStated = offset != 0;
            motion.event(new Event.RadiusOffset(offset));
        }
        motion.event(off ? Event.CutterSide.OFF : lastSide);
    }

    /** A number holds for its operation. */
    void forgetRadiusOffset() {
        if (radiusOffsetStated) {
            motion.event(new Event.RadiusOffset(0));
        }
        radiusOffsetStated = false;
    }

    void dwell(ClValues values) {
        boolean turns = values.take("REV");
        double amount = values.number(values.nextNumber());
        if (amount < 0) {
            throw new InputException("DELAY takes one time in seconds, or REV and a number of turns");
        }
        motion.event(new Event.Dwell(turns ? secondsOf(amount) : amount));
    }

    double secondsOf(double turns) {
        if (rpm == 0) {
            throw new InputException("the dwell is in turns, but the spindle has no speed");
        }
        return 60 * turns / Math.abs(rpm);
    }

    private void turnAt(double signedRpm) {
        rpm = signedRpm == 0 ? 0 : signedRpm;
        lastRpm = rpm == 0 ? lastRpm : rpm;
        motion.event(new Event.Spindle(rpm));
    }
}
