package org.gearwright.tasks.machining.internal;

import java.util.List;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Primitives;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.tasks.machining.internal.MillSketch.Footprint;

/** Sketches the work's side of a mill, from the fixture down: the table, its rotary axes and its slides. */
final class TableShape {
    private static final Vec3 UP = Pose.IDENTITY.z();
    private static final List<Colour> ORIGIN_AXES =
            List.of(Colour.EXTRA_METAL, new Colour(0x2e, 0x9d, 0x5f), Colour.ACCENT);

    private final MillSketch sketch;
    private final List<MachineAxis> chain;
    private final double u;

    TableShape(MillSketch sketch) {
        this.sketch = sketch;
        chain = sketch.mill().chain();
        u = sketch.unit();
    }

    /** Gives what stands on the bed. */
    Footprint build() {
        Footprint stack = table(fixture());
        for (int i = 0; i < sketch.base(); i++) {
            MachineAxis axis = chain.get(i);
            if (axis.isRotary()) {
                stack = MillSketch.isUpright(axis)
                        ? bearing(i, stack)
                        : MillSketch.isLevel(axis) ? trunnion(i, stack) : swivel(i, stack);
            } else {
                if (i > 0 && chain.get(i - 1).isRotary()) {
                    sketch.add(i, stack.to(stack.z() - 0.2 * u));
                    stack = stack.at(stack.z() - 0.2 * u);
                }
                stack = sketch.slide(i, stack);
            }
        }
        return stack;
    }

    /** A block under the work, and the part's origin as three arrows. Gives the height of the table. */
    private double fixture() {
        Vec3 origin = sketch.mill().origin();
        Vec3 work = sketch.room().work().centre().plus(origin);
        // A little lower, so that the lowest cuts are not hidden in it.
        double seat = origin.z() + sketch.room().underside() - 0.01 * u;
        double pivot = chain.stream()
                .filter(axis -> axis.isRotary() && axis.carriesWork() && !MillSketch.isUpright(axis))
                .mapToDouble(axis -> axis.pivot().z())
                .min()
                .orElse(seat);
        double top = Math.max(seat - u, Math.min(seat - 0.2 * u, pivot));
        double half = Math.max(0.1 * u, 0.75 * sketch.room().work().radius());
        sketch.add(0, Footprint.about(work, half, half).at(seat).to(top), Colour.BRONZE);
        for (int axis = 0; axis < 3; axis++) {
            double[] arrow = {0, 0, 0.012 * u, 0, 0.012 * u, 0.2 * u, 0.035 * u, 0.2 * u, 0, 0.3 * u};
            sketch.add(
                    0,
                    Primitives.turned(origin, MachineAxis.directionOf((char) ('X' + axis)), arrow),
                    ORIGIN_AXES.get(axis));
        }
        return top;
    }

    /** Its T-slots show how it has turned. */
    private Footprint table(double top) {
        boolean turns = sketch.base() > 0 && chain.get(0).isRotary();
        boolean round = turns && !MillSketch.isLevel(chain.get(0));
        Footprint face = Footprint.about(sketch.nose(), turns ? u : 1.4 * u, u).at(top);
        sketch.add(
                0, round ? Primitives.rod(face.middle(), UP, -0.16 * u, 0, u) : face.to(top - 0.16 * u), Colour.STEEL);
        for (int slot = -2; slot <= 2; slot++) {
            double y = 0.36 * u * slot;
            double half = round
                    ? Math.sqrt(0.96 * u * u - y * y)
                    : face.high().x() - face.middle().x();
            sketch.add(
                    0,
                    Footprint.about(face.middle().plus(new Vec3(0, y, 0)), half, 0.025 * u)
                            .to(top + 0.002 * u),
                    MillSketch.RAIL);
        }
        return face.at(top - 0.16 * u);
    }

