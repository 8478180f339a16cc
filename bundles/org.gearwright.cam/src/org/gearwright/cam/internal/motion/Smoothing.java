package org.gearwright.cam.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.cam.internal.motion.CamMotion.Knot;

/**
 * Takes the rounding out of a lift table. It is Whittaker's smoother round the turn: the least sum of squared changes
 * and, with a weight, of squared jerk. The weight is as large as an allowed change of lift permits. Dwells stay as they
 * are, and no point sinks under the base circle.
 *
 * <p>It suits tables whose step is short beside the lobe. A true jump in acceleration is rounded off. It cannot fail:
 * at worst no weight is small enough, and the table comes back unchanged.
 */
public final class Smoothing {
    private static final int ORDER = 3;

    /** Decimal exponents of the weight, for differences over the table's own step. Beyond 1e12 doubles give out. */
    private static final double LEAST_EXPONENT = -6;

    private static final double MOST_EXPONENT = 12;
    private static final int HALVINGS = 14;
    private static final int MOST_PASSES = 40;
    private static final double SUNK = 1e-7;

    /** The first digit of lift may hide this much of a ramp, so a dwell is held only further in. */
    private static final double DWELL_MARGIN_DEGREES = 10;

    private final List<Knot> knots;
    private final int count;
    private final double lowest;
    private final double[][] differences;
    private final boolean[] inDwell;

    private Smoothing(List<Knot> knots) {
        this.knots = knots;
        count = knots.size();
        lowest = knots.stream().mapToDouble(Knot::lift).min().orElseThrow();
        double step = IntStream.range(0, count)
                .mapToDouble(i -> degrees(i + 1) - degrees(i))
                .sorted()
                .toArray()[count / 4];
        differences =
                IntStream.range(0, count).mapToObj(i -> difference(i, step)).toArray(double[][]::new);
        inDwell = new boolean[count];
        for (int i = 0; i < count; i++) {
            inDwell[i] = isLevel(i, 1) && isLevel(i, -1);
        }
    }

    /** The same angles, with lifts that differ from the motion's by at most this much, in its own unit. */
    public static SplineMotion within(SplineMotion motion, double allowedChange) {
        Smoothing smoothing = new Smoothing(motion.knots());
        SplineMotion best = motion;
        double good = LEAST_EXPONENT;
        double bad = MOST_EXPONENT;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double exponent = (good + bad) / 2;
            List<Knot> trial = smoothing.smoothed(Math.pow(10, exponent));
            if (largestChange(motion.knots(), trial) <= allowedChange
                    && smoothing.changeInGaps(motion, trial) <= allowedChange) {
                good = exponent;
                best = SplineMotion.through(trial);
            } else {
                bad = exponent;
            }
        }
        return best;
    }

    /** Between knots at the same angles, whose lifts each count from their lowest. */
    public static double largestChange(List<Knot> one, List<Knot> other) {
        return IntStream.range(0, one.size())
                .mapToDouble(i -> Math.abs(one.get(i).lift() - other.get(i).lift()))
                .max()
                .orElseThrow();
    }

    /** A spline magnifies a change of slope over a long stretch without points. */
    private double changeInGaps(SplineMotion motion, List<Knot> trial) {
        double[] middles = IntStream.range(0, count)
                .filter(i -> lift(i) == lift(i + 1) && degrees(i + 1) - degrees(i) > DWELL_MARGIN_DEGREES)
                .mapToDouble(i -> Math.toRadians((degrees(i) + degrees(i + 1)) / 2))
                .toArray();
        if (middles.length == 0) {
            return 0;
        }
        SplineMotion changed = SplineMotion.through(trial);
        return Arrays.stream(middles)
                .map(angle ->
                        Math.abs(changed.at(angle).value() - motion.at(angle).value()))
                .max()
                .orElseThrow();
    }

    private List<Knot> smoothed(double weight) {
        boolean[] held = inDwell.clone();
        boolean hasBaseCircle = IntStream.range(0, count).anyMatch(i -> held[i] && lift(i) == lowest);
        double[] lifts = solve(weight, held);
        for (int pass = 0; hasBaseCircle && pass < MOST_PASSES && holdDips(lifts, held); pass++) {
            lifts = solve(weight, held);
        }
        double[] found = lifts;
        double floor = Arrays.stream(found).min().orElseThrow();
        return IntStream.range(0, count)
                .mapToObj(i -> new Knot(degrees(i), found[i] - floor))
                .toList();
    }

    /** Holds the deepest point of each dip on the base circle; to cut the dip off would leave a corner. */
    private boolean holdDips(double[] lifts, boolean[] held) {
        boolean any = false;
        for (int i = 0; i < count; i++) {
            if (lifts[i] < lowest - SUNK
                    && lifts[i] <= lifts[(i + 1) % count]
                    && lifts[i] <= lifts[(i + count - 1) % count]) {
                held[i] = true;
                any = true;
            }
        }
        return any;
    }

    /** Solves for the changes and not for the lifts, which keeps the digits that a large weight would cost. */
    private double[] solve(double weight, boolean[] held) {
        CyclicBand matrix = new CyclicBand(count, ORDER);
        double[] pull = new double[count];
        for (int i = 0; i < count; i++) {
            matrix.add(i, i, 1);
            double jerk = 0;
            for (int k = 0; k <= ORDER; k++) {
                jerk += differences[i][k] * lift(i + k);
            }
            for (int k = 0; k <= ORDER; k++) {
                int row = (i + k) % count;
                if (held[row]) {
                    continue;
                }
                pull[row] += weight * differences[i][k] * jerk;
                for (int m = 0; m <= ORDER; m++) {
                    int column = (i + m) % count;
                    if (column <= row && !held[column]) {
                        matrix.add(row, column, weight * differences[i][k] * differences[i][m]);
                    }
                }
            }
        }
        double[] changes = matrix.solve(pull);
        return IntStream.range(0, count).mapToDouble(i -> lift(i) - changes[i]).toArray();
    }

    /** The divided difference from this point on, scaled so that its square is the jerk's over the stretch. */
    private double[] difference(int first, double step) {
        double[] factors = new double[ORDER + 1];
        for (int k = 0; k <= ORDER; k++) {
            factors[k] = 6 * Math.sqrt((degrees(first + ORDER) - degrees(first)) / (ORDER * step));
            for (int m = 0; m <= ORDER; m++) {
                factors[k] *= m == k ? 1 : step / (degrees(first + k) - degrees(first + m));
            }
        }
        return factors;
    }

    private boolean isLevel(int from, int direction) {
        int at = from;
        while (Math.abs(degrees(at) - degrees(from)) < DWELL_MARGIN_DEGREES) {
            at += direction;
            if (lift(at) != lift(from)) {
                return false;
            }
        }
        return true;
    }

    private double degrees(int index) {
        return knots.get(Math.floorMod(index, count)).degrees() + 360 * Math.floorDiv(index, count);
    }

    private double lift(int index) {
        return knots.get(Math.floorMod(index, count)).lift();
    }
}
