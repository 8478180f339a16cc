package org.gearwright.fiveaxis.internal.errors;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.Orientation;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Differences;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.geometry.internal.solve.Spectrum;

/**
 * Finds the axis values that put the real tool where the ideal one should be: the decouple method of Hsu and Lei.
 *
 * <p>A pass turns the rotary axes to mend the tool's direction, moves X, Y and Z to keep the tip through that turn,
 * and then mends the tip. Near the pole the exact direction costs a large swing of the first rotary axis, or cannot be
 * had at all, so that axis is damped with λ = 0.5°: it then moves by at most ε / 2λ for a tilt error ε, and the
 * direction stays within ε. Angles are rounded and held within their limits <em>before</em> the tip is mended, so
 * neither costs position. The tip is good to 1e-6 mm for errors up to 1 mm and 1 mrad. Nothing is thrown: the caller
 * measures the result. Immutable.
 */
public final class Compensator {
    private static final double DAMPING = Math.toRadians(0.5);
    private static final double SETTLED_MM = 5e-4;
    private static final int MOST_PASSES = 8;
    private static final int COMPARISON_PASSES = 3;
    private static final double NEWTON_ARM_MM = 100;

    /** Axis values. */
    public record Command(Vec3 linear, Stance stance) {}

    private final ErrorModel model;
    private final CompensationMethod method;
    private final OptionalInt passes;
    private final UnaryOperator<Angles> printable;

    /**
     * Without a number of passes, the damped method goes on until the tip has settled.
     *
     * @param printable the nearest angles that the program can state and the machine can reach
     */
    public Compensator(
            ErrorModel model, CompensationMethod method, OptionalInt passes, UnaryOperator<Angles> printable) {
        this.model = model;
        this.method = model.isIdeal() ? CompensationMethod.NONE : method;
        this.passes = passes;
        this.printable = printable;
    }

    public boolean isActive() {
        return method != CompensationMethod.NONE;
    }

    /** {@code uncompensated} is the model's answer for the nominal values, which the caller has already. */
    public Command compensate(Vec3 tip, Stance nominal, ErrorModel.ToolPose uncompensated) {
        return switch (method) {
            case NONE -> holding(tip, nominal.at(printable.apply(nominal.angles())));
            case PAPER -> printed(singlePass(tip, nominal, uncompensated));
            case NEWTON -> printed(newton(tip, nominal));
            case DAMPED, DECOUPLE -> decouple(tip, nominal, uncompensated);
        };
    }

    /** Mends only the tip, with the rotary axes where they are. */
    public Command holding(Vec3 tip, Stance stance) {
        Vec3 linear = stance.linear(tip);
        for (int pass = 0; isActive() && pass < MOST_PASSES; pass++) {
            Vec3 miss = tip.minus(model.actual(linear, stance).tip());
            linear = linear.plus(stance.inMachine(miss));
            if (miss.length() < SETTLED_MM) {
                break;
            }
        }
        return new Command(linear, stance);
    }

    private Command decouple(Vec3 tip, Stance nominal, ErrorModel.ToolPose uncompensated) {
        boolean damped = method == CompensationMethod.DAMPED;
        int most = passes.orElse(damped ? MOST_PASSES : COMPARISON_PASSES);
        Vec3 wanted = nominal.toolAxis();
        Stance stance = nominal;
        Vec3 shift = Vec3.ZERO;
        Vec3 linear = Vec3.ZERO;
        Vec3 direction = uncompensated.axis();
        for (int pass = 1; pass <= most; pass++) {
            stance = stance.at(printable.apply(
                    damped
                            ? dampedTurn(nominal.angles(), wanted, stance, direction)
                            : plainTurn(nominal.angles(), stance.angles(), direction)));
            linear = stance.linear(tip).plus(shift);
            ErrorModel.ToolPose actual = model.actual(linear, stance);
            Vec3 mend = stance.inMachine(tip.minus(actual.tip()));
            shift = shift.plus(mend);
            linear = linear.plus(mend);
            if (passes.isEmpty() && damped && pass > 1 && mend.length() < SETTLED_MM) {
                break;
            }
            // Mending the tip barely turns the tool, so the damped method saves this evaluation.
            direction = damped ? actual.axis() : model.actual(linear, stance).axis();
        }
        return new Command(linear, stance);
    }

