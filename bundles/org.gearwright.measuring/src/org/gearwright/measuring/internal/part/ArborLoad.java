package org.gearwright.measuring.internal.part;

import java.util.ArrayList;
import java.util.List;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Primitives;
import org.gearwright.geometry.internal.mesh.TriangleTree;
import org.gearwright.measuring.internal.collision.Obstacle;
import org.gearwright.measuring.internal.machine.CentreSpec;

/**
 * A part on its arbor. The arbor's shaft and the top of its flange are the part's datums, and move with it. A neck, or
 * for an internal gear a pot, carries the part above the shaft.
 */
public abstract sealed class ArborLoad implements TableLoad permits MountedPart, MountedWall {
    public static final double FLANGE_HEIGHT = 40;
    public static final double FLANGE_WIDTH = 20;

    private static final double NECK_LENGTH = 20;
    private static final double POT_FLOOR = 5;
    private static final double ROUGH_TOLERANCE_MM = 0.05;
    private static final double APPROACHES_PER_CLEARANCE = 5;

    private final Piece part;
    private final double underside;
    private final double arborRadius;
    private final double lift;
    private final TriangleTree arbor;
    private final TriangleTree blank;
    private final List<Obstacle> fixed = new ArrayList<>();

    /** {@code underside} is the height of the part's lowest point over the table. */
    ArborLoad(CentreSpec spec, Piece part, double underside, double arborRadius, List<Clamp> clamps) {
        this.part = part;
        this.underside = underside;
        this.arborRadius = arborRadius;
        lift = underside
                - part.solid().mesh().vertices().stream()
                        .mapToDouble(Vec3::z)
                        .min()
                        .orElseThrow();
        arbor = new TriangleTree(Solids.revolved(arborLine(), part.slack() / 2));
        blank = new TriangleTree(Solids.revolved(part.ring(), ROUGH_TOLERANCE_MM));
        fixed.add(TableLoad.table(spec));
        clamps.forEach(clamp -> fixed.add(new Obstacle(
                "clamp " + fixed.size(),
                Obstacle.Role.FIXTURE,
                new TriangleTree(Primitives.box(clamp.corner(), clamp.opposite())),
                Pose.IDENTITY)));
    }

    /** In the table's frame. */
    public List<AxialPoint> arborLine() {
        double flange = arborRadius + FLANGE_WIDTH;
        double shoulder = shoulder();
        List<AxialPoint> line = new ArrayList<>(
                Solids.line(flange, 0, flange, FLANGE_HEIGHT, arborRadius, FLANGE_HEIGHT, arborRadius, shoulder));
        if (part.potRadius().isPresent()) {
            double rim = part.outerRadius();
            double seat = part.potRadius().getAsDouble();
            double floor = shoulder + POT_FLOOR;
            line.addAll(Solids.line(rim, shoulder, rim, underside, seat, underside, seat, floor, 0, floor));
        } else {
            double neck = Math.min(arborRadius, 0.7 * part.core().radius());
            double top = lift + part.core().z();
            line.addAll(Solids.line(neck, shoulder, neck, top, 0, top));
        }
        return line;
    }

    public Piece part() {
        return part;
    }

    /** The height at which the arbor's shaft ends. */
    public double shoulder() {
        return underside - NECK_LENGTH;
    }

    public double underside() {
        return underside;
    }

    public double arborRadius() {
        return arborRadius;
    }

    /** From the table's origin to the part's, as planned. */
    public Vec3 lift() {
        return new Vec3(0, 0, lift);
    }

    /** Takes the table's frame to the part's. */
    public Pose partFromTable(Alignment alignment) {
        return alignment.motion().times(Pose.shift(lift())).inverse();
    }

    @Override
    public List<Obstacle> obstacles(Alignment alignment, boolean teethFound) {
        List<Obstacle> all = new ArrayList<>();
        if (!teethFound) {
            all.add(new Obstacle(part.ringName(), Obstacle.Role.TEETH, blank, partFromTable(alignment)));
        }
        all.add(new Obstacle("part", Obstacle.Role.TEETH, part.solid(), partFromTable(alignment)));
        all.add(new Obstacle(
                "arbor", Obstacle.Role.DATUM, arbor, alignment.motion().inverse()));
        all.addAll(fixed);
        return all;
    }

    @Override
    public double clearance() {
        return part.approach() / APPROACHES_PER_CLEARANCE;
    }

    @Override
    public double slack() {
        return part.slack();
    }
}
