package org.gearwright.geometry.internal.solve;

import java.util.function.DoublePredicate;

/** Finds where a condition stops holding, to the last bit or 2^-80 of the interval. It needs no smoothness. */
public final class Bisection {
    private static final int MAX_HALVINGS = 80;

    private Bisection() {}

    /** The last value at which the condition holds, on the way from {@code holds} to {@code fails}. Neither end is tried. */
    public static double boundary(DoublePredicate condition, double holds, double fails) {
        return boundary(condition, holds, fails, MAX_HALVINGS);
    }

    /** For a condition that is costly to try. */
    public static double boundary(DoublePredicate condition, double holds, double fails, int halvings) {
        double good = holds;
        double bad = fails;
        for (int count = 0; count < halvings; count++) {
            double middle = (good + bad) / 2;
            if (middle == good || middle == bad) {
                break;
            }
            if (condition.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
