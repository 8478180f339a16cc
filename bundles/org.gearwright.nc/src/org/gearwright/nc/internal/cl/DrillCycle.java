package org.gearwright.nc.internal.cl;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;

/**
 * A drilling cycle, written out as moves along the tool axis, so that it works at any tilt and can be compensated. Only
 * a tap's stroke is left to the control. Heights are millimetres from the hole's top.
 *
 * @param retract where the tool goes after each hole; NaN for the height it came from
 * @param feed empty for the feed in force
 */
record DrillCycle(
        Way way, double depth, double clearance, double retract, Optional<Feed> feed, Pecks pecks, Pause pause) {
    private static final double PECK_GAP_MM = 0.5;
    private static final double LEAST_DIVE_MM = 0.01;
    private static final int MOST_PECKS = 10_000;

    /** How the tool goes in and comes out. */
    enum Way {
        /** Each peck goes back to the clearance height. */
        DRILL,
        /** Each peck goes back a little. */
        BREAK_CHIPS,
        FEED_OUT,
        /** Out by a rapid, with the spindle stopped. */
        DRAG,
        TAP
    }

    /**
     * The last step repeats.
     *
     * @param fromClearance whether the first is counted from the clearance height, as a control's own cycle counts it
     */
    record Pecks(List<Double> steps, boolean fromClearance) {
        static final Pecks NONE = new Pecks(List.of(), false);

        double step(int index) {
            return steps.isEmpty() ? Double.POSITIVE_INFINITY : steps.get(Math.min(index, steps.size() - 1));
        }
    }

    /** At the bottom, in seconds or in turns of the spindle. */
    record Pause(double amount, boolean inTurns) {
        static final Pause NONE = new Pause(0, false);
    }

    DrillCycle {
        if (!(depth >= 0
                && clearance >= 0
                && depth + clearance > 0
                && pause.amount >= 0
                && pecks.steps.stream().allMatch(step -> step > (depth + clearance) / MOST_PECKS))) {
            throw new InputException(
                    "the cycle needs a depth and pecks above 0, and a clearance and dwell of 0 or more");
        }
        if (way == Way.TAP && (pause.amount > 0 || !pecks.steps.isEmpty())) {
            throw new InputException("tapping with a DWELL or in pecks is not written");
        }
    }

    DrillCycle between(double newClearance, double newRetract) {
        return new DrillCycle(way, depth, newClearance, newRetract, feed, pecks, pause);
    }

    void drill(ClContext context, ClMotion motion, ClMachineState state, Vec3 top) {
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
        double mmPerMinute = state.mmPerMinute(feed.orElseGet(state::feed));
        // Up first, then across, then down: never slantwise through the part.
        if (startHeight < clearance) {
            motion.move(start.plus(axis.times(clearance - startHeight)), Move.RAPID, null);
        }
        motion.move(atHeight.apply(travelHeight), Move.RAPID, null);
        motion.move(atHeight.apply(clearance), Move.RAPID, null);
        if (way == Way.TAP) {
            motion.event(new Event.Tap(clearance, depth, ThreadPitch.of(mmPerMinute, state.rpm(), context)));
        } else {
            cut(motion, state, atHeight, mmPerMinute);
        }
        motion.move(
                atHeight.apply(Double.isNaN(retract) ? travelHeight : Math.max(retract, clearance)), Move.RAPID, null);
        if (way == Way.DRAG) {
            motion.event(new Event.Spindle(state.rpm()));
        }
    }

    private void cut(ClMotion motion, ClMachineState state, DoubleFunction<Vec3> atHeight, double mmPerMinute) {
        double reached = pecks.step(0) - (pecks.fromClearance ? clearance : 0);
        for (int peck = 1; reached < depth - 1e-9; reached += pecks.step(peck++)) {
            motion.move(atHeight.apply(-reached), mmPerMinute, null);
            if (way != Way.BREAK_CHIPS) {
                motion.move(atHeight.apply(clearance), Move.RAPID, null);
            }
            motion.move(atHeight.apply(Math.min(clearance, PECK_GAP_MM - reached)), Move.RAPID, null);
        }
        motion.move(atHeight.apply(-depth), mmPerMinute, null);
        if (pause.amount > 0) {
            motion.event(new Event.Dwell(pause.inTurns ? state.secondsOf(pause.amount) : pause.amount));
        }
        if (way == Way.FEED_OUT) {
            motion.move(atHeight.apply(clearance), mmPerMinute, null);
        } else if (way == Way.DRAG) {
            motion.event(new Event.Spindle(0));
        }
    }
}
