package org.gearwright.fiveaxis.internal.errors;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An error as a function of an axis's position, linear between measured places, in millimetres and radians. Beyond
 * them the last value holds, since a trend carried on could grow without limit. Immutable.
 */
public final class ErrorCurve {
    private static final double TURN = 2 * Math.PI;

    private final double[] positions;
    private final double[] values;
    private final double[] slopes;
    private final double first;
    private final double last;
    private final double cellsPerUnit;

    /** Positions must rise. A location error has one. */
    public ErrorCurve(double[] positions, double[] values) {
        this.positions = positions.clone();
        this.values = values.clone();
        slopes = new double[positions.length - 1];
        Arrays.setAll(slopes, i -> (values[i + 1] - values[i]) / (positions[i + 1] - positions[i]));
        first = positions[0];
        last = positions[positions.length - 1];
        cellsPerUnit = positions.length < 2 ? 0 : (positions.length - 1) / (last() - first());
    }

    public static ErrorCurve constant(double value) {
        return new ErrorCurve(new double[1], new double[] {value});
    }

    public double first() {
        return first;
    }

    public double last() {
        return last;
    }

    public double[] positions() {
        return positions.clone();
    }

    public double[] values() {
        return values.clone();
    }

    public double at(double position) {
        if (position <= first() || position >= last()) {
            return values[position <= first() ? 0 : values.length - 1];
        }
        // Measured places are usually even, so the cell is guessed before it is searched for.
        int cell = Math.min(positions.length - 2, (int) ((position - first()) * cellsPerUnit));
        if (position < positions[cell] || position > positions[cell + 1]) {
            int found = Arrays.binarySearch(positions, position);
            cell = found >= 0 ? found : -found - 2;
        }
        return values[cell] + slopes[cell] * (position - positions[cell]);
    }

    /** For an axis that turns right round: the curve repeats, and runs straight from its last place to its first. */
    double atAngle(double angle) {
        double position =
                angle >= first() && angle <= last() ? angle : angle - TURN * Math.floor((angle - first()) * (1 / TURN));
        return position <= last()
                ? at(position)
                : values[values.length - 1]
                        + (values[0] - values[values.length - 1]) * (position - last()) / (first() + TURN - last());
    }

    /** Whether the places go right round, with a closing gap of at most twice their widest step. */
    boolean closesTheCircle() {
        double widest = IntStream.range(1, positions.length)
                .mapToDouble(i -> positions[i] - positions[i - 1])
                .max()
                .orElse(0);
        return first() + TURN - last() <= Math.min(2 * widest, Math.PI / 2) + 1e-9;
    }
}
