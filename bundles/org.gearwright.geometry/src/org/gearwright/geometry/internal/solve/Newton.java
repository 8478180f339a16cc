package org.gearwright.geometry.internal.solve;

/**
 * Newton's method for a few equations, for hot loops where a matrix library would cost more than the equations.
 *
 * <p>The Jacobian comes from forward differences and is kept while steps shrink tenfold or faster. Each unknown has
 * a scale: no step is longer than one scale, and the root is accepted once a step is under 1e-10 of it. The start
 * must lie in the root's basin. A singular Jacobian or 60 steps without convergence give no root.
 */
public final class Newton {
    private static final int MAX_STEPS = 60;
    private static final double TOLERANCE = 1e-10;
    private static final double DIFFERENCE = 1e-6;
    private static final double FAST_CONTRACTION = 0.1;

    /** A square system. */
    @FunctionalInterface
    public interface Equations {
        void evaluate(double[] unknowns, double[] residuals);
    }

    private final Equations equations;
    private final double[] scales;
    private final double[][] factors;
    private final int[] pivots;
    private int orientation;

    /** Not thread-safe. */
    public Newton(Equations equations, double[] scales) {
        this.equations = equations;
        this.scales = scales;
        factors = new double[scales.length][scales.length];
        pivots = new int[scales.length];
    }

    /**
     * Moves the unknowns to a root, at which the equations are evaluated last.
     *
     * @return false if there is none nearby; the unknowns then mean nothing
     */
    public boolean solve(double[] unknowns) {
        double[] step = new double[scales.length];
        double previous = Double.POSITIVE_INFINITY;
        boolean stale = true;
        for (int count = 0; count < MAX_STEPS; count++) {
            equations.evaluate(unknowns, step);
            if (stale && !factorise(unknowns, step)) {
                return false;
            }
            substitute(step);
            double size = 0;
            for (int i = 0; i < step.length; i++) {
                size = Math.max(size, Math.abs(step[i]) / scales[i]);
            }
            if (size < TOLERANCE && !stale) {
                return true;
            }
            if (!Double.isFinite(size)) {
                return false;
            }
            for (int i = 0; i < step.length; i++) {
                unknowns[i] -= step[i] / Math.max(1, size);
            }
            stale = size >= TOLERANCE && (size > FAST_CONTRACTION || size > FAST_CONTRACTION * previous);
            previous = size;
        }
        return false;
    }

    /** The sign of the Jacobian's determinant at the last root. It differs on the two sides of a fold. */
    public int orientation() {
        return orientation;
    }

    private boolean factorise(double[] unknowns, double[] residuals) {
        int size = scales.length;
        double[] shifted = new double[size];
        for (int column = 0; column < size; column++) {
            double kept = unknowns[column];
            double difference = DIFFERENCE * scales[column];
            unknowns[column] = kept + difference;
            equations.evaluate(unknowns, shifted);
            unknowns[column] = kept;
            for (int row = 0; row < size; row++) {
                factors[row][column] = (shifted[row] - residuals[row]) / difference;
            }
        }
        orientation = 1;
        for (int k = 0; k < size; k++) {
            pivot(k);
            if (!(Math.abs(factors[k][k]) > 0)) {
                return false;
            }
            for (int row = k + 1; row < size; row++) {
                factors[row][k] /= factors[k][k];
                for (int column = k + 1; column < size; column++) {
                    factors[row][column] -= factors[row][k] * factors[k][column];
                }
            }
        }
        return true;
    }

    private void pivot(int k) {
        int best = k;
        for (int row = k + 1; row < factors.length; row++) {
            if (Math.abs(factors[row][k]) > Math.abs(factors[best][k])) {
                best = row;
            }
        }
        double[] row = factors[best];
        factors[best] = factors[k];
        factors[k] = row;
        pivots[k] = best;
        if (best != k) {
            orientation = -orientation;
        }
        if (row[k] < 0) {
            orientation = -orientation;
        }
    }

    private void substitute(double[] vector) {
        for (int k = 0; k < vector.length; k++) {
            double value = vector[pivots[k]];
            vector[pivots[k]] = vector[k];
            for (int column = 0; column < k; column++) {
                value -= factors[k][column] * vector[column];
            }
            vector[k] = value;
        }
        for (int k = vector.length - 1; k >= 0; k--) {
            for (int column = k + 1; column < vector.length; column++) {
                vector[k] -= factors[k][column] * vector[column];
            }
            vector[k] /= factors[k][k];
        }
    }
}
