package org.gearwright.measuring.internal.calibration;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Chords;
import org.gearwright.geometry.internal.mesh.TriangleTree;
import org.gearwright.measuring.internal.collision.Obstacle;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.Solids;
import org.gearwright.measuring.internal.part.TableLoad;
import org.gearwright.measuring.internal.virtual.VirtualPart;

/** A sphere on an upright post, in the table's frame. */
public final class ReferenceSphere implements TableLoad {
    private static final double POST_PER_SPHERE = 0.3;
    private static final double TOLERANCE_MM = 0.02;

    private final Vec3 centre;
    private final double radius;
    private final List<Obstacle> obstacles;

    public ReferenceSphere(CentreSpec spec, Vec3 centre, double radius) {
        this.centre = centre;
        this.radius = radius;
        int rings = Chords.forArc(radius, Math.PI, TOLERANCE_MM / 2);
        List<AxialPoint> meridian = IntStream.rangeClosed(0, rings)
                .mapToObj(i ->
                        new AxialPoint(radius * Math.sin(Math.PI * i / rings), -radius * Math.cos(Math.PI * i / rings)))
                .toList();
        Pose fromTable = Pose.shift(centre.times(-1));
        double post = POST_PER_SPHERE * radius;
        obstacles = List.of(
                new Obstacle(
                        "sphere",
                        Obstacle.Role.DATUM,
                        new TriangleTree(Solids.revolved(meridian, TOLERANCE_MM / 2)),
                        fromTable),
                new Obstacle(
                        "post",
                        Obstacle.Role.FIXTURE,
                        new TriangleTree(
                                Solids.revolved(Solids.line(post, -centre.z(), post, -0.9 * radius), TOLERANCE_MM)),
                        fromTable),
                TableLoad.table(spec));
    }

    public Vec3 centre() {
        return centre;
    }

    public double radius() {
        return radius;
    }

    /** For the virtual centre. */
    public VirtualPart simulated() {
        return new VirtualPart(
                obstacles,
                List.of((ball, ballRadius) ->
                        new SurfacePoint(centre, ball.minus(centre).unit()).offset(radius)),
                slack());
    }

    @Override
    public List<Obstacle> obstacles(Alignment alignment, boolean teethFound) {
        return obstacles;
    }

    @Override
    public double clearance() {
        return 0.1;
    }

    @Override
    public double slack() {
        return 1.5 * TOLERANCE_MM;
    }
}
