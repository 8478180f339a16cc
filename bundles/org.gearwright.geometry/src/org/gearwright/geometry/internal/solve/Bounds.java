package org.gearwright.geometry.internal.solve;

import java.util.Arrays;

/** A lower and an upper limit for each unknown; infinite where there is none. */
public record Bounds(double[] lower, double[] upper) {
    public static Bounds none(int count) {
        return new Bounds(filled(count, Double.NEGATIVE_INFINITY), filled(count, Double.POSITIVE_INFINITY));
    }

    public double clamp(int index, double value) {
        return Math.max(lower[index], Math.min(upper[index], value));
    }

    public boolean isAtLimit(int index, double value) {
        return value <= lower[index] || value >= upper[index];
    }

    private static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }
}
