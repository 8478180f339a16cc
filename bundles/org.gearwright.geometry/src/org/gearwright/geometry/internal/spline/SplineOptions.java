package org.gearwright.geometry.internal.spline;

import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;

/**
 * How a spline is laid through points.
 *
 * @param degree lowered where there are too few points for it
 * @param tolerance the farthest that a point may lie from the spline, in millimetres; zero interpolates
 */
public record SplineOptions(int degree, Spacing spacing, double tolerance) {
    public static final SplineOptions CUBIC = new SplineOptions(3, Spacing.CHORD, 0);

    private static final int HIGHEST_DEGREE = 7;

    public SplineOptions {
        if (degree < 1 || degree > HIGHEST_DEGREE) {
            throw new InputException("the degree is " + degree + "; it must be from 1 to " + HIGHEST_DEGREE);
        }
        if (tolerance < 0) {
            throw new InputException("the tolerance is " + Decimals.exact(tolerance) + "; it must be 0 mm or more");
        }
    }

    /** The number of control points to start a search with. */
    int fewestControls(int points) {
        return tolerance == 0 ? points : Math.min(points, degree + 1);
    }

    /** Grows by an eighth, so that long lines need few trials. */
    static int moreControls(int controls, int points) {
        return Math.min(points, controls + Math.max(1, controls / 8));
    }
}
