package org.gearwright.report.internal.chart;

import java.util.stream.DoubleStream;

/** Round numbers for scale bars and axes. */
public final class Scales {
    private Scales() {}

    /** The least of 1, 2 or 5 times a power of ten that is not under the value, which must be positive. */
    public static double roundUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(step -> step * decade)
                .filter(step -> step >= value * (1 - 1e-12))
                .findFirst()
                .orElseThrow();
    }
}