    private Footprint bearing(int index, Footprint carried) {
        Footprint seat =
                Footprint.about(chain.get(index).pivot(), 0.9 * u, 0.9 * u).at(carried.z());
        sketch.add(index, Primitives.rod(seat.middle(), UP, -0.08 * u, 0, 0.92 * u));
        sketch.add(index + 1, Primitives.rod(seat.middle(), UP, -0.3 * u, -0.08 * u, 0.85 * u));
        sketch.tag(index, seat.middle().plus(new Vec3(0, -u, 0.05 * u)));
        return seat.at(seat.z() - 0.3 * u);
    }

    /** A cradle between two pillars. */
    private Footprint trunnion(int index, Footprint carried) {
        Pose frame = sketch.frameOf(chain.get(index));
        Vec3 load = frame.inverse().point(carried.middle());
        double span = 1.1 * u + Math.abs(load.x());
        double under = load.z() - 0.14 * u;
        double floor = -Math.hypot(Math.abs(under), u + Math.abs(load.y())) - 0.05 * u;
        box(
                index,
                frame,
                new Vec3(-span, Math.min(0, load.y()) - 0.6 * u, under),
                new Vec3(span, Math.max(0, load.y()) + 0.6 * u, load.z()));
        for (int side = -1; side <= 1; side += 2) {
            double cheek = side * (span + 0.16 * u);
            double pillar = side * (span + 0.5 * u);
            box(
                    index,
                    frame,
                    new Vec3(side * span, -0.42 * u, Math.min(0, under)),
                    new Vec3(cheek, 0.42 * u, Math.max(0, load.z())));
            sketch.add(
                    index,
                    Primitives.rod(
                            frame.shift(), frame.x(), side * (span - 0.02 * u), cheek + side * 0.02 * u, 0.46 * u));
            box(index + 1, frame, new Vec3(cheek + side * 0.04 * u, -0.4 * u, floor), new Vec3(pillar, 0.4 * u, 0));
            sketch.add(
                    index + 1,
                    Primitives.rod(
                            frame.shift(), frame.x(), cheek + side * 0.02 * u, pillar + side * 0.02 * u, 0.42 * u));
        }
        sketch.tag(index, frame.point(new Vec3(-span - 0.08 * u, 0, 0.6 * u)));
        Vec3 end = frame.x().times(span + 0.55 * u);
        return Footprint.about(
                        frame.shift(), Math.max(0.8 * u, Math.abs(end.x())), Math.max(0.8 * u, Math.abs(end.y())))
                .at(frame.shift().z() + floor);
    }

    /** One slanting bearing under the table. */
    private Footprint swivel(int index, Footprint carried) {
        Vec3 pivot = chain.get(index).pivot();
        Vec3 down = MillSketch.rising(chain.get(index)).times(-1);
        double neck = (carried.z() - 0.45 * u - pivot.z()) / down.z();
        double joint = neck + 0.35 * u;
        Vec3 elbow = pivot.plus(down.times(neck));
        Footprint arm =
                Footprint.about(carried.middle(), 0.55 * u, 0.55 * u).with(Footprint.about(elbow, 0.4 * u, 0.2 * u));
        sketch.add(index, arm.to(carried.z() - 0.45 * u));
        sketch.add(index, Primitives.rod(pivot, down, neck - 0.1 * u, joint, 0.66 * u));
        sketch.add(index + 1, Primitives.rod(pivot, down, joint, joint + 0.6 * u, 0.72 * u));
        Vec3 seat = pivot.plus(down.times(joint + 0.5 * u));
        double floor = Math.min(seat.z() - 0.75 * u, pivot.z() - 1.5 * u);
        Footprint pedestal = Footprint.about(seat, 0.55 * u, 0.4 * u);
        sketch.add(index + 1, pedestal.to(floor));
        sketch.tag(index, elbow.plus(sketch.frameOf(chain.get(index)).y().times(-0.75 * u)));
        return Footprint.about(pivot, 0.9 * u, 0.9 * u).with(pedestal).at(floor);
    }

    private void box(int link, Pose frame, Vec3 corner, Vec3 opposite) {
        sketch.add(link, Primitives.box(corner, opposite).moved(frame::point));
    }
}
