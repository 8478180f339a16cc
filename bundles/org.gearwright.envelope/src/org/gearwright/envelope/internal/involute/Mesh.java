package org.gearwright.envelope.internal.involute;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.gearwright.geometry.internal.Vec3;

/**
 * Two gears on parallel axes, at mid-face. The pinion's axis is z and they mesh on +x. At turn zero a pinion tooth points along +x.
 *
 * <p>Interference is found by leading each tip corner through the mate's true form with the driving flanks in contact. That
 * covers fillets, undercut and the tips of internal pairs, but not assembly in the radial direction.
 */
public record Mesh(ToothForm pinion, ToothForm wheel, double distance) {
    private static final int SWEEP_STEPS = 400;

    public Meshing meshing() {
        return new Meshing(pinion.teeth(), wheel.teeth());
    }

    public double normalBacklash() {
        return meshing()
                .backlashAt(
                        distance,
                        pinion.teeth().generatingShift() + wheel.teeth().generatingShift());
    }

    /** The arc on the working pitch circles. */
    public double circumferentialBacklash() {
        return normalBacklash()
                / (Math.cos(meshing().workingPressureAngle(distance))
                        * Math.cos(pinion.teeth().baseHelixAngle()));
    }

    public Vec3 wheelCentre() {
        return new Vec3(wheel.teeth().outwards() * distance, 0, 0);
    }

    /** The turn of the pinion's own frame. */
    public double pinionAngle(double turn) {
        return turn + pinion.teeth().pitchAngle() / 2;
    }

    /** The turn of the wheel's own frame, when the pinion drives counter-clockwise. */
    public double wheelAngle(double turn) {
        double driven = turn * pinion.teeth().count() / wheel.teeth().count()
                - Math.max(0, normalBacklash()) / (2 * wheel.teeth().normalPerTurn());
        return wheel.teeth().internal() ? driven : Math.PI - driven;
    }

    /** The first and last point of contact between involutes, for a pinion that drives counter-clockwise. */
    public List<Vec3> pathOfContact() {
        double angle = meshing().workingPressureAngle(distance);
        return Arrays.stream(contactRolls())
                .mapToObj(roll -> new Vec3(pinion.teeth().baseRadius(), roll, 0).turnedAboutZ(-angle))
                .toList();
    }

    /** Counts only contact between true involutes, so undercut shortens it. */
    public double transverseContactRatio() {
        double[] rolls = contactRolls();
        return (rolls[1] - rolls[0])
                / (pinion.teeth().baseRadius() * pinion.teeth().pitchAngle());
    }

    public double overlapRatio() {
        return Math.min(pinion.teeth().faceWidth(), wheel.teeth().faceWidth())
                * Math.abs(pinion.teeth().turnPerHeight())
                / pinion.teeth().pitchAngle();
    }

    /** The smaller gap between a tip and the mate's root. */
    public double tipClearance() {
        int outwards = wheel.teeth().outwards();
        return Math.min(
                outwards * (distance - wheel.rootRadius()) - pinion.tipRadius(),
                outwards * (distance - wheel.tipRadius()) - pinion.rootRadius());
    }

    /** How far the pinion's tips dig into the wheel, along the circumference; zero if they clear it. */
    public double pinionTipOverlap() {
        double corner = pinion.teeth().pitchAngle() / 2 - pinion.halfSpaceAngle(pinion.tipRadius());
        double reach = reach(pinion.tipRadius(), wheel.teeth().outwards(), wheel.tipRadius());
        return deepest(
                wheel,
                reach,
                angle -> new Polar(pinion.tipRadius(), angle)
                        .point()
                        .minus(wheelCentre())
                        .turnedAboutZ(-wheelAngle(angle - corner)));
    }

    /** How far the wheel's tips dig into the pinion. */
    public double wheelTipOverlap() {
        int outwards = wheel.teeth().outwards();
        double ratio = (double) wheel.teeth().count() / pinion.teeth().count();
        double corner = wheel.halfSpaceAngle(wheel.tipRadius());
        double atTurnZero = wheel.teeth().internal() ? wheelAngle(0) : Math.PI - wheelAngle(0);
        return deepest(pinion, reach(wheel.tipRadius(), 1, pinion.tipRadius()), angle -> {
            Vec3 fromCentre = new Polar(wheel.tipRadius(), angle).point();
            return new Vec3(outwards * (distance - fromCentre.x()), fromCentre.y(), 0)
                    .turnedAboutZ(-pinionAngle((angle - corner - atTurnZero) * ratio));
        });
    }

    /** The angle from the line of centres at which a tip circle crosses the mate's. */
    private double reach(double own, int towardsMate, double mates) {
        return Math.acos(Math.max(
                -1,
                Math.min(1, towardsMate * (own * own + distance * distance - mates * mates) / (2 * own * distance))));
    }

    private static double deepest(ToothForm mate, double reach, DoubleFunction<Vec3> cornerInMate) {
        double deepest = 0;
        for (int step = 0; step <= SWEEP_STEPS; step++) {
            Vec3 corner = cornerInMate.apply(reach * (2.0 * step / SWEEP_STEPS - 1));
            double fromSpace =
                    Math.abs(Math.IEEEremainder(corner.azimuth(), mate.teeth().pitchAngle()));
            if (mate.teeth().outwards() * (corner.radius() - mate.tipRadius()) < 1e-9) {
                deepest = Math.max(deepest, corner.radius() * (fromSpace - mate.halfSpaceAngle(corner.radius())));
            }
        }
        return deepest;
    }

    /** As roll lengths of the pinion. */
    private double[] contactRolls() {
        double between = distance * Math.sin(meshing().workingPressureAngle(distance));
        DoubleUnaryOperator ofWheel =
                radius -> wheel.teeth().outwards() * (between - wheel.teeth().rollAt(radius));
        double first = Math.max(pinion.teeth().rollAt(pinion.formRadius()), ofWheel.applyAsDouble(wheel.tipRadius()));
        double last = Math.min(pinion.teeth().rollAt(pinion.tipRadius()), ofWheel.applyAsDouble(wheel.formRadius()));
        return new double[] {first, Math.max(first, last)};
    }
}
