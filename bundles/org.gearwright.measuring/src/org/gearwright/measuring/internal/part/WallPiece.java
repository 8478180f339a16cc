package org.gearwright.measuring.internal.part;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.geometry.internal.ClosedWall;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleTree;
import org.gearwright.geometry.internal.mesh.WalledSolid;

/**
 * A part with closed walls as the centre needs it.
 *
 * @param bottom the lowest corner of the cylinder that holds the part
 * @param top that cylinder's highest corner
 */
public record WallPiece(WalledSolid shape, TriangleTree solid, double slack, AxialPoint bottom, AxialPoint top)
        implements Piece {
    private static final double LONGEST_APPROACH_MM = 0.5;
    private static final double ROOM_PER_APPROACH = 6;
    private static final double APPROACH_PER_TOLERANCE = 25;
    private static final double FINEST_TOLERANCE_MM = 0.002;
    private static final double LONGEST_PLAY_MM = 5;
    private static final double PLAY_PER_ROOM = 0.8;
    private static final double ROUND_MM_PER_RADIAN = 0.001;

    public static WallPiece of(WalledSolid shape) {
        double gap = Math.max(FINEST_TOLERANCE_MM, approachFor(shape) / APPROACH_PER_TOLERANCE);
        TriangleTree solid = new TriangleTree(shape.mesh().apply(gap));
        for (ClosedWall wall : shape.walls()) {
            for (SurfacePoint sample : wall.samples()) {
                while (!solid.touches(sample.position(), sample.position(), gap)) {
                    gap *= 1.2;
                }
            }
        }
        List<Vec3> corners = solid.mesh().vertices();
        double radius = corners.stream().mapToDouble(Vec3::radius).max().orElseThrow();
        DoubleSummaryStatistics heights = corners.stream().mapToDouble(Vec3::z).summaryStatistics();
        return new WallPiece(
                shape,
                solid,
                1.5 * gap,
                new AxialPoint(radius, heights.getMin()),
                new AxialPoint(radius, heights.getMax()));
    }

    private static double approachFor(WalledSolid shape) {
        return Math.min(LONGEST_APPROACH_MM, shape.roomMm() / ROOM_PER_APPROACH);
    }

    public List<ClosedWall> walls() {
        return shape.walls();
    }

    @Override
    public double approach() {
        return approachFor(shape);
    }

    /** How far from a wall this ball can stand and still be no nearer to any other stretch of it. */
    public double playMm(double ballRadius) {
        return Math.min(LONGEST_PLAY_MM, PLAY_PER_ROOM * (shape.roomMm() - ballRadius));
    }

    /** The most that a wall moves along its normal when the part turns. */
    public double steepestMmPerRadian() {
        return samples()
                .mapToDouble(point -> Math.abs(ClosedWall.heightPerTurn(point)))
                .max()
                .orElseThrow();
    }

    /** Whether turning the part changes nothing that can be measured. */
    public boolean isRound() {
        return steepestMmPerRadian() < ROUND_MM_PER_RADIAN;
    }

    /** The wall on which a ball of this radius would rest nearest to this centre. */
    public ClosedWall wallNear(Vec3 centre, double radius) {
        return walls().stream()
                .min(Comparator.comparingDouble(wall -> wall.nearestSample(centre, radius)
                        .offset(radius)
                        .position()
                        .distanceTo(centre)))
                .orElseThrow();
    }

    /** How far a point stays from the part, however that turns; zero within its cylinder. */
    public double distanceFromRing(Vec3 point) {
        return Math.hypot(
                Math.max(0, point.radius() - top.radius()),
                Math.max(0, Math.max(point.z() - top.z(), bottom.z() - point.z())));
    }

    @Override
    public List<AxialPoint> ring() {
        return List.of(new AxialPoint(0, bottom.z()), bottom, top, new AxialPoint(0, top.z()));
    }

    @Override
    public String ringName() {
        return "turning part";
    }

    @Override
    public AxialPoint core() {
        double least =
                samples().mapToDouble(point -> point.position().radius()).min().orElseThrow();
        return new AxialPoint(shape.isGroove() ? least - walls().get(0).halfWidthMm() : least, bottom.z());
    }

    @Override
    public OptionalDouble potRadius() {
        return OptionalDouble.empty();
    }

    private Stream<SurfacePoint> samples() {
        return walls().stream().flatMap(wall -> wall.samples().stream());
    }
}
