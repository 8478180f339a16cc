package org.gearwright.tasks.machining.internal;

import java.util.ArrayList;
import java.util.List;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Primitives;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.shading.Body;

/**
 * A schematic mill being made, with its rotary axes at zero and its spindle over the table's middle. Link 0 carries the work, and the
 * chain's axis i joins links i and i + 1. Sizes are multiples of the table's radius.
 */
final class MillSketch {
    static final Colour RAIL = new Colour(0x6b, 0x75, 0x80);

    private static final double SMALLEST_TABLE_MM = 120;
    private static final Colour BED = new Colour(0xdc, 0xe0, 0xe5);
    private static final Colour TILTING = new Colour(0x4f, 0x8a, 0xcf);
    private static final Colour TURNING = new Colour(0x8f, 0xb8, 0xe6);
    private static final List<Colour> SLIDES =
            List.of(new Colour(0xa9, 0xb7, 0xc6), new Colour(0x84, 0x96, 0xab), new Colour(0xf0, 0xf2, 0xf4));

    record Piece(int link, Body body) {}

    record Tag(int link, Vec3 at, String text) {}

    /** The underside of what has been stacked so far, between two corners at one height. */
    record Footprint(Vec3 low, Vec3 high) {
        static Footprint about(Vec3 middle, double halfX, double halfY) {
            Vec3 half = new Vec3(halfX, halfY, 0);
            return new Footprint(middle.minus(half), middle.plus(half));
        }

        double z() {
            return low.z();
        }

        Vec3 middle() {
            return low.towards(high, 0.5);
        }

        Footprint at(double z) {
            return new Footprint(new Vec3(low.x(), low.y(), z), new Vec3(high.x(), high.y(), z));
        }

        Footprint with(Footprint other) {
            return new Footprint(
                    new Vec3(Math.min(low.x(), other.low.x()), Math.min(low.y(), other.low.y()), z()),
                    new Vec3(Math.max(high.x(), other.high.x()), Math.max(high.y(), other.high.y()), z()));
        }

        /** The block from here to another height. */
        TriangleMesh to(double z) {
            return Primitives.box(low, at(z).high);
        }
    }

    private final Mill mill;
    private final MillScene.Room room;
    private final Vec3 nose;
    private final double unit;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Tag> tags = new ArrayList<>();

    MillSketch(Mill mill, MillScene.Room room) {
        this.mill = mill;
        this.room = room;
        Vec3 work = room.work().centre().plus(mill.origin());
        MachineAxis first = mill.chain().get(0);
        Vec3 middle = first.isRotary() && first.carriesWork() ? first.pivot() : work;
        nose = new Vec3(middle.x(), middle.y(), (room.least().z() + room.most().z()) / 2);
        unit = Math.max(
                SMALLEST_TABLE_MM,
                1.2 * (work.minus(nose).radius() + room.work().radius()));
    }

    static boolean isUpright(MachineAxis axis) {
        return Math.abs(axis.direction().z()) > 0.95;
    }

    static boolean isLevel(MachineAxis axis) {
        return Math.abs(axis.direction().z()) < 0.2;
    }

    /** The axis's direction or its opposite, whichever does not point down. */
    static Vec3 rising(MachineAxis axis) {
        return axis.direction().times(axis.direction().z() < 0 ? -1 : 1);
    }

    /** At the pivot, with z up and x under the axis. */
    Pose frameOf(MachineAxis axis) {
        Vec3 along = new Vec3(rising(axis).x(), rising(axis).y(), 0).unit();
        return new Pose(along, Pose.IDENTITY.z().cross(along), Pose.IDENTITY.z(), pivotOf(axis));
    }

    Vec3 pivotOf(MachineAxis axis) {
        return axis.carriesWork() ? axis.pivot() : axis.pivot().plus(nose);
    }

    Mill mill() {
        return mill;
    }

    MillScene.Room room() {
        return room;
    }

    Vec3 nose() {
        return nose;
    }

    double unit() {
        return unit;
    }

    /** The link that stands still. */
    int base() {
        return (int) mill.chain().stream().filter(MachineAxis::carriesWork).count();
    }

    List<Piece> pieces() {
        return List.copyOf(pieces);
    }

    List<Tag> tags() {
        return tags;
    }

    /** In the colour of the axis that moves the link. */
    void add(int link, TriangleMesh mesh) {
        if (link == base()) {
            add(link, mesh, BED);
            return;
        }
        MachineAxis axis = mill.chain().get(link < base() ? link : link - 1);
        add(link, mesh, !axis.isRotary() ? SLIDES.get(axis.letter() - 'X') : isUpright(axis) ? TURNING : TILTING);
    }

    void add(int link, TriangleMesh mesh, Colour colour) {
        pieces.add(new Piece(link, Body.of(mesh, colour)));
    }

    /** Names an axis on the link that it moves. As in ISO 841, one that moves the work has a prime. */
    void tag(int axis, Vec3 at) {
        MachineAxis named = mill.chain().get(axis);
        tags.add(new Tag(named.carriesWork() ? axis : axis + 1, at, named.letter() + (named.carriesWork() ? "'" : "")));
    }

    /** How far a slide's link goes from where it is sketched, along its axis for a sense of 1 and against it for −1. */
    double reach(MachineAxis axis, int sense) {
        int index = axis.letter() - 'X';
        boolean rising = sense > 0 != axis.carriesWork();
        return Math.max(
                0,
                rising
                        ? room.most().minus(nose).component(index)
                        : nose.minus(room.least()).component(index));
    }

    /** Puts a slide's ways under what it carries, as long as its travel needs. */
    Footprint slide(int index, Footprint carried) {
        MachineAxis axis = mill.chain().get(index);
        int moving = axis.carriesWork() ? index : index + 1;
        int fixed = axis.carriesWork() ? index + 1 : index;
        Vec3 middle = carried.middle();
        Vec3 side = axis.letter() == 'X'
                ? new Vec3(middle.x(), carried.low.y(), 0)
                : new Vec3(carried.high.x(), middle.y(), 0);
        tag(index, side.plus(new Vec3(0, 0, carried.z() + 0.1 * unit)));
        if (axis.letter() == 'Z') {
            double foot = carried.z() - reach(axis, -1) - 0.3 * unit;
            add(moving, Footprint.about(middle, 0.4 * unit, 0.4 * unit).to(foot - reach(axis, 1)), RAIL);
            add(fixed, carried.at(foot + 0.25 * unit).to(foot - reach(axis, 1) - reach(axis, -1)));
            return carried.at(foot - reach(axis, 1) - reach(axis, -1));
        }
        Vec3 along = axis.direction();
        Vec3 across = new Vec3(along.y(), along.x(), 0);
        // A slide overhangs its ways at the ends of its travel, as a real one does.
        Footprint ways = new Footprint(
                carried.low.minus(along.times(0.7 * reach(axis, -1))),
                carried.high.plus(along.times(0.7 * reach(axis, 1))));
        double width = ways.high.minus(ways.low).dot(across);
        for (double share : new double[] {0.2, 0.8}) {
            Footprint rail = new Footprint(
                    ways.low.plus(across.times(share * width - 0.06 * unit)),
                    ways.high.minus(across.times((1 - share) * width - 0.06 * unit)));
            add(fixed, rail.to(ways.z() - 0.08 * unit), RAIL);
        }
        add(fixed, ways.at(ways.z() - 0.08 * unit).to(ways.z() - 0.3 * unit));
        return ways.at(ways.z() - 0.3 * unit);
    }
}