    /** Least squares on the direction, with the first axis tied to its nominal value by the damping. */
    private Angles dampedTurn(Angles nominal, Vec3 wanted, Stance stance, Vec3 direction) {
        int rotaries = model.mill().rotaries().size();
        if (rotaries == 0) {
            return nominal;
        }
        Angles now = stance.angles();
        Vec3 miss = wanted.minus(direction);
        Vec3 byFirst = stance.turningAxis(0).cross(direction);
        Vec3 bySecond = rotaries < 2 ? Vec3.ZERO : stance.turningAxis(1).cross(direction);
        double secondSquared = rotaries < 2 ? 1 : bySecond.dot(bySecond);
        Vec3 onlyByFirst = byFirst.minus(bySecond.times(byFirst.dot(bySecond) / secondSquared));
        double first = (onlyByFirst.dot(miss) - DAMPING * DAMPING * (now.first() - nominal.first()))
                / (onlyByFirst.dot(onlyByFirst) + DAMPING * DAMPING);
        return new Angles(
                now.first() + first, now.second() + bySecond.dot(miss.minus(byFirst.times(first))) / secondSquared);
    }

    /** Takes off the angles by which an ideal machine would have to err to point where this one does. */
    private Angles plainTurn(Angles nominal, Angles now, Vec3 direction) {
        Orientation seen = Orientation.of(model.mill(), direction);
        Angles apparent = seen.branches().isEmpty() ? nominal : seen.nearest(nominal);
        return new Angles(
                now.first() + nominal.first() - apparent.first(), now.second() + nominal.second() - apparent.second());
    }

    /** The report mirrors the linear shift instead of computing it, which errs by radius × (turn)². */
    private Command singlePass(Vec3 tip, Stance nominal, ErrorModel.ToolPose uncompensated) {
        Angles angles = plainTurn(nominal.angles(), nominal.angles(), uncompensated.axis());
        Vec3 apparent = nominal.at(angles.towards(nominal.angles(), 2)).linear(tip);
        return new Command(
                apparent.towards(nominal.linear(tip), 2).plus(nominal.inMachine(tip.minus(uncompensated.tip()))),
                nominal.at(angles));
    }

    private Command newton(Vec3 tip, Stance nominal) {
        Vec3 start = nominal.linear(tip);
        double[] values = {
            start.x(),
            start.y(),
            start.z(),
            NEWTON_ARM_MM * nominal.angles().first(),
            NEWTON_ARM_MM * nominal.angles().second()
        };
        Function<double[], Command> command = at -> new Command(
                new Vec3(at[0], at[1], at[2]), nominal.at(new Angles(at[3] / NEWTON_ARM_MM, at[4] / NEWTON_ARM_MM)));
        UnaryOperator<double[]> misses = at -> {
            ErrorModel.ToolPose actual = model.actual(command.apply(at).linear, command.apply(at).stance);
            return Stream.of(
                            actual.tip().minus(tip),
                            actual.axis().minus(nominal.toolAxis()).times(NEWTON_ARM_MM))
                    .flatMapToDouble(miss -> DoubleStream.of(miss.x(), miss.y(), miss.z()))
                    .toArray();
        };
        for (int pass = 0; pass < passes.orElse(COMPARISON_PASSES); pass++) {
            Linearisation here = Differences.linearise(misses, values, 1e-3);
            double[] step = new Spectrum(here.jacobian()).solve(here.residuals());
            Arrays.setAll(values, i -> values[i] - step[i]);
        }
        return command.apply(values);
    }

    private Command printed(Command exact) {
        return new Command(exact.linear, exact.stance.at(printable.apply(exact.stance.angles())));
    }
}
