package org.gearwright.envelope.internal.involute;

import org.gearwright.geometry.internal.solve.Bisection;

/** The involute function and its inverse. */
public final class Involute {
    private Involute() {}

    public static double of(double angle) {
        return Math.tan(angle) - angle;
    }

    /** The angle whose involute this is, for a value that is not negative. */
    public static double angleOf(double value) {
        return Bisection.boundary(angle -> of(angle) <= value, 0, Math.PI / 2);
    }
}
