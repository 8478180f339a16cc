package org.gearwright.geometry.internal.solve;

import java.util.Arrays;
import java.util.stream.IntStream;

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

    /** The same problem with a further unknown always at its best, whose column of the Jacobian this is. */
    public Linearisation without(double[] column) {
        double[] left = residuals.clone();
        double[][] rates = Arrays.stream(jacobian).map(double[]::clone).toArray(double[][]::new);
        double squares = sumOfSquares(column);
        double along = IntStream.range(0, left.length)
                        .mapToDouble(row -> residuals[row] * column[row])
                        .sum()
                / squares;
        Arrays.setAll(left, row -> residuals[row] - along * column[row]);
        for (int k = 0; k < unknowns.length; k++) {
            int unknown = k;
            double rate = IntStream.range(0, left.length)
                            .mapToDouble(row -> jacobian[row][unknown] * column[row])
                            .sum()
                    / squares;
            IntStream.range(0, left.length).forEach(row -> rates[row][unknown] -= rate * column[row]);
        }
        return new Linearisation(unknowns, left, rates);
    }

    public static double sumOfSquares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
