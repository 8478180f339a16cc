package org.gearwright.fiveaxis.internal.post;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Move;

/** What the error model says of a whole program, and a sample of its blocks for pictures. */
public final class Proof {
    private static final int MOST_SAMPLES = 20_000;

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
            double toolLength,
            boolean rapid,
            boolean joined,
            double tipErrorMm,
            double axisError,
            double uncompensatedTipErrorMm,
            double uncompensatedAxisError) {}

    private final Extremes worst = new Extremes();
    private final List<Sample> samples = new ArrayList<>();
    private long stride = 1;
    private long count;
    private long cuttingBlocks;
    private double minutes;

    Proof() {}

    public Extremes worst() {
        return worst;
    }

    /** At the feeds that are written, without rapids and acceleration. */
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
        minutes += block.feed() == Move.RAPID ? 0 : Math.max(block.minutes(), block.leastMinutes());
        cuttingBlocks += block.feed() == Move.RAPID ? 0 : 1;
        // The stride is a power of two.
        if ((count++ & (stride - 1)) == 0) {
            Stop stop = block.stop();
            double[] axes = {stop.linear().x(), stop.linear().y(), stop.linear().z(), block.first(), block.second()};
            samples.add(new Sample(
                    count,
                    block.line(),
                    programLine,
                    stop.station().tip(),
                    axes,
                    stop.station().toolLength(),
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
