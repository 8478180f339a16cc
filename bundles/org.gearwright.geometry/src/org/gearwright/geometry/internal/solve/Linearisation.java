package org.gearwright.geometry.internal.solve;

/** Residuals and their Jacobian (a row for each residual) at one value of the unknowns. */
public record Linearisation(double[] unknowns, double[] residuals, double[][] jacobian) {
    public double meanSquare() {
        return sumOfSquares(residuals) / residuals.length;
    }

    public double rms() {
        return Math.sqrt(meanSquare());
    }

    /** The residuals that the linear model predicts at other unknowns. */
    public double[] predictedAt(double[] other) {
        double[] predicted = residuals.clone();
        for (int row = 0; row < predicted.length; row++) {
            for (int k = 0; k < other.length; k++) {
                predicted[row] += jacobian[row][k] * (other[k] - unknowns[k]);
            }
        }
        return predicted;
    }

    public static double sumOfSquares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
