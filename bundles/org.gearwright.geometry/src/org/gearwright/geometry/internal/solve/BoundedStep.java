package org.gearwright.geometry.internal.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gearwright.base.internal.ConvergenceException;

/**
 * The linear problem under each step of {@link LeastSquares}: minimise mean((r + J s)²) + ridge² |x + s|² +
 * damping² |s|² with x + s inside the bounds.
 *
 * <p>An active-set method: unknowns that meet a limit are held there, and let go when the gradient points back
 * inside. Combinations that the data do not see get no step. Throws if the active set cycles.
 */
public final class BoundedStep {
    private static final double RELEASE_TOLERANCE = 1e-12;

    private final Linearisation start;
    private final Bounds bounds;
    private final double[][] matrix;
    private final double[] offset;
    private final double[] unknowns;
    private final boolean[] held;

    private BoundedStep(Linearisation start, Bounds bounds, double ridge, double damping) {
        this.start = start;
        this.bounds = bounds;
        unknowns = start.unknowns().clone();
        held = new boolean[unknowns.length];
        int rows = start.residuals().length;
        double weight = Math.sqrt(rows * (ridge * ridge + damping * damping));
        int extraRows = weight > 0 ? unknowns.length : 0;
        matrix = Arrays.copyOf(start.jacobian(), rows + extraRows);
        offset = Arrays.copyOf(start.residuals(), rows + extraRows);
        for (int k = 0; k < extraRows; k++) {
            matrix[rows + k] = new double[unknowns.length];
            matrix[rows + k][k] = weight;
            offset[rows + k] = rows * ridge * ridge * unknowns[k] / weight;
        }
    }

    /** Returns x + s. The start must lie within the bounds. */
    public static double[] solve(Linearisation start, Bounds bounds, double ridge, double damping) {
        return new BoundedStep(start, bounds, ridge, damping).solve();
    }

    private double[] solve() {
        for (int round = 0; round < 20 * (unknowns.length + 1); round++) {
            if (advanceFreeUnknowns() && !releaseOne()) {
                return unknowns;
            }
        }
        throw new ConvergenceException("the search for the limits that apply goes round in circles");
    }

    private double[] residuals() {
        return new Linearisation(start.unknowns(), offset, matrix).predictedAt(unknowns);
    }

    /** Goes to the optimum of the free unknowns, or returns false on meeting a limit first. */
    private boolean advanceFreeUnknowns() {
        int[] free = IntStream.range(0, held.length).filter(k -> !held[k]).toArray();
        if (free.length == 0) {
            return true;
        }
        double[][] columns = new double[matrix.length][free.length];
        for (int row = 0; row < matrix.length; row++) {
            for (int i = 0; i < free.length; i++) {
                columns[row][i] = matrix[row][free[i]];
            }
        }
        double[] ascent = new Spectrum(columns).solve(residuals());
        double fraction = 1;
        int blocking = -1;
        double blockingLimit = 0;
        for (int i = 0; i < free.length; i++) {
            double wanted = unknowns[free[i]] - ascent[i];
            double allowed = bounds.clamp(free[i], wanted);
            if (allowed != wanted && (unknowns[free[i]] - allowed) / ascent[i] <= fraction) {
                fraction = (unknowns[free[i]] - allowed) / ascent[i];
                blocking = free[i];
                blockingLimit = allowed;
            }
        }
        for (int i = 0; i < free.length; i++) {
            unknowns[free[i]] = bounds.clamp(free[i], unknowns[free[i]] - fraction * ascent[i]);
        }
        if (blocking >= 0) {
            unknowns[blocking] = blockingLimit;
            held[blocking] = true;
        }
        return blocking < 0;
    }

    private boolean releaseOne() {
        double[] residuals = residuals();
        double steepest = RELEASE_TOLERANCE * (1 + Math.sqrt(Linearisation.sumOfSquares(residuals)));
        int released = -1;
        for (int k = 0; k < held.length; k++) {
            double gradient = 0;
            for (int row = 0; held[k] && row < matrix.length; row++) {
                gradient += matrix[row][k] * residuals[row];
            }
            boolean pointsInside = gradient > 0 ? unknowns[k] > bounds.lower()[k] : unknowns[k] < bounds.upper()[k];
            if (pointsInside && Math.abs(gradient) > steepest) {
                steepest = Math.abs(gradient);
                released = k;
            }
        }
        if (released >= 0) {
            held[released] = false;
        }
        return released >= 0;
    }
}
