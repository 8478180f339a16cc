package org.gearwright.nc.internal.cl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.nc.internal.Event;

/** The records that change the machine without moving it: tools, spindle, coolant, feeds and cutter compensation. */
final class ClMachineState {
    static final List<String> FEED_UNITS = List.of("MMPM", "IPM", "PERMIN", "MMPR", "IPR", "PERREV");

    private final ClMotion motion;
    private final boolean numberTools;
    private final Map<String, Integer> numberByCutter = new HashMap<>();
    private String cutterInUse = "";
    private String cutter = "";
    private String toolName = "";
    private boolean loaded;
    private boolean cutterStated;
    private double rpm;
    private double lastRpm;
    private double feedPerTurn;
    private Event.CutterSide lastSide = Event.CutterSide.OFF;

    ClMachineState(ClMotion motion, boolean numberTools) {
        this.motion = motion;
        this.numberTools = numberTools;
    }

    void describeCutter(ClValues values) {
        cutter = toolName + values.normalised();
        cutterStated = true;
    }

    void nameTool(String name) {
        toolName = name + ":";
    }

    /** Going on with the old tool where CAM meant another would scrap the part. */
    void beforeMove() {
        if (cutterStated && !loaded && !cutter.equals(cutterInUse)) {
            if (numberTools) {
                int number = numberByCutter.computeIfAbsent(cutter, key -> numberByCutter.size() + 1);
                load(new Event.Tool(number, number));
                motion.event(new Event.Comment("Tool " + number + " is " + cutter));
            } else if (!cutterInUse.isEmpty()) {
                throw new InputException(
                        "the cutter has changed, but no LOAD gives its tool number; number the tools in CAM, or give --number-tools");
            }
        }
        cutterInUse = cutter;
        cutterStated = false;
        loaded = false;
    }

    /** LOAD/TOOL,n or LOADTL/n. Further bare numbers are CATIA's corrector data, which the controller's table holds. */
    void load(ClValues values) {
        values.allowOnly("TOOL", "ADJUST", "OSETNO", "LENGTH", "MILL");
        int number = values.wholeNumber(values.word(0).equals("TOOL") ? 1 : 0);
        int adjust = Math.max(values.indexOf("ADJUST"), values.indexOf("OSETNO"));
        if (number != 0 || cutterInUse.isEmpty()) {
            load(new Event.Tool(number, adjust < 0 ? number : values.wholeNumber(adjust + 1)));
        }
    }

    void spindle(ClValues values) {
        if (values.has("SFM") || values.has("SMM")) {
            throw new InputException(
                    "SPINDL at constant surface speed is for turning, and this is a milling post-processor");
        }
        values.allowOnly("RPM", "CLW", "CCLW", "ON", "OFF", "RANGE");
        if (values.has("OFF")) {
            rpm = 0;
        } else if (values.size() == 1 && values.has("ON") && lastRpm != 0) {
            rpm = lastRpm;
        } else {
            int[] speeds = IntStream.range(0, values.size())
                    .filter(i ->
                            values.isNumber(i) && (i == 0 || !values.word(i - 1).equals("RANGE")))
                    .toArray();
            if (speeds.length != 1) {
                throw new InputException(
                        "SPINDL needs one speed, and has " + speeds.length + "; decimals need a point");
            }
            double speed = values.number(speeds[0]);
            if (speed < 0) {
                throw new InputException("the spindle speed is negative; write CCLW for the other direction");
            }
            rpm = values.has("CCLW") || !values.has("CLW") && lastRpm < 0 ? -speed : speed;
            lastRpm = rpm;
        }
        if (feedPerTurn > 0 && rpm != 0) {
            motion.setFeed(feedPerTurn * Math.abs(rpm));
        }
        motion.event(new Event.Spindle(rpm));
    }

    void coolant(ClValues values) {
        values.allowOnly("ON", "OFF", "FLOOD", "MIST");
        motion.event(
                values.has("OFF") ? Event.Coolant.OFF : values.has("MIST") ? Event.Coolant.MIST : Event.Coolant.FLOOD);
    }

    /** CAMWorks writes ON and then the side, so ON alone does nothing until a side is known. */
    void cutterCompensation(ClValues values) {
        values.allowOnly("ON", "OFF", "LEFT", "RIGHT", "XYPLAN");
        if (values.firstNumber() < values.size()) {
            throw new InputException(
                    "CUTCOM with an offset number of its own is not understood; the tool's number is used");
        }
        lastSide = values.has("LEFT") ? Event.CutterSide.LEFT : values.has("RIGHT") ? Event.CutterSide.RIGHT : lastSide;
        motion.event(values.has("OFF") ? Event.CutterSide.OFF : lastSide);
    }

    void feed(ClValues values, double unitMm) {
        values.allowOnly(FEED_UNITS.toArray(String[]::new));
        if (values.size() > 2 || values.isNumber(0) && values.isNumber(1)) {
            throw new InputException("FEDRAT has more than one number; decimals need a point");
        }
        String unit = FEED_UNITS.stream().filter(values::has).findFirst().orElse("PERMIN");
        double feed = feedOf(values.number(values.firstNumber()), unit, unitMm);
        feedPerTurn = isPerTurn(unit) ? feed / Math.abs(lastRpm) : 0;
        motion.setFeed(feed);
    }

    /** In mm/min. */
    double feedOf(double value, String unit, double unitMm) {
        if (!FEED_UNITS.contains(unit) || value <= 0) {
            throw new InputException("the feed must be above 0, in " + Texts.listed(FEED_UNITS));
        }
        if (isPerTurn(unit) && lastRpm == 0) {
            throw new InputException("the feed is per turn, but no SPINDL speed comes before it");
        }
        return value
                * (unit.startsWith("MM") ? 1 : unit.startsWith("I") ? LengthUnit.INCH.millimetres() : unitMm)
                * (isPerTurn(unit) ? Math.abs(lastRpm) : 1);
    }

    private static boolean isPerTurn(String unit) {
        return unit.endsWith("PR") || unit.equals("PERREV");
    }

    private void load(Event.Tool tool) {
        loaded = true;
        motion.forgetPlace();
        motion.event(tool);
    }
}
