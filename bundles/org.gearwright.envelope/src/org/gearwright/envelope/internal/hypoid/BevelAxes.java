package org.gearwright.envelope.internal.hypoid;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * The axes of a bevel or hypoid pair, in a frame that is the wheel's own at rest. A point of the pinion, turned by φ1, lies at
 * Ty(h·offset) Ry(shaftAngle) Rz(φ1), with h = 1 for a left-hand pinion and −1 for a right-hand one. The wheel turns by −φ1 / ratio.
 *
 * @param ratio the wheel's teeth over the pinion's
 */
public record BevelAxes(double shaftAngle, double offset, SpiralHand pinionHand, double ratio) {
    private static final double FIRST_STEP = 0.16;
    private static final double LAST_STEP = 0.005;
    private static final int WAYS = 8;
    private static final int SWEEP_STEPS = 12;

    /**
     * The point of a pinion that is conjugate to one of the wheel.
     *
     * @param azimuth in the pinion's frame; not wrapped
     * @param roll the pinion's turn when they touch
     */
    public record Mate(AxialPoint place, double azimuth, double roll) {}

    public Pose pinionMount(double turn) {
        return Pose.shift(new Vec3(0, -pinionHand.sign() * offset, 0))
                .times(Pose.turn(Pose.IDENTITY.y(), shaftAngle))
                .times(Pose.turn(Pose.IDENTITY.z(), turn));
    }

    /**
     * Solves the equation of meshing in closed form. Of its two roots, that is taken which lies nearer to a place on the pinion. Empty if
     * the point never meshes.
     *
     * @param nearRoll the roll is within half a turn of the wheel from this
     */
    public Optional<Mate> mateOf(SurfacePoint onWheel, AxialPoint near, double nearRoll) {
        double shift = -pinionHand.sign() * offset;
        Vec3 moment = onWheel.position().cross(onWheel.normal());
        Vec3 turning = moment.times(sin(shaftAngle)).plus(onWheel.normal().times(cos(shaftAngle) * shift));
        double cos = (sin(shaftAngle) * shift * onWheel.normal().z() - (cos(shaftAngle) + 1 / ratio) * moment.z())
                / turning.radius();
        if (!(Math.abs(cos) <= 1)) {
            return Optional.empty();
        }
        Pose toPinion = pinionMount(0).inverse();
        return Stream.of(acos(cos), -acos(cos))
                .map(root -> {
                    double turn =
                            Math.IEEEremainder(root - turning.azimuth() + nearRoll / ratio, 2 * PI) - nearRoll / ratio;
                    Vec3 point = toPinion.point(onWheel.position().turnedAboutZ(turn));
                    return new Mate(AxialPoint.of(point), point.azimuth() + turn * ratio, -turn * ratio);
                })
                .min(Comparator.comparingDouble(mate -> mate.place.distanceTo(near)));
    }

    /** The pair with its counter-clockwise flanks in contact, in the middle of the mesh. */
    public ToothedPair mounted(ToothedPart pinion, ToothedPart wheel) {
        Touch touch = touch(pinion, wheel, 0);
        return new ToothedPair(pinion, wheel, pinionMount(touch.lead), Pose.IDENTITY, -1).rolled(touch.roll);
    }

    /** How far the pinion can turn while the wheel stands, between the tightest places of the two sides. Negative if the teeth jam. */
    public double play(ToothedPart pinion, ToothedPart wheel) {
        return Math.IEEEremainder(touch(pinion, wheel, 0).lead - touch(pinion, wheel, 1).lead, pinion.pitchAngle());
    }

    /** The normal backlash for a radian of play, as the mean of both sides at the middle of the wheel's flanks. */
    public double lever(ToothedPart wheel) {
        return wheel.flanks().stream()
                        .mapToDouble(flank -> Math.abs(ToothFlank.heightPerTurn(
                                flank.at(wheel.outline().meanPoint()))))
                        .sum()
                / (2 * ratio);
    }

