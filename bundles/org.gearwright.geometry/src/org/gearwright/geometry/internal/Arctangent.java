package org.gearwright.geometry.internal;

/**
 * {@link Math#atan2} without the call into C that Java 17 makes for it.
 *
 * <p>The smaller argument over the larger is split into a tabulated k/64 and a rest under 1/128, whose series is good
 * to rounding after four terms. The result is within three units in the last place of the JDK's. Zeros, infinities
 * and NaN go to the JDK.
 */
public final class Arctangent {
    private static final int STEPS = 64;
    private static final double[] TABLE = new double[STEPS + 1];

    static {
        for (int k = 0; k <= STEPS; k++) {
            TABLE[k] = StrictMath.atan((double) k / STEPS);
        }
    }

    private Arctangent() {}

    /** The angle of the point (x, y), from −π to π. */
    public static double of(double y, double x) {
        boolean steep = Math.abs(y) > Math.abs(x);
        double ratio = Math.abs(steep ? x / y : y / x);
        if (!(ratio > 0)) {
            return Math.atan2(y, x);
        }
        int k = (int) (ratio * STEPS + 0.5);
        double tabulated = (double) k / STEPS;
        double rest = (ratio - tabulated) / (1 + ratio * tabulated);
        double square = rest * rest;
        double angle = TABLE[k] + (rest - rest * square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7))));
        angle = steep ? Math.PI / 2 - angle : angle;
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }
}
