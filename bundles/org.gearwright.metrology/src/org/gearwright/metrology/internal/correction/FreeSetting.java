package org.gearwright.metrology.internal.correction;

/**
 * A setting that may change, with the limits of its change in millimetres or radians. Zero lies within the limits.
 *
 * @param scale the change that counts as much as one millimetre when changes are compared
 */
public record FreeSetting(String name, double scale, double leastChange, double mostChange) {
    /** 0.01 rad moves a point 100 mm away by a millimetre. Ratios are scaled alike. */
    public static final double ANGLE_SCALE = 0.01;

    public FreeSetting {
        if (!(leastChange <= 0 && mostChange >= 0)) {
            throw new IllegalArgumentException("The limits of " + name + " exclude no change");
        }
    }

    public static FreeSetting length(String name) {
        return new FreeSetting(name, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public static FreeSetting angle(String name) {
        return new FreeSetting(name, ANGLE_SCALE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public FreeSetting within(double least, double most) {
        return new FreeSetting(name, scale, least, most);
    }

    public FreeSetting unbounded() {
        return within(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
