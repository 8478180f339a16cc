package org.gearwright.cam.internal.motion;

/**
 * A symmetric positive definite matrix whose band wraps round its corners, solved by Cholesky's method. Only the band
 * and the last rows fill in, so time and memory grow with the size alone. Any other matrix gives NaN.
 */
final class CyclicBand {
    private final int[] firsts;
    private final double[][] rows;

    CyclicBand(int size, int halfWidth) {
        firsts = new int[size];
        rows = new double[size][];
        for (int row = 0; row < size; row++) {
            firsts[row] = row >= size - halfWidth ? 0 : Math.max(0, row - halfWidth);
            rows[row] = new double[row - firsts[row] + 1];
        }
    }

    /** On or under the diagonal. */
    void add(int row, int column, double value) {
        rows[row][column - firsts[row]] += value;
    }

    /** Uses the matrix up. */
    double[] solve(double[] right) {
        double[] x = right.clone();
        for (int row = 0; row < rows.length; row++) {
            for (int column = firsts[row]; column <= row; column++) {
                double rest = at(row, column);
                for (int k = Math.max(firsts[row], firsts[column]); k < column; k++) {
                    rest -= at(row, k) * at(column, k);
                }
                rows[row][column - firsts[row]] = column == row ? Math.sqrt(rest) : rest / at(column, column);
                x[row] = column == row ? x[row] / at(row, row) : x[row] - at(row, column) * x[column];
            }
        }
        for (int row = rows.length - 1; row >= 0; row--) {
            x[row] /= at(row, row);
            for (int column = firsts[row]; column < row; column++) {
                x[column] -= at(row, column) * x[row];
            }
        }
        return x;
    }

    private double at(int row, int column) {
        return rows[row][column - firsts[row]];
    }
}