    /**
     * How deep the wheel's tips dig into the pinion's fillet as they sweep through the space, in millimetres; 0 if they stay clear.
     *
     * @param index of both flanks in their parts
     */
    double digging(ToothedPart pinion, ToothedPart wheel, int index, List<SurfacePoint> tips) {
        ToothFlank flank = pinion.flanks().get(index);
        Touch touch = touch(pinion, wheel, index);
        double deepest = 0;
        for (SurfacePoint tip : tips) {
            double meshing =
                    mateOf(tip, pinion.outline().meanPoint(), touch.roll).orElseThrow().roll;
            for (int step = -SWEEP_STEPS; step <= SWEEP_STEPS; step++) {
                double roll = meshing + pinion.pitchAngle() * step / (2 * SWEEP_STEPS);
                Vec3 point = pinionMount(touch.lead + roll)
                        .inverse()
                        .point(tip.position().turnedAboutZ(-roll / ratio));
                if (Math.abs(pinion.outline().sharesOf(AxialPoint.of(point))[0] - 0.5) <= 0.5) {
                    deepest = Math.max(
                            deepest,
                            flank.ifOnFillet(AxialPoint.of(point))
                                    .map(fillet ->
                                            Math.IEEEremainder(fillet.position().azimuth() - point.azimuth(), 2 * PI)
                                                    * ToothFlank.heightPerTurn(fillet))
                                    .orElse(0.0));
                }
            }
        }
        return deepest;
    }

    /** The turn of the pinion that closes the gap at one point, and the roll at which that point meshes. */
    private record Touch(double lead, double roll) {}

    /** The least gap over the wheel's flank, by a pattern search from its middle. */
    private Touch touch(ToothedPart pinion, ToothedPart wheel, int index) {
        ToothFlank driving = pinion.flanks().get(index);
        ToothFlank driven = wheel.flanks().get(index);
        Mate middle = mateOf(
                        driven.at(wheel.outline().meanPoint()), pinion.outline().meanPoint(), 0)
                .orElseThrow(() -> new ConvergenceException("the middle of the wheel's " + driven.name()
                        + " flank never meshes; check its settings, offset and hand"));
        double first = middle.azimuth
                - driving.ifCut(middle.place)
                        .orElseThrow(() -> new ConvergenceException("the wheel's " + driven.name()
                                + " flank misses the pinion's tooth; check the blanks, offset and hand"))
                        .position()
                        .azimuth();
        ToDoubleFunction<double[]> gap = shares -> Stream.of(shares)
                .filter(BevelAxes::isInside)
                .flatMap(inside -> driven.ifCut(wheel.outline().at(inside[0], inside[1])).stream())
                .flatMap(point -> mateOf(point, middle.place, middle.roll).stream())
                .filter(mate -> isInside(pinion.outline().sharesOf(mate.place)))
                .flatMap(mate -> driving
                        .ifCut(mate.place)
                        .map(point -> driving.facing()
                                * Math.IEEEremainder(
                                        mate.azimuth - point.position().azimuth() - first, 2 * PI))
                        .stream())
                .findAny()
                .orElse(Double.POSITIVE_INFINITY);
        double[] best = {0.5, 0.5};
        double least = 0;
        for (double step = FIRST_STEP; step > LAST_STEP; ) {
            double[] from = best;
            for (int way = 0; way < WAYS; way++) {
                double[] tried = {from[0] + step * cos(2 * PI * way / WAYS), from[1] + step * sin(2 * PI * way / WAYS)};
                double found = gap.applyAsDouble(tried);
                if (found < least) {
                    least = found;
                    best = tried;
                }
            }
            step /= best == from ? 4 : 1;
        }
        return new Touch(first + driving.facing() * least, middle.roll);
    }

    private static boolean isInside(double[] shares) {
        return Math.abs(shares[0] - 0.5) <= 0.5 && Math.abs(shares[1] - 0.5) <= 0.5;
    }
}
