package org.gearwright.geometry.internal.spline;

import java.util.Arrays;
import java.util.List;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;

/** How the parameter of a spline is shared out between its points. */
public enum Spacing {
    /** Equal steps. Right only for evenly spaced points. */
    UNIFORM(0),
    /** By the root of the distance. Keeps close at sharp turns. */
    CENTRIPETAL(0.5),
    /** By the distance. The most accurate on smooth curves. */
    CHORD(1);

    private static final double LEAST_STEP_MM = 1e-9;

    private final double exponent;

    Spacing(double exponent) {
        this.exponent = exponent;
    }

    /** Rising from 0 to 1. Throws if neighbours coincide. */
    public double[] parameters(List<Vec3> points) {
        double[] sums = new double[points.size()];
        for (int i = 1; i < sums.length; i++) {
            double step = points.get(i).distanceTo(points.get(i - 1));
            if (step < LEAST_STEP_MM) {
                throw new InputException("points " + i + " and " + (i + 1) + " of a line coincide; remove one");
            }
            sums[i] = sums[i - 1] + Math.pow(step, exponent);
        }
        return Arrays.stream(sums).map(sum -> sum / sums[sums.length - 1]).toArray();
    }
}
