package org.gearwright.fiveaxis.internal.post;

import java.util.Arrays;
import java.util.List;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.fiveaxis.internal.Angles;

/** The worst that the error model says of some blocks, and how far their axes go. */
public final class Extremes {
    /** The largest value of something, and the first source line at which it occurs. */
    public static final class Worst {
        private double value;
        private int line;

        public double value() {
            return value;
        }

        public int line() {
            return line;
        }

        private void add(double candidate, int at) {
            if (Double.isNaN(candidate)) {
                throw new ConvergenceException(
                        "line " + at + ": the error model gives no number, so the program cannot be proven");
            }
            if (candidate > value) {
                value = candidate;
                line = at;
            }
        }
    }

    private final Worst tipErrorMm = new Worst();
    private final Worst exactTipErrorMm = new Worst();
    private final Worst axisError = new Worst();
    private final Worst uncompensatedTipErrorMm = new Worst();
    private final Worst uncompensatedAxisError = new Worst();
    private final Worst strayMm = new Worst();
    private final Worst rotaryShift = new Worst();
    private final double[] least = new double[5];
    private final double[] most = new double[5];

    Extremes() {
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
    }

    /** At the ends of blocks, as printed. */
    public Worst tipErrorMm() {
        return tipErrorMm;
    }

    /** Before X, Y and Z are rounded. */
    public Worst exactTipErrorMm() {
        return exactTipErrorMm;
    }

    public Worst axisError() {
        return axisError;
    }

    public Worst uncompensatedTipErrorMm() {
        return uncompensatedTipErrorMm;
    }

    public Worst uncompensatedAxisError() {
        return uncompensatedAxisError;
    }

    /** From the path, between the ends of blocks. */
    public Worst strayMm() {
        return strayMm;
    }

    /** How far compensation turns a rotary axis. */
    public Worst rotaryShift() {
        return rotaryShift;
    }

    /** In the order of {@link Mill#axes}; Z counts the spindle nose. */
    public double least(int axis) {
        return least[axis];
    }

    public double most(int axis) {
        return most[axis];
    }

    void add(Block block) {
        Stop stop = block.stop();
        Angles nominal = stop.station().angles();
        int line = block.line();
        tipErrorMm.add(stop.tipErrorMm(), line);
        exactTipErrorMm.add(stop.exactTipErrorMm(), line);
        axisError.add(stop.axisError(), line);
        uncompensatedTipErrorMm.add(stop.uncompensatedTipErrorMm(), line);
        uncompensatedAxisError.add(stop.uncompensatedAxisError(), line);
        strayMm.add(block.strayMm(), line);
        rotaryShift.add(Math.abs(block.first() - nominal.first()), line);
        rotaryShift.add(Math.abs(block.second() - nominal.second()), line);
        reach(0, stop.linear().x());
        reach(1, stop.linear().y());
        reach(2, stop.linear().z() + stop.stance().toolLength());
        reach(3, block.first());
        reach(4, block.second());
    }

    /** Takes in those of later blocks. */
    void add(Extremes later) {
        List<Worst> theirs = later.all();
        for (int i = 0; i < theirs.size(); i++) {
            all().get(i).add(theirs.get(i).value, theirs.get(i).line);
        }
        Arrays.setAll(least, axis -> Math.min(least[axis], later.least[axis]));
        Arrays.setAll(most, axis -> Math.max(most[axis], later.most[axis]));
    }

    private List<Worst> all() {
        return List.of(
                tipErrorMm,
                exactTipErrorMm,
                axisError,
                uncompensatedTipErrorMm,
                uncompensatedAxisError,
                strayMm,
                rotaryShift);
    }

    private void reach(int axis, double position) {
        least[axis] = position < least[axis] ? position : least[axis];
        most[axis] = position > most[axis] ? position : most[axis];
    }
}
