package org.gearwright.cam.internal.motion;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/**
 * One rise, dwell or return.
 *
 * @param rise negative for a return, and zero for a dwell
 * @param blendDegrees empty for the usual share of the angle
 */
public record Segment(double rise, double degrees, Law law, OptionalDouble blendDegrees) {
    public static final double LEAST_DEGREES = 0.1;
    public static final double LEAST_LIFT = 1e-6;
    public static final double LARGEST_LIFT = 2000;

    private static final Pattern SEGMENT = Pattern.compile(
            "(?i)(rise|return|fall)\\s+(\\S+)\\s+(\\S+)\\s+(.*?)(?:\\s+blend\\s+(\\S+))?|dwell\\s+(\\S+)");
    private static final double USUAL_BLEND = 0.2;

    public static Segment dwell(double degrees) {
        return new Segment(0, degrees, Law.LINEAR, OptionalDouble.empty());
    }

    /** A dwell that starts to move gets a law that can follow any other. */
    public Segment withRise(double next) {
        return next == 0 ? dwell(degrees) : new Segment(next, degrees, rise == 0 ? Law.CYCLOIDAL : law, blendDegrees);
    }

    public Segment withDegrees(double next) {
        return new Segment(rise, next, law, blendDegrees);
    }

    public Segment withLaw(Law next) {
        return new Segment(rise, degrees, next, next == Law.CONSTANT_VELOCITY ? blendDegrees : OptionalDouble.empty());
    }

    public Segment withBlend(OptionalDouble next) {
        return new Segment(rise, degrees, law, next);
    }

    /** In degrees, at each end of a constant velocity. */
    public double blend() {
        return blendDegrees.orElse(USUAL_BLEND * degrees);
    }

    /** At a share of its angle, counted from its own start. */
    Lift at(double x) {
        Lift unit = law.at(x, blend() / degrees).times(rise);
        double span = Math.toRadians(degrees);
        return new Lift(
                unit.value(),
                unit.velocity() / span,
                unit.acceleration() / (span * span),
                unit.jerk() / (span * span * span));
    }

    String text() {
        return rise == 0
                ? "dwell " + Decimals.upTo(degrees, 9)
                : (rise > 0 ? "rise " : "return ") + Decimals.upTo(Math.abs(rise), 9) + " "
                        + Decimals.upTo(degrees, 9) + " " + law.label()
                        + (blendDegrees.isPresent()
                                ? " blend " + Decimals.upTo(Math.min(blendDegrees.getAsDouble(), degrees / 2), 9)
                                : "");
    }

    static Segment parse(String text) {
        Matcher parts = SEGMENT.matcher(text.length() > 200 ? "" : text);
        if (!parts.matches()) {
            throw new InputException("write 'rise LIFT ANGLE LAW', 'return LIFT ANGLE LAW' or 'dwell ANGLE'");
        }
        if (parts.group(6) != null) {
            return dwell(number("angle", parts.group(6), LEAST_DEGREES, 360));
        }
        double degrees = number("angle", parts.group(3), LEAST_DEGREES, 360);
        Law law = Law.named(parts.group(4))
                .orElseThrow(() -> new InputException("there is no law " + Texts.quoted(parts.group(4))
                        + "; the laws are "
                        + Texts.listed(
                                Arrays.stream(Law.values()).map(Law::label).toList())));
        if (parts.group(5) != null && law != Law.CONSTANT_VELOCITY) {
            throw new InputException("only constant-velocity has a blend");
        }
        return new Segment(
                (parts.group(1).equalsIgnoreCase("rise") ? 1 : -1)
                        * number("lift", parts.group(2), LEAST_LIFT, LARGEST_LIFT),
                degrees,
                law,
                parts.group(5) == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(number("blend", parts.group(5), LEAST_DEGREES / 2, degrees / 2 + 1e-9)));
    }

    /** A typed number within a range, or a fault that names both. */
    public static double number(String what, String text, double least, double most) {
        double value = Decimals.parseTyped(text).orElse(Double.NaN);
        if (!(value >= least && value <= most)) {
            throw new InputException("the " + what + " is " + Texts.quoted(text) + "; it must be a number from "
                    + Decimals.upTo(least, 6) + " to " + Decimals.upTo(most, 6));
        }
        return value;
    }
}
