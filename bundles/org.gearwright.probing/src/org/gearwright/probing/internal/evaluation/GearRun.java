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
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.TurnedFace;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.Direction;
import org.gearwright.probing.internal.Targets;
import org.gearwright.probing.internal.program.DatumTouches;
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

    private final Targets targets;
    private final List<GearTouch> touches;
    private final List<Integer> spaces;

    /** {@code targetsOf} gives the grid of the size that was probed. */
    public GearRun(List<GearTouch> touches, Function<GridShape, Targets> targetsOf) {
        this.touches = touches;
        Set<List<Object>> seen = new HashSet<>();
        for (GearTouch touch : touches) {
            if (touch.tilt() != touches.get(0).tilt()) {
                throw new InputException(touch.place() + ": the tilt changes here; a file must hold one run");
            }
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
            double expected = first.table() + plannedTable(touch) - plannedTable(first);
            if (Math.abs(Math.IEEEremainder(touch.table() - expected, 2 * Math.PI)) > TABLE_SLACK) {
                throw new InputException(
                        touch.place() + ": c is not the table's angle for space " + touch.space() + " of this gear");
            }
        }
    }

    public Targets targets() {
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

    /** Of the table when the first space is centred. */
    public double centredTable() {
        return typical().table() - plannedTable(typical());
    }

    private double plannedTable(GearTouch onFlank) {
        return (onFlank.space() - 1) * targets.part().pitchAngle()
                + targets.tableFor(onFlank.index().section());
    }

    /** With the space as the gear's first. */
    public Datums datums(int space, Reach reach) {
        if (targets.hasLevelTops()) {
            return topsAndRim(space, reach);
        }
        List<Datums.Contact> contacts = new ArrayList<>();
        for (int point = 1; point <= DatumTouches.RING_TOUCHES; point++) {
            for (int ring = 1; ring <= DatumTouches.TIP_RINGS; ring++) {
                contacts.add(
                        onFace(targets.part().blank().tips(), find(Steps.TOP, 1, new GridIndex(ring, point)), reach));
            }
            contacts.add(onFace(targets.upperEnd(), find(Steps.SIDE, 1, new GridIndex(1, point)), reach));
        }
        return Datums.ofTurning(
                targets, contacts, centredTable() + (space - 1) * targets.part().pitchAngle());
    }

    private Datums.Contact onFace(TurnedFace face, GearTouch touch, Reach reach) {
        Pose inWork = targets.gearInWork(touch.table());
        Vec3 normal = inWork.direction(
                face.at(0, inWork.inverse().point(touch.centre()).azimuth()).normal());
        return new Datums.Contact(face, contact(touch, normal, reach), touch.table());
    }

    /** At the table's angle at which the space's flanks were touched, which centring may have changed since. */
    private Datums topsAndRim(int space, Reach reach) {
        double table = find(targets.part().flanks().get(0).name(), space, new GridIndex(1, 1))
                .table();
        BiFunction<GearTouch, Vec3, Vec3> contact =
                (touch, normal) -> contact(touch, normal, reach).turnedAboutZ(touch.table() - table);
        return Datums.ofTopsAndRim(
                targets,
                IntStream.range(0, DatumTouches.TOP_TOUCHES)
                        .mapToObj(i ->
                                contact.apply(find(Steps.TOP, space, new GridIndex(1, i + 1)), Pose.IDENTITY.z()))
                        .toList(),
                IntStream.range(0, DatumTouches.OUTER_TOUCHES)
                        .mapToObj(i -> contact.apply(
                                find(Steps.OUTER, space, new GridIndex(1, i + 1)),
                                Pose.IDENTITY.x().turnedAboutZ(2 * Math.PI * i / DatumTouches.OUTER_TOUCHES)))
                        .toList(),
                table);
    }

    /** Each space's two flanks, on the datums that the same compensation gives. */
    public List<ProbedFlank> flanks(Reach reach) {
        List<ProbedFlank> flanks = new ArrayList<>();
        for (int space : spaces) {
            Datums datums = datums(space, reach);
            for (ToothFlank flank : targets.part().flanks()) {
                Grid<SurfacePoint> nominal = targets.nominal(flank);
                flanks.add(new ProbedFlank(
                        space,
                        flank.name(),
                        nominal,
                        Grid.generate(
                                nominal.shape(),
                                i -> onGear(
                                        flank,
                                        nominal.get(i),
                                        find(
                                                flank.name(),
                                                space,
                                                nominal.shape().indexAt(i)),
                                        datums,
                                        reach))));
            }
        }
        // Centring knows nothing of pre-travel, which differs between two flanks unless they mirror each other on the
        // machine.
        double turn = targets.hasLevelTops()
                ? 0
                : (flanks.get(0).turnAtMiddle() + flanks.get(1).turnAtMiddle()) / 2;
        return flanks.stream().map(flank -> flank.turned(-turn)).toList();
    }

    private Vec3 onGear(ToothFlank flank, SurfacePoint nominal, GearTouch touch, Datums datums, Reach reach) {
        Vec3 normal =
                targets.gearInWork(targets.tableFor(touch.index().section())).direction(nominal.normal());
        Pose toGear = datums.gearInWork(touch.table()).inverse();
        Vec3 point = toGear.point(contact(touch, normal, reach));
        double miss = point.distanceTo(nominal.position());
        if (miss > FARTHEST_MM) {
            throw new InputException(
                    touch.place() + ": the touch lies " + Decimals.fixed(miss, 3)
                            + " mm from its grid point; look for a false touch here or on a datum, or check that the program was written for this model");
        }
        if (targets.hasLevelTops()) {
            return point;
        }
        // Such a program does not follow the gear's set-up, so the touch lies beside the normal, and is carried there
        // along the true flank.
        Vec3 centre = toGear.point(touch.centre());
        double behind = centre.distanceTo(point);
        return nominal.offset(flank.footOf(centre, behind).heightOf(centre) - behind)
                .position();
    }

    private static Vec3 contact(GearTouch touch, Vec3 normal, Reach reach) {
        return touch.centre().minus(normal.times(reach.of(touch, Direction.of(normal))));
    }

    private List<GearTouch> onFlanks() {
        return touches.stream()
                .filter(touch -> !Steps.NOT_ON_FLANKS.contains(touch.step()))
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
