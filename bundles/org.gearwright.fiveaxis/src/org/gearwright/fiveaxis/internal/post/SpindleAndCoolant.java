package org.gearwright.fiveaxis.internal.post;

import java.util.Map;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.nc.internal.dialect.NcWriter;

/** Writes spindle and coolant codes when they are needed, which may be later than the path asks for them. */
final class SpindleAndCoolant {
    private final Dialect dialect;
    private final NcWriter nc;
    private final Codes codes;
    private double wantedRpm;
    /** NaN where the controller may have stopped it. */
    private double rpm;

    private boolean clockwise;
    private boolean startedByHand;
    private int toolWithoutSpeed;
    private Event.Coolant wantedCoolant = Event.Coolant.OFF;
    private Event.Coolant coolant = Event.Coolant.OFF;
    private boolean coolantMayBeOff;

    SpindleAndCoolant(Dialect dialect, NcWriter nc, Codes codes) {
        this.dialect = dialect;
        this.nc = nc;
        this.codes = codes;
    }

    void want(Event.Spindle spindle, int line) {
        codes.requireAtMost("number.most", Math.abs(spindle.rpm()), "a spindle speed of", line);
        wantedRpm = Math.rint(spindle.rpm());
        toolWithoutSpeed = 0;
    }

    void want(Event.Coolant wanted, int line) {
        boolean lacking = wanted == Event.Coolant.THRU && !dialect.has("coolant.through");
        if (lacking) {
            codes.warnOnce(
                    "coolant.through",
                    codes.lacking("coolant.through", line)
                            + ", so it gets flood coolant; put your machine's code in a copy of the dialect");
        }
        wantedCoolant = lacking ? Event.Coolant.FLOOD : wanted;
    }

    /** As it is written, with its sign. */
    double wantedRpm() {
        return wantedRpm;
    }

    boolean owesSpeed() {
        return rpm != wantedRpm && wantedRpm != 0;
    }

    /** The speed in force was meant for the tool before this one. */
    void inheritSpeed(int tool) {
        toolWithoutSpeed = tool;
    }

    void update(int line) {
        if (rpm != wantedRpm) {
            updateSpindle(line);
        }
        if (coolant != wantedCoolant || coolantMayBeOff) {
            if (coolant != wantedCoolant) {
                stopCoolant();
            }
            if (wantedCoolant != Event.Coolant.OFF) {
                codes.writeOrWarn(
                        switch (wantedCoolant) {
                            case MIST -> "coolant.mist";
                            case THRU -> "coolant.through";
                            default -> "coolant.flood";
                        },
                        line);
            }
            coolant = wantedCoolant;
            coolantMayBeOff = false;
        }
    }

    /** Halts for the operator if the path gives no speed. */
    void requireTurning(int line) {
        if (rpm == 0 && !startedByHand) {
            codes.warnOnce(
                    "spindle",
                    Codes.at(line)
                            + " cuts with the spindle stopped, so the program halts there for the operator to start it; set a speed in CAM, or "
                            + Choice.SPINDLE_SPEED.asked());
            nc.comment("No spindle speed is given. Start the spindle, then go on.");
            codes.write("stop");
            startedByHand = true;
        }
    }

    /** {@code always} writes the spindle's code even if the program has not started it. */
    void stop(boolean always) {
        stopCoolant();
        if (always || rpm != 0 || startedByHand) {
            codes.write("spindle.off");
        }
        rpm = 0;
        startedByHand = false;
    }

    /** Many controllers stop the spindle after tapping and at an optional stop. */
    void doubtSpindle() {
        rpm = rpm == 0 ? 0 : Double.NaN;
        startedByHand = false;
    }

    void doubtCoolant() {
        coolantMayBeOff = true;
    }

    private void updateSpindle(int line) {
        if (wantedRpm == 0 || rpm != 0 && clockwise != wantedRpm > 0) {
            codes.write("spindle.off");
        }
        if (wantedRpm != 0) {
            nc.code(
                    wantedRpm > 0 ? "spindle.cw" : "spindle.ccw",
                    Map.of("rpm", Decimals.fixed(Math.abs(wantedRpm), 0)));
            clockwise = wantedRpm > 0;
        }
        if (toolWithoutSpeed != 0) {
            codes.warnOnce(
                    "speed",
                    "line " + line + ": tool " + toolWithoutSpeed
                            + " has no speed of its own, and runs at that of the tool before");
        }
        rpm = wantedRpm;
        startedByHand = false;
    }

    private void stopCoolant() {
        if (coolant != Event.Coolant.OFF) {
            codes.write(coolant == Event.Coolant.THRU ? "coolant.through.off" : "coolant.off");
        }
        coolant = Event.Coolant.OFF;
    }
}
