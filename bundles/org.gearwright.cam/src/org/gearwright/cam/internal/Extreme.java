package org.gearwright.cam.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.cam.internal.motion.SplineMotion;

/** The least or greatest value of something round a cam, and the angle at which it occurs. */
public record Extreme(double value, double angle) {
    private static final int SAMPLES_PER_TURN = 180;
    private static final int LEAST_SAMPLES = 3;
    private static final int SAMPLES_PER_LAW = 24;
    private static final int GOLDEN_STEPS = 24;
    private static final double INSIDE = 1e-10;

    /** Each stretch between joints is sampled up to both of its ends, and its lowest dips are then narrowed down. */
    public static Extreme least(CamMotion motion, DoubleUnaryOperator function) {
        double[] joints = motion.joints();
        // A long table's stretches are single cubics, but a law swings right through its peaks however short it is.
        int fewest = motion instanceof SplineMotion && joints.length > 40 ? LEAST_SAMPLES : SAMPLES_PER_LAW;
        List<double[]> dips = new ArrayList<>();
        for (int stretch = 1; stretch < joints.length; stretch++) {
            double from = joints[stretch - 1] + INSIDE;
            double width = joints[stretch] - INSIDE - from;
            int count = Math.max(fewest, (int) (SAMPLES_PER_TURN * width / (2 * Math.PI)));
            double[] values = IntStream.rangeClosed(0, count)
                    .mapToDouble(i -> function.applyAsDouble(from + width * i / count))
                    .toArray();
            for (int i = 0; i <= count; i++) {
                if (!(values[i] > values[Math.max(0, i - 1)] || values[i] > values[Math.min(count, i + 1)])) {
                    dips.add(new double[] {
                        values[i],
                        from + width * i / count,
                        from + width * Math.max(0, i - 1) / count,
                        from + width * Math.min(count, i + 1) / count
                    });
                }
            }
        }
        return dips.stream()
                .sorted(Comparator.comparingDouble(dip -> dip[0]))
                .limit(4)
                .map(dip -> narrowed(function, dip[2], dip[3], new Extreme(dip[0], dip[1])))
                .min(Comparator.comparingDouble(Extreme::value))
                .orElseThrow();
    }

    public static Extreme greatest(CamMotion motion, DoubleUnaryOperator function) {
        Extreme negated = least(motion, angle -> -function.applyAsDouble(angle));
        return new Extreme(-negated.value, negated.angle);
    }

    /** Golden-section search between two angles. Returns the known value unless it finds a lower one. */
    public static Extreme narrowed(DoubleUnaryOperator function, double from, double to, Extreme known) {
        double ratio = (Math.sqrt(5) - 1) / 2;
        double outer = from;
        double far = to;
        double best = from + ratio * (to - from);
        double bestValue = function.applyAsDouble(best);
        for (int step = 0; step < GOLDEN_STEPS; step++) {
            double trial = far + ratio * (outer - far);
            double value = function.applyAsDouble(trial);
            if (value < bestValue) {
                far = best;
                best = trial;
                bestValue = value;
            } else {
                outer = far;
                far = trial;
            }
        }
        return bestValue < known.value ? new Extreme(bestValue, best) : known;
    }
}
