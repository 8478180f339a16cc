package org.gearwright.fiveaxis.internal.post;

import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.fiveaxis.internal.errors.Compensator;
import org.gearwright.fiveaxis.internal.errors.ErrorModel;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.dialect.Resolution;

/** Turns stations into rounded axis values, and runs those back through the error model. Immutable. */
final class Prover {
    private final PostSettings settings;
    private final Mill mill;
    private final Resolution resolution;
    private final ErrorModel model;
    private final Compensator compensator;
    private final Angles least;
    private final Angles most;

    Prover(PostSettings settings) {
        this.settings = settings;
        mill = settings.mill();
        resolution = settings.resolution();
        model = new ErrorModel(mill, settings.errors());
        compensator = new Compensator(model, settings.method(), settings.passes(), this::printable);
        least = innermost(mill.clamp(new Angles(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY)), 1);
        most = innermost(mill.clamp(new Angles(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)), -1);
    }

    boolean compensates() {
        return compensator.isActive();
    }

    Stop stopAt(Station station, int line) {
        return stopAt(station, line, null);
    }

    /** Where only Z may move, as in tapping. What X and Y should have made good counts as error. */
    Stop stopBelow(Stop top, Station station, int line) {
        return stopAt(station, line, top.words());
    }

    private Stop stopAt(Station station, int line, @Nullable Vec3 above) {
        Stance nominal = new Stance(mill, station.angles(), station.toolLength());
        Vec3 wantedAxis = nominal.toolAxis();
        ErrorModel.ToolPose uncompensated = model.actual(nominal.linear(station.tip()), nominal);
        Station anchor = station.anchor();
        Compensator.Command command = anchor == null
                ? compensator.compensate(station.tip(), nominal, uncompensated)
                : compensator.holding(station.tip(), stopAt(anchor, line).stance());
        Stance stance = command.stance();
        Vec3 exact = wordsOf(command);
        Vec3 words = resolution.round(above == null ? exact : new Vec3(above.x(), above.y(), exact.z()));
        Vec3 linear = linearAt(words, stance, line);
        ErrorModel.ToolPose actual = model.actual(linear, stance);
        Vec3 miss = actual.tip().minus(station.tip());
        return new Stop(
                station,
                words,
                linear,
                stance,
                miss.length(),
                stance.inMachine(miss).minus(linear.minus(command.linear())).length(),
                smallAngle(actual.axis(), wantedAxis),
                uncompensated.tip().distanceTo(station.tip()),
                smallAngle(uncompensated.axis(), wantedAxis));
    }

    /** A point off the path, such as an arc's centre, in the program's coordinates. */
    Vec3 wordsFor(Vec3 point, Stance stance) {
        return wordsOf(compensator.holding(point, stance));
    }

    /** Where the tip is while the controller passes these values. Errors that are not compensated are left out. */
    Vec3 tipAt(Vec3 words, Stance stance, int line) {
        Vec3 linear = linearAt(words, stance, line);
        return compensates() ? model.actual(linear, stance).tip() : stance.tip(linear);
    }

    private Vec3 wordsOf(Compensator.Command command) {
        return settings.toolTipMode() ? command.stance().tip(command.linear()) : command.linear();
    }

    private Vec3 linearAt(Vec3 words, Stance stance, int line) {
        Vec3 linear = settings.toolTipMode() ? stance.linear(words) : words;
        if (!mill.allows(linear, stance.toolLength())) {
            throw new UnfitException(
                    "line " + line + ": over-travel: " + mill.overTravel(linear, stance.angles(), stance.toolLength()));
        }
        return linear;
    }

    private Angles printable(Angles angles) {
        return new Angles(
                Math.max(least.first(), Math.min(most.first(), resolution.roundAngle(angles.first()))),
                Math.max(least.second(), Math.min(most.second(), resolution.roundAngle(angles.second()))));
    }

    /** Limits rounded inwards, to values that can be printed. */
    private Angles innermost(Angles limits, int inwards) {
        DoubleUnaryOperator round = limit -> Double.isFinite(limit)
                ? resolution.roundAngle(limit + inwards * 0.499 * resolution.stepRadians())
                : limit;
        return new Angles(round.applyAsDouble(limits.first()), round.applyAsDouble(limits.second()));
    }

    /** Between unit vectors. Under 0.5° the chord is the angle to 3e-6 of itself, and needs no arc tangent. */
    private static double smallAngle(Vec3 one, Vec3 other) {
        double chord = one.distanceTo(other);
        return chord < 0.009 ? chord : one.angleTo(other);
    }
}
