package org.gearwright.cam.internal.motion;

/** A lift and its first three derivatives by the cam's angle in radians. */
public record Lift(double value, double velocity, double acceleration, double jerk) {
    public Lift times(double factor) {
        return new Lift(value * factor, velocity * factor, acceleration * factor, jerk * factor);
    }

    /** 0 is the lift itself, and 3 its jerk. */
    public double derivative(int order) {
        return new double[] {value, velocity, acceleration, jerk}[order];
    }

    /** The motion carried on for a small angle, with no regard for a joint that may lie there. */
    public Lift continued(double angle) {
        return new Lift(
                value + angle * (velocity + angle * acceleration / 2),
                velocity + angle * acceleration,
                acceleration,
                jerk);
    }
}
