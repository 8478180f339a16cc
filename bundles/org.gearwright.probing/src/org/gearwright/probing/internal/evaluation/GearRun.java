package org.gearwright.probing.internal.evaluation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.Direction;
import org.gearwright.probing.internal.FaceTargets;
import org.gearwright.probing.internal.program.GearProgram;
import org.gearwright.probing.internal.program.Steps;

/** The touches of one run of a gear program, checked to be whole and of this gear. */
public final class GearRun {
    /** A set-up that the program survives leaves touches much nearer their targets than this. */
    private static final double FARTHEST_MM = 0.4;

    private static final double TABLE_SLACK = Math.toRadians(0.01);

    /** How far the surface lies behind the latched centre of the ball, along the normal. */
    @FunctionalInterface
    public interface Reach {
        double of(GearTouch touch, Direction normal);
    }

    private final FaceTargets targets;
    private final List<GearTouch> touches;
    private final List<Integer> spaces;

    /** {@code targetsOf} gives the grid of the size that was probed. */
    public GearRun(List<GearTouch> touches, Function<GridShape, FaceTargets> targetsOf) {
        this.touches = touches;
        Set<List<Object>> seen = new HashSet<>();
        for (GearTouch touch : touches) {
            if (!seen.add(List.of(touch.step(), touch.space(), touch.index()))) {
                throw new InputException(touch.place() + ": this touch is there twice; a file must hold one run");
            }
        }
        List<GearTouch> onFlanks = onFlanks();
        int sections = onFlanks.stream()
                .mapToInt(touch -> touch.index().section())
                .max()
                .orElse(0);
        int points =
                onFlanks.stream().mapToInt(touch -> touch.index().point()).max().orElse(0);
        if (Math.min(sections, points) < 2) {
            throw new InputException("there is no grid of touches on the flanks");
        }
        targets = targetsOf.apply(GridShape.of(sections, points));
        spaces = onFlanks.stream().map(GearTouch::space).distinct().sorted().toList();
        GearTouch first = onFlanks.get(0);
        for (GearTouch touch : onFlanks) {
            double expected = first.table()
                    + (touch.space() - first.space()) * targets.body().teeth().angularPitch();
            if (Math.abs(Math.IEEEremainder(touch.table() - expected, 2 * Math.PI)) > TABLE_SLACK) {
                throw new InputException(
                        touch.place() + ": c is not the table's angle for space " + touch.space() + " of this gear");
            }
        }
    }

    public FaceTargets targets() {
        return targets;
    }

    public List<Integer> spaces() {
        return spaces;
    }

    /** Any one of the touches on the flanks, for the speed and the table's angle. */
    public GearTouch typical() {
        return onFlanks().get(0);
    }

    /** How many radii the centring took. */
    public int centringRadii() {
        return (int) touches.stream()
                        .filter(touch -> touch.step().equals(Steps.SLOT))
                        .count()
                / 2;
    }

    /** At the table's angle at which the space's flanks were touched, which centring may have changed since. */
    public Datums datums(int space, Reach reach) {
        double table = find(FlankSide.LEFT.label(), space, new GridIndex(1, 1)).table();
        BiFunction<GearTouch, Vec3, Vec3> contact =
                (touch, normal) -> contact(touch, normal, reach).turnedAboutZ(touch.table() - table);
        return Datums.of(
                IntStream.range(0, GearProgram.TOP_TOUCHES)
                        .mapToObj(i ->
                                contact.apply(find(Steps.TOP, space, new GridIndex(1, i + 1)), Pose.IDENTITY.z()))
                        .toList(),
                IntStream.range(0, GearProgram.OUTER_TOUCHES)
                        .mapToObj(i -> contact.apply(
                                find(Steps.OUTER, space, new GridIndex(1, i + 1)),
                                Pose.IDENTITY.x().turnedAboutZ(2 * Math.PI * i / GearProgram.OUTER_TOUCHES)))
                        .toList(),
                targets.body().teeth().tipZ());
    }

    /** Each space's left flank and then its right, on the datums that the same compensation gives. */
    public List<ProbedFlank> flanks(Reach reach) {
        List<ProbedFlank> flanks = new ArrayList<>();
        for (int space : spaces) {
            Pose toGear = datums(space, reach).gearInWork().inverse();
            for (FlankSide side : FlankSide.values()) {
                Grid<SurfacePoint> nominal = targets.nominal(side);
                flanks.add(new ProbedFlank(space, side, nominal, Grid.generate(nominal.shape(), i -> {
                    GearTouch touch = find(side.label(), space, nominal.shape().indexAt(i));
                    Vec3 point = toGear.point(contact(touch, nominal.get(i).normal(), reach));
                    double miss = point.distanceTo(nominal.get(i).position());
                    if (miss > FARTHEST_MM) {
                        throw new InputException(
                                touch.place() + ": the touch lies " + Decimals.fixed(miss, 3)
                                        + " mm from its grid point; look for a false touch here or on a datum, or check that the program was written for this model");
                    }
                    return point;
                })));
            }
        }
        return flanks;
    }

    private static Vec3 contact(GearTouch touch, Vec3 normal, Reach reach) {
        return touch.centre().minus(normal.times(reach.of(touch, Direction.of(normal))));
    }

    private List<GearTouch> onFlanks() {
        return touches.stream()
                .filter(touch -> !List.of(Steps.TOP, Steps.OUTER, Steps.SLOT).contains(touch.step()))
                .toList();
    }

    private GearTouch find(String step, int space, GridIndex index) {
        return touches.stream()
                .filter(touch -> touch.space() == space
                        && touch.index().equals(index)
                        && touch.step().equals(step))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("the touch '" + step + "' " + index + " of space " + space + " is missing"));
    }
}
