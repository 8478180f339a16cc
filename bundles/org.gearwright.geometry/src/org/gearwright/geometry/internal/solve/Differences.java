package org.gearwright.geometry.internal.solve;

import java.util.function.UnaryOperator;

/** Jacobians by central differences, for residuals that have no derivatives of their own. */
public final class Differences {
    private Differences() {}

    public static Linearisation linearise(UnaryOperator<double[]> residualsAt, double[] unknowns, double step) {
        double[] residuals = residualsAt.apply(unknowns);
        double[][] jacobian = new double[residuals.length][unknowns.length];
        for (int k = 0; k < unknowns.length; k++) {
            double[] shifted = unknowns.clone();
            shifted[k] = unknowns[k] + step;
            double[] above = residualsAt.apply(shifted);
            shifted[k] = unknowns[k] - step;
            double[] below = residualsAt.apply(shifted);
            for (int row = 0; row < residuals.length; row++) {
                jacobian[row][k] = (above[row] - below[row]) / (2 * step);
            }
        }
        return new Linearisation(unknowns.clone(), residuals, jacobian);
    }
}
