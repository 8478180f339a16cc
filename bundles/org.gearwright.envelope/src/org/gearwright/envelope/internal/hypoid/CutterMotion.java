package org.gearwright.envelope.internal.hypoid;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.ToolReach;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * What the cradle does to a face-milling cutter, as five axes: Rz(A) Ry(B) T(X, Y, Z) carries the cutter's frame into the part's, apart
 * from its spin. It is exact. A real machine adds its own pivot, arbor and signs.
 *
 * @param sides the flanks that this motion cuts
 * @param fromRoll with {@code toRoll}, the cradle's roll that generates them from root to tip; both are 0 for a formate cut
 */
public record CutterMotion(CradleMachine machine, List<Side> sides, double fromRoll, double toRoll) {
    private static final GridShape SAMPLES = GridShape.of(9, 9);
    private static final double SPARE_SHARE = 0.05;
    private static final int MOST_STEPS = 1 << 14;

    /** In millimetres and radians. */
    public record Axes(double roll, Vec3 slides, double a, double b) {}

    /** Throws {@link InputException} for face hobbing, which needs the spin as a sixth axis. */
    public static CutterMotion of(CradleMachine machine, Side side, GridArea outline) {
        if (machine.hobs(side)) {
            throw new InputException(
                    "bladeGroups is not 0, and face hobbing gears the cutter's spin to the part, which five axes cannot do");
        }
        List<Side> sides = machine.duplex() ? List.of(Side.CONCAVE, Side.CONVEX) : List.of(side);
        if (!machine.rolls(side)) {
            return new CutterMotion(machine, sides, 0, 0);
        }
        DoubleSummaryStatistics rolls = sides.stream()
                .flatMapToDouble(each -> rolls(machine.flank(each), outline))
                .summaryStatistics();
        double spare = SPARE_SHARE * (rolls.getMax() - rolls.getMin());
        return new CutterMotion(machine, sides, rolls.getMin() - spare, rolls.getMax() + spare);
    }

    /** Each section is followed from the tip down to where the flank folds, and its root is added. */
    private static DoubleStream rolls(GeneratedFlank flank, GridArea outline) {
        DoubleStream.Builder rolls = DoubleStream.builder();
        GridArea upper = new GridArea(outline.at(0, 0.5), outline.toeTip(), outline.at(1, 0.5), outline.heelTip());
        Grid<FlankPoint> points = FlankGrids.locate(flank, upper.divided(SAMPLES));
        points.values().forEach(point -> rolls.add(point.parameters()[2]));
        for (int section = 0; section < SAMPLES.sections(); section++) {
            double along = section / (SAMPLES.sections() - 1.0);
            FlankPoint point = points.get(section * SAMPLES.points());
            ToolReach.deepestPoint(flank, point, outline.at(along, 1), outline.at(along, 0))
                    .ifPresent(root -> rolls.add(root.parameters()[2]));
            try {
                for (double height = 0.5; flank.isCut(point); height -= SPARE_SHARE / 2) {
                    rolls.add(point.parameters()[2]);
                    point = flank.locate(outline.at(along, height), point);
                }
            } catch (ConvergenceException ended) {
                continue;
            }
        }
        return rolls.build();
    }

    public double rollAt(double share) {
        return fromRoll + share * (toRoll - fromRoll);
    }

    /** The centre of the blades' tips, with the direction towards the spindle as its normal. */
    public SurfacePoint tipAt(double roll) {
        SurfacePoint cutter = machine.cutterAt(sides.get(0), roll);
        return new SurfacePoint(cutter.position(), cutter.normal().times(-1));
    }

    /** In even steps. A is unwrapped from the first. */
    public List<Axes> table(int steps) {
        List<Axes> rows = new ArrayList<>();
        for (int i = 0; i <= (fromRoll == toRoll ? 0 : steps); i++) {
            double roll = rollAt((double) i / steps);
            SurfacePoint cutter = machine.cutterAt(sides.get(0), roll);
            double b = cutter.normal().angleTo(Pose.IDENTITY.z());
            double a = cutter.normal().azimuth();
            if (i > 0) {
                // The part turns against the cutter by about the ratio of roll, however long the step.
                Axes last = rows.get(i - 1);
                double expected = last.a
                        + machine.hand().sign()
                                * machine.get(sides.get(0), CradleSetting.RATIO_OF_ROLL)
                                * (roll - last.roll);
                a = expected + Math.IEEEremainder(a - expected, 2 * Math.PI);
            }
            rows.add(new Axes(
                    roll,
                    Pose.turn(Pose.IDENTITY.y(), -b).point(cutter.position().turnedAboutZ(-a)),
                    a,
                    b));
        }
        return rows;
    }

    /** How many straight moves keep the blades' tips this near to their path. */
    public int stepsWithin(double tolerance) {
        double radius = sides.stream()
                .mapToDouble(side -> machine.get(side, CradleSetting.POINT_RADIUS))
                .max()
                .orElseThrow();
        for (int steps = 8; steps <= MOST_STEPS; steps += steps / 4) {
            double worst = 0;
            for (double share : new double[] {0, 0.5, 1 - 1.0 / steps}) {
                SurfacePoint from = tipAt(rollAt(share));
                SurfacePoint halfway = tipAt(rollAt(share + 0.5 / steps));
                SurfacePoint to = tipAt(rollAt(share + 1.0 / steps));
                worst = Math.max(
                        worst,
                        from.position().towards(to.position(), 0.5).distanceTo(halfway.position())
                                + radius * from.normal().plus(to.normal()).angleTo(halfway.normal()));
            }
            if (worst <= tolerance) {
                return steps;
            }
        }
        throw new ConvergenceException(
                "the cutter's path needs more than " + MOST_STEPS + " moves for one space; check ratioOfRoll");
    }

    /** How far the cutter must rise along its axis for the plane of its tips to clear all teeth, at this roll. */
    public double riseOver(GridArea outline, double roll) {
        SurfacePoint tip = tipAt(roll);
        return outline.corners().stream()
                .mapToDouble(corner ->
                        tip.heightOf(corner.point().turnedAboutZ(tip.normal().azimuth())))
                .max()
                .orElseThrow();
    }
}
