package org.gearwright.cam.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The standard motion laws, as a unit rise over a unit span. All but LINEAR start and end at rest. */
public enum Law {
    HARMONIC("harmonic", "simple-harmonic"),
    CYCLOIDAL("cycloidal", "cycloid"),
    /** Constant acceleration, which changes its sign half way. */
    PARABOLIC("parabolic", "constant-acceleration"),
    POLYNOMIAL_345("3-4-5", "poly345", "polynomial345"),
    POLYNOMIAL_4567("4-5-6-7", "poly4567", "polynomial4567"),
    MODIFIED_SINE("modified-sine", "modsine"),
    MODIFIED_TRAPEZOID("modified-trapezoid", "modtrap", "modified-trapezoidal"),
    /** With a half sine of acceleration at each end. */
    CONSTANT_VELOCITY("constant-velocity"),
    LINEAR("linear", "uniform");

    private static final double PI = Math.PI;

    private final List<String> names;

    Law(String... names) {
        this.names = List.of(names);
    }

    /** Hyphens, spaces and case do not count. */
    static Optional<Law> named(String text) {
        UnaryOperator<String> key = name -> name.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
        return Arrays.stream(values())
                .filter(law -> law.names.stream().map(key).anyMatch(key.apply(text)::equals))
                .findFirst();
    }

    public String label() {
        return names.get(0);
    }

    /** {@code blend} is the share of the span that each end of a constant velocity takes. */
    Lift at(double x, double blend) {
        if (x > 0.5) {
            Lift mirror = at(1 - x, blend);
            return new Lift(1 - mirror.value(), mirror.velocity(), -mirror.acceleration(), mirror.jerk());
        }
        return switch (this) {
            case HARMONIC -> wave(x, PI * PI / 2, PI, PI / 2, 0, 0);
            case CYCLOIDAL -> wave(x, 2 * PI, 2 * PI, 0, 0, 0);
            case PARABOLIC -> polynomial(x, 0, 0, 2);
            case POLYNOMIAL_345 -> polynomial(x, 0, 0, 0, 10, -15, 6);
            case POLYNOMIAL_4567 -> polynomial(x, 0, 0, 0, 0, 35, -84, 70, -20);
            case MODIFIED_SINE -> modifiedSine(x);
            case MODIFIED_TRAPEZOID -> modifiedTrapezoid(x);
            case CONSTANT_VELOCITY ->
                x < blend
                        ? wave(x, PI / (2 * blend * (1 - blend)), PI / blend, 0, 0, 0)
                        : polynomial(x, -blend / 2 / (1 - blend), 1 / (1 - blend));
            case LINEAR -> polynomial(x, 0, 1);
        };
    }

    private static Lift modifiedSine(double x) {
        double peak = 4 * PI * PI / (PI + 4);
        Lift ramp = wave(Math.min(x, 0.125), peak, 4 * PI, 0, 0, 0);
        return x <= 0.125 ? ramp : wave(x - 0.125, peak, 4 * PI / 3, PI / 2, ramp.value(), ramp.velocity());
    }

    private static Lift modifiedTrapezoid(double x) {
        double peak = 8 * PI / (PI + 2);
        Lift ramp = wave(Math.min(x, 0.125), peak, 4 * PI, 0, 0, 0);
        Lift level = polynomial(Math.min(x, 0.375) - 0.125, ramp.value(), ramp.velocity(), peak / 2);
        return x <= 0.125
                ? ramp
                : x <= 0.375 ? level : wave(x - 0.375, peak, 4 * PI, PI / 2, level.value(), level.velocity());
    }

    /** The motion whose acceleration is peak · sin(rate · x + phase), from this lift and velocity at x = 0. */
    private static Lift wave(double x, double peak, double rate, double phase, double lift, double velocity) {
        double sin = Math.sin(rate * x + phase);
        double cos = Math.cos(rate * x + phase);
        double drift = velocity + peak / rate * Math.cos(phase);
        return new Lift(
                lift + drift * x - peak / (rate * rate) * (sin - Math.sin(phase)),
                drift - peak / rate * cos,
                peak * sin,
                peak * rate * cos);
    }

    /** Coefficients rise in power. */
    static Lift polynomial(double x, double... coefficients) {
        double[] sums = new double[4];
        for (int power = coefficients.length - 1; power >= 0; power--) {
            for (int order = 3; order > 0; order--) {
                sums[order] = sums[order] * x + order * sums[order - 1];
            }
            sums[0] = sums[0] * x + coefficients[power];
        }
        return new Lift(sums[0], sums[1], sums[2], sums[3]);
    }
}
