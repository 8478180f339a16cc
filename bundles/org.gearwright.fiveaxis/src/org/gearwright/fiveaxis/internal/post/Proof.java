package org.gearwright.fiveaxis.internal.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Move;

/** What the error model says of a whole program, and a sample of its blocks for pictures. */
public final class Proof {
    private static final int MOST_SAMPLES = 20_000;

    /** The largest value of something, and the source line at which it occurs. */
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
            if (candidate > value) {
                value = candidate;
                line = at;
            }
        }
    }

    /**
     * One block.
     *
     * @param block counted from 1
     * @param programLine its line in the program, from 1
     * @param axes X, Y, Z and the rotaries, as the machine moves them, in millimetres and radians
     * @param joined false where the tool comes from a retract
     */
    public record Sample(
            long block,
            int sourceLine,
            long programLine,
            Vec3 tip,
            double[] axes,
            boolean rapid,
            boolean joined,
            double tipErrorMm,
            double axisError,
            double uncompensatedTipErrorMm,
            double uncompensatedAxisError) {}

    private final Worst tipErrorMm = new Worst();
    private final Worst exactTipErrorMm = new Worst();
    private final Worst axisError = new Worst();
    private final Worst uncompensatedTipErrorMm = new Worst();
    private final Worst uncompensatedAxisError = new Worst();
    private final Worst strayMm = new Worst();
    private final Worst rotaryShift = new Worst();
    private final double[] least = new double[5];
    private final double[] most = new double[5];
    private final List<Sample> samples = new ArrayList<>();
    private long stride = 1;
    private long count;
    private long cuttingBlocks;
    private double minutes;

    Proof() {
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

    /** At the programmed feeds, without rapids and acceleration. */
    public double cuttingMinutes() {
        return minutes;
    }

    public long cuttingBlocks() {
        return cuttingBlocks;
    }

    /** Every block of a short program; evenly spaced ones of a long one. */
    public List<Sample> samples() {
        return Collections.unmodifiableList(samples);
    }

    public boolean isThinned() {
        return stride > 1;
    }

    void add(Block block, long programLine, boolean joined) {
        Stop stop = block.stop();
        Angles angles = stop.stance().angles();
        int line = block.line();
        tipErrorMm.add(stop.tipErrorMm(), line);
        exactTipErrorMm.add(stop.exactTipErrorMm(), line);
        axisError.add(stop.axisError(), line);
        uncompensatedTipErrorMm.add(stop.uncompensatedTipErrorMm(), line);
        uncompensatedAxisError.add(stop.uncompensatedAxisError(), line);
        strayMm.add(block.strayMm(), line);
        rotaryShift.add(
                Math.max(
                        Math.abs(angles.first() - stop.station().angles().first()),
                        Math.abs(angles.second() - stop.station().angles().second())),
                line);
        minutes += block.minutes();
        cuttingBlocks += block.feed() == Move.RAPID ? 0 : 1;
        double[] axes = {
            stop.linear().x(),
            stop.linear().y(),
            stop.linear().z() + stop.stance().toolLength(),
            angles.first(),
            angles.second()
        };
        for (int i = 0; i < axes.length; i++) {
            least[i] = Math.min(least[i], axes[i]);
            most[i] = Math.max(most[i], axes[i]);
        }
        if (count++ % stride == 0) {
            axes[2] = stop.linear().z();
            samples.add(new Sample(
                    count,
                    line,
                    programLine,
                    stop.station().tip(),
                    axes,
                    block.feed() == Move.RAPID,
                    joined,
                    stop.tipErrorMm(),
                    stop.axisError(),
                    stop.uncompensatedTipErrorMm(),
                    stop.uncompensatedAxisError()));
        }
        if (samples.size() > MOST_SAMPLES) {
            stride *= 2;
            samples.removeIf(sample -> (sample.block - 1) % stride != 0);
        }
    }
}
