package org.gearwright.tasks.machining.internal;

import java.util.List;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Primitives;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.tasks.machining.internal.MillSketch.Footprint;

/** Sketches the tool's side of a mill, from the spindle up and round: its rotary axes, a ram, an arm, a column behind the table, and the bed. */
final class HeadShape {
    private static final Vec3 UP = Pose.IDENTITY.z();

    private final MillSketch sketch;
    private final List<MachineAxis> chain;
    private final Vec3 nose;
    private final double u;

    /** The link in hand; the axis before it moves it. */
    private int link;

    HeadShape(MillSketch sketch) {
        this.sketch = sketch;
        chain = sketch.mill().chain();
        nose = sketch.nose();
        u = sketch.unit();
        link = chain.size();
    }

    /** Takes what the work's side puts on the bed. */
    void build(Footprint table) {
        double ceiling = spindle();
        for (; link > sketch.base() && mover().isRotary(); link--) {
            ceiling = MillSketch.isUpright(mover())
                    ? bearing(ceiling)
                    : MillSketch.isLevel(mover()) ? fork(ceiling) : swivel(ceiling);
        }
        Footprint column = column(ram(ceiling), table);
        for (; link > sketch.base(); link--) {
            column = sketch.slide(link - 1, column);
        }
        double floor = Math.min(table.z(), column.z());
        for (Footprint stack : List.of(table, column)) {
            if (stack.z() > floor) {
                sketch.add(link, stack.to(floor));
            }
        }
        sketch.add(link, table.with(column).at(floor).to(floor - 0.3 * u));
    }

    private MachineAxis mover() {
        return chain.get(link - 1);
    }

    private boolean isMovedBy(int which, char letter) {
        return which > sketch.base() && chain.get(which - 1).letter() == letter;
    }

    /** Gives the height of its top. */
    private double spindle() {
        boolean swings = link > sketch.base() && mover().isRotary();
        double length = swings ? Math.max(0.7 * u, mover().pivot().z() + 0.45 * u) : 0.55 * u;
        sketch.add(link, Primitives.turned(nose, UP, 0, 0, 0.25 * u, 0, 0.25 * u, 0.14 * u), Colour.STEEL);
        sketch.add(link, Primitives.rod(nose, UP, 0.14 * u, length, 0.35 * u));
        return nose.z() + length;
    }

    private double bearing(double ceiling) {
        Vec3 middle = Footprint.about(sketch.pivotOf(mover()), 0, 0).at(ceiling).middle();
        sketch.add(link, Primitives.rod(middle, UP, 0, 0.2 * u, 0.55 * u));
        sketch.add(link - 1, Primitives.rod(middle, UP, 0.2 * u, 0.35 * u, 0.62 * u));
        sketch.tag(link - 1, middle.plus(new Vec3(0, -0.6 * u, 0.1 * u)));
        return ceiling + 0.35 * u;
    }

    private double fork(double ceiling) {
        Pose frame = sketch.frameOf(mover());
        double top = Math.max(ceiling - frame.shift().z(), 0.4 * u) + 0.15 * u;
        sketch.add(link, Primitives.rod(frame.shift(), frame.x(), -0.66 * u, 0.66 * u, 0.24 * u));
        for (int side = -1; side <= 1; side += 2) {
            sketch.add(
                    link - 1,
                    Primitives.box(new Vec3(side * 0.4 * u, -0.35 * u, 0), new Vec3(side * 0.6 * u, 0.35 * u, top))
                            .moved(frame::point));
            sketch.add(link - 1, Primitives.rod(frame.shift(), frame.x(), side * 0.38 * u, side * 0.62 * u, 0.37 * u));
        }
        sketch.add(
                link - 1,
                Primitives.box(new Vec3(-0.6 * u, -0.35 * u, top), new Vec3(0.6 * u, 0.35 * u, top + 0.2 * u))
                        .moved(frame::point));
        sketch.tag(link - 1, nose.plus(new Vec3(0.25 * u, -0.25 * u, 0.45 * u)));
        return frame.shift().z() + top + 0.2 * u;
    }

    /** One slanting bearing over the spindle. */
    private double swivel(double ceiling) {
        Vec3 pivot = sketch.pivotOf(mover());
        Vec3 up = MillSketch.rising(mover());
        sketch.add(link, Primitives.rod(pivot, up, 0, 0.75 * u, 0.42 * u));
        sketch.add(link - 1, Primitives.rod(pivot, up, 0.75 * u, 1.2 * u, 0.48 * u));
        Vec3 end = pivot.plus(up.times(1.1 * u));
        double top = Math.max(ceiling + 0.2 * u, end.z() + 0.45 * u);
        Footprint neck = Footprint.about(end, 0.35 * u, 0.3 * u);
        sketch.add(link - 1, neck.to(top));
        sketch.add(
                link - 1,
                neck.with(Footprint.about(nose, 0.45 * u, 0.45 * u)).at(top).to(top + 0.15 * u));
        sketch.tag(link - 1, nose.plus(new Vec3(0.25 * u, -0.25 * u, 0.45 * u)));
        return top + 0.15 * u;
    }

    /** Gives the height of the arm's underside. Where Y carries Z, the ram slides on the arm. */
    private double ram(double ceiling) {
        Footprint section = Footprint.about(nose, 0.45 * u, 0.45 * u).at(ceiling);
        if (!isMovedBy(link, 'Z') || !isMovedBy(link - 1, 'Y')) {
            sketch.add(link, section.to(ceiling + 1.1 * u));
            return ceiling + 0.15 * u;
        }
        double arm = ceiling + sketch.reach(mover(), 1);
        sketch.add(link, section.to(arm + 0.6 * u + sketch.reach(mover(), -1)));
        sketch.tag(link - 1, section.middle().plus(new Vec3(0, -0.45 * u, 0.4 * u)));
        link--;
        sketch.add(link, Footprint.about(nose, 0.58 * u, 0.58 * u).at(arm).to(arm + 0.8 * u));
        return arm;
    }

    /** With the arm, which may slide up it or through it. Gives the column's foot. */
    private Footprint column(double arm, Footprint table) {
        boolean rises = isMovedBy(link, 'Z');
        boolean runsOut = isMovedBy(link, 'Y');
        double front =
                Math.max(table.high().y(), nose.y() + 0.7 * u + (runsOut ? sketch.reach(mover(), 1) : 0)) + 0.4 * u;
        double end = front + (runsOut ? 0.8 * u + sketch.reach(mover(), -1) : 0);
        double top = arm + 0.95 * u + (rises ? sketch.reach(mover(), 1) : 0);
        sketch.add(
                link,
                Primitives.box(
                        new Vec3(nose.x() - 0.4 * u, nose.y() + 0.45 * u, arm + 0.05 * u),
                        new Vec3(nose.x() + 0.4 * u, end, arm + 0.75 * u)));
        if (rises || runsOut) {
            sketch.tag(link - 1, new Vec3(nose.x() + 0.4 * u, (nose.y() + front) / 2, arm + 0.4 * u));
            link--;
        }
        Footprint foot = Footprint.about(new Vec3(nose.x(), front + 0.55 * u, table.z()), 0.75 * u, 0.55 * u);
        sketch.add(link, foot.to(top));
        for (int side = -1; rises && side <= 1; side += 2) {
            Vec3 rail = new Vec3(nose.x() + side * 0.5 * u, front - 0.04 * u, top);
            sketch.add(link, Footprint.about(rail, 0.06 * u, 0.04 * u).to(table.z() + 0.5 * u), MillSketch.RAIL);
        }
        return foot;
    }
}
