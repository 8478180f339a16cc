package org.gearwright.fiveaxis.internal;

/** The rotary axes' values in radians: first the one nearer the work, then the other. Zero where there is none. */
public record Angles(double first, double second) {
    public static final Angles ZERO = new Angles(0, 0);

    private static final double TIE_RADIANS = 1e-6;

    public double get(int index) {
        return index == 0 ? first : second;
    }

    /** The turning that it takes to get there. */
    public double distanceTo(Angles other) {
        return Math.abs(first - other.first) + Math.abs(second - other.second);
    }

    public Angles towards(Angles other, double fraction) {
        return new Angles(first + fraction * (other.first - first), second + fraction * (other.second - second));
    }

    /** The same positions, by whole turns as near the other as can be. */
    public Angles unwrappedNear(Angles other) {
        return new Angles(near(first, other.first), near(second, other.second));
    }

    /** Half a turn goes back towards zero, so that rounding cannot wind an axis up. */
    private static double near(double angle, double other) {
        double favoured =
                other > TIE_RADIANS ? other - TIE_RADIANS : other < -TIE_RADIANS ? other + TIE_RADIANS : other;
        return angle + 2 * Math.PI * Math.rint((favoured - angle) * (1 / (2 * Math.PI)));
    }
}
