package org.gearwright.metrology.internal.iso;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.Teeth;

/** The editions of ISO 1328-1. The formulas follow open implementations, compared with each other, and not the standard's own text. */
public enum Standard {
    ISO1328_2013("iso1328-2013", "ISO 1328-1:2013", 1, 11),
    ISO1328_1995("iso1328-1995", "ISO 1328-1:1995", 0, 12);

    private static final double[] DIAMETER_STEPS = {5, 20, 50, 125, 280, 560, 1000, 1600, 2500, 4000, 6000, 8000, 10000
    };
    private static final double[] MODULE_STEPS = {0.5, 2, 3.5, 6, 10, 16, 25, 40, 70};
    private static final double[] WIDTH_STEPS = {4, 10, 20, 40, 80, 160, 250, 400, 650, 1000};

    /** Keeps a half, or a value on a limit, from slipping over by rounding. */
    private static final double NUDGE = 1e-9;

    private final String key;
    private final String title;
    private final int finest;
    private final int coarsest;

    Standard(String key, String title, int finest, int coarsest) {
        this.key = key;
        this.title = title;
        this.finest = finest;
        this.coarsest = coarsest;
    }

    public static Standard named(String name) {
        return Arrays.stream(values())
                .filter(standard -> standard.key.equalsIgnoreCase(name) || standard.title.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the standard is " + Texts.quoted(name) + "; it must be iso1328-2013 or iso1328-1995"));
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    public IntStream classes() {
        return IntStream.rangeClosed(finest, coarsest);
    }

    /** Why the standard does not cover this gear, if it does not. */
    public Optional<String> outOfScope(Teeth gear) {
        boolean recent = this == ISO1328_2013;
        return Stream.of(
                        outside("module", gear.normalModule(), 0.5, 70),
                        outside("reference diameter", 2 * gear.referenceRadius(), 5, recent ? 15000 : 10000),
                        outside("face width", gear.faceWidth(), 4, recent ? 1200 : 1000),
                        outside("number of teeth", gear.count(), recent ? 5 : 1, recent ? 1000 : Integer.MAX_VALUE),
                        outside("helix angle", Math.abs(Math.toDegrees(gear.helixAngle())), 0, recent ? 45 : 90))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Rounded as the standard says, in micrometres. For the classed items and, in the 2013 edition, fu. */
    public double tolerance(Item item, Teeth gear, int toleranceClass) {
        double exact = unrounded(item, gear, toleranceClass);
        double perMicrometre = exact > 10 ? 1 : exact >= 5 ? 2 : 10;
        return Math.floor(exact * perMicrometre + 0.5 + NUDGE) / perMicrometre;
    }

    public double unrounded(Item item, Teeth gear, int toleranceClass) {
        if (toleranceClass < finest || toleranceClass > coarsest) {
            throw new InputException(
                    "the class is " + toleranceClass + "; " + title + " has " + finest + " to " + coarsest);
        }
        outOfScope(gear).ifPresent(reason -> {
            throw new InputException(reason);
        });
        double m = gear.normalModule();
        double d = 2 * gear.referenceRadius();
        double b = gear.faceWidth();
        return Math.pow(2, (toleranceClass - 5) / 2.0)
                * (this == ISO1328_2013
                        ? of2013(item, m, d, b)
                        : of1995(
                                item,
                                rangeMean(m, MODULE_STEPS),
                                rangeMean(d, DIAMETER_STEPS),
                                rangeMean(b, WIDTH_STEPS)));
    }

    /** The finest class that allows the deviation; empty if none does. */
    public OptionalInt classOf(Item item, Teeth gear, double um) {
        return classes()
                .filter(candidate -> Math.abs(um) <= tolerance(item, gear, candidate) + NUDGE)
                .findFirst();
    }

    private static double of2013(Item item, double m, double d, double b) {
        return switch (item) {
            case SINGLE_PITCH -> 0.001 * d + 0.4 * m + 5;
            case TOTAL_PITCH -> 0.002 * d + 0.55 * Math.sqrt(d) + 0.7 * m + 12;
            case PROFILE_SLOPE -> 0.4 * m + 0.001 * d + 4;
            case PROFILE_FORM -> 0.55 * m + 5;
            case PROFILE_TOTAL -> Math.hypot(of2013(Item.PROFILE_SLOPE, m, d, b), of2013(Item.PROFILE_FORM, m, d, b));
            case HELIX_SLOPE -> 0.05 * Math.sqrt(d) + 0.35 * Math.sqrt(b) + 4;
            case HELIX_FORM -> 0.07 * Math.sqrt(d) + 0.45 * Math.sqrt(b) + 4;
            case HELIX_TOTAL -> Math.hypot(of2013(Item.HELIX_SLOPE, m, d, b), of2013(Item.HELIX_FORM, m, d, b));
            case RUNOUT -> 0.9 * of2013(Item.TOTAL_PITCH, m, d, b);
            case ADJACENT_PITCH -> Math.sqrt(2) * of2013(Item.SINGLE_PITCH, m, d, b);
            default -> throw new IllegalArgumentException("No tolerance for " + item);
        };
    }

    private static double of1995(Item item, double m, double d, double b) {
        return switch (item) {
            case SINGLE_PITCH -> 0.3 * (m + 0.4 * Math.sqrt(d)) + 4;
            case TOTAL_PITCH -> 0.3 * m + 1.25 * Math.sqrt(d) + 7;
            case PROFILE_SLOPE -> 2 * Math.sqrt(m) + 0.14 * Math.sqrt(d) + 0.5;
            case PROFILE_FORM -> 2.5 * Math.sqrt(m) + 0.17 * Math.sqrt(d) + 0.5;
            case PROFILE_TOTAL -> 3.2 * Math.sqrt(m) + 0.22 * Math.sqrt(d) + 0.7;
            case HELIX_SLOPE, HELIX_FORM -> 0.07 * Math.sqrt(d) + 0.45 * Math.sqrt(b) + 3;
            case HELIX_TOTAL -> 0.1 * Math.sqrt(d) + 0.63 * Math.sqrt(b) + 4.2;
            case RUNOUT -> 0.8 * of1995(Item.TOTAL_PITCH, m, d, b);
            default -> throw new IllegalArgumentException("No tolerance for " + item);
        };
    }

    /** A value on a limit is put in the lower range, which is unconfirmed. */
    private static double rangeMean(double value, double[] steps) {
        int upper = IntStream.range(1, steps.length)
                .filter(i -> value <= steps[i] + NUDGE)
                .findFirst()
                .orElseThrow();
        return Math.sqrt(steps[upper - 1] * steps[upper]);
    }

    private Optional<String> outside(String what, double value, double least, double most) {
        return value >= least - NUDGE && value <= most + NUDGE
                ? Optional.empty()
                : Optional.of("the " + what + " is " + Decimals.upTo(value, 3) + ", and " + title + " covers "
                        + Decimals.exact(least) + " to " + Decimals.exact(most) + "; use your own tolerances");
    }
}
