package org.gearwright.tasks.machining.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Primitives;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.shading.Ball;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.report.internal.shading.Trail;

/** Poses a schematic mill by its chain. Pivots, directions, the part's origin and the tool's length are true; all other sizes are made up. */
final class MillScene {
    private static final Colour GOLD = new Colour(0xe0, 0xb0, 0x40);
    private static final double ROOM_TO_MOVE = 1.15;

    /**
     * What the machine must be large enough for.
     *
     * @param work in the part's frame
     * @param underside the work's lowest z, in that frame
     * @param least of X, Y and the spindle nose's Z
     */
    record Room(Ball work, double underside, Vec3 least, Vec3 most) {}

    private final Mill mill;
    private final Room room;
    private final MillSketch sketch;
    private final List<MillSketch.Piece> pieces;
    private final Ball focus;
    private final Map<Double, List<Body>> tools = new ConcurrentHashMap<>();

    MillScene(Mill mill, Room room) {
        this.mill = mill;
        this.room = room;
        sketch = new MillSketch(mill, room);
        new HeadShape(sketch).build(new TableShape(sketch).build());
        pieces = sketch.pieces();
        focus = Ball.holding(pieces.stream().map(piece -> piece.body().ball()).toList())
                .grown(ROOM_TO_MOVE);
    }

    /** The axes are X, Y, Z and two angles, in millimetres and radians. The path is in the part's frame. The tool's cutter is the last body. */
    Scene scene(String title, double[] axes, double toolLength, Trail path) {
        Pose[] links = links(axes, toolLength);
        List<Body> bodies = new ArrayList<>();
        pieces.forEach(piece -> bodies.add(piece.body().placed(links[piece.link()])));
        bodies.addAll(tool(
                toolLength,
                links[links.length - 1].times(Pose.shift(sketch.nose().minus(new Vec3(0, 0, toolLength))))));
        return Scene.of(title, "µm", bodies, path.placed(links[0].times(Pose.shift(mill.origin()))))
                .focusedOn(focus)
                .tagged(sketch.tags().stream()
                        .map(tag -> new Scene.Tag(links[tag.link()].point(tag.at()), tag.text()))
                        .toList());
    }

    /** The table's surroundings, in one of this machine's scenes. */
    Ball workspace(Scene posed) {
        return new Ball(posed.trail().pose().point(room.work().centre()), 1.5 * sketch.unit());
    }

    /** From the work to the tool, how each link has moved from where it was sketched. */
    private Pose[] links(double[] axes, double toolLength) {
        List<MachineAxis> chain = mill.chain();
        Pose[] links = new Pose[chain.size() + 1];
        links[sketch.base()] = Pose.IDENTITY;
        for (int i = sketch.base() - 1; i >= 0; i--) {
            links[i] = links[i + 1].times(motion(chain.get(i), axes, toolLength));
        }
        for (int i = sketch.base(); i < chain.size(); i++) {
            links[i + 1] = links[i].times(motion(chain.get(i), axes, toolLength));
        }
        return links;
    }

    /** Values count the tool's motion relative to the work, so the table's axes go the other way. */
    private Pose motion(MachineAxis axis, double[] axes, double toolLength) {
        int index = mill.axes().indexOf(axis);
        int sense = axis.carriesWork() ? -1 : 1;
        if (axis.isRotary()) {
            Vec3 pivot = sketch.pivotOf(axis);
            return Pose.shift(pivot)
                    .times(Pose.turn(axis.direction(), sense * axes[index]))
                    .times(Pose.shift(pivot.times(-1)));
        }
        double moved =
                axes[index] + (index == 2 ? toolLength : 0) - sketch.nose().component(index);
        return Pose.shift(axis.direction().times(sense * moved));
    }

    /** A holder and a ball-nosed cutter. The pose has the tip as its origin, and z towards the spindle. */
    List<Body> tool(double length, Pose tip) {
        return tools.computeIfAbsent(length, this::toolOf).stream()
                .map(body -> body.placed(tip))
                .toList();
    }

    private List<Body> toolOf(double given) {
        double length = Math.max(1, given);
        double radius = Math.max(length / 150, Math.min(length / 20, room.work().radius() / 14));
        double collet = 0.42 * length;
        double nut = 2.4 * radius;
        double flange = Math.max(nut, 0.2 * sketch.unit());
        double neck = (nut + flange) / 2;
        Vec3 up = Pose.IDENTITY.z();
        double[] holder = {
            0,
            collet,
            0.7 * nut,
            collet,
            nut,
            0.46 * length,
            nut,
            0.56 * length,
            neck,
            0.88 * length,
            flange,
            0.88 * length,
            flange,
            length,
            0,
            length
        };
        return List.of(
                Body.of(Primitives.turned(Vec3.ZERO, up, holder), Colour.STEEL.times(0.75)),
                Body.of(
                        Primitives.ball(up.times(radius), radius)
                                .with(Primitives.turned(Vec3.ZERO, up, radius, radius, radius, collet)),
                        GOLD));
    }
}
