package org.gearwright.measuring.internal.part;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Distances;
import org.gearwright.geometry.internal.mesh.TriangleTree;

/**
 * A toothed part as the centre needs it. Space n is n pitches counter-clockwise from the one on +x, and follows tooth n.
 *
 * @param slack how far the solid's facets may lie from the flanks
 */
public record Workpiece(ToothedPart toothed, TriangleTree solid, double slack) implements Piece {
    private static final double DEPTHS_PER_TOLERANCE = 600;
    private static final double DEPTHS_PER_APPROACH = 22;
    private static final double LONGEST_APPROACH_MM = 0.5;

    public static Workpiece of(ToothedPart toothed) {
        double gap = Math.min(0.02, toothed.outline().depth() / DEPTHS_PER_TOLERANCE);
        TriangleTree solid = new TriangleTree(toothed.solid().apply(gap));
        for (ToothFlank flank : toothed.flanks()) {
            for (SurfacePoint sample : flank.samples()) {
                while (!solid.touches(sample.position(), sample.position(), gap)) {
                    gap *= 1.2;
                }
            }
        }
        return new Workpiece(toothed, solid, 1.5 * gap);
    }

    public int count() {
        return toothed.teeth();
    }

    public List<ToothFlank> flanks() {
        return toothed.flanks();
    }

    public GridArea outline() {
        return toothed.outline();
    }

    /** Present for involute gears, which get profile and helix traces. */
    public Optional<GearBody> cylindrical() {
        return toothed.involute();
    }

    @Override
    public double approach() {
        return Math.min(LONGEST_APPROACH_MM, outline().depth() / DEPTHS_PER_APPROACH);
    }

    public double pitchAngle() {
        return toothed.pitchAngle();
    }

    public int spaceOf(int tooth, ToothFlank flank) {
        return Math.floorMod(flank.facing() > 0 ? tooth : tooth - 1, count());
    }

    /** From 1. */
    public int toothOf(int space, ToothFlank flank) {
        return Math.floorMod(flank.facing() > 0 ? space - 1 : space, count()) + 1;
    }

    /** Where pitch and helix are measured: a module below an involute gear's tip, or else the grid's middle. */
    public AxialPoint pitchPlace() {
        return cylindrical()
                .map(body -> {
                    double length = Math.abs(body.tipEndRadius() - body.rootEndRadius());
                    double below = Math.min(body.teeth().normalModule(), 0.6 * length);
                    return new AxialPoint(body.tipEndRadius() - body.teeth().outwards() * below, 0);
                })
                .orElse(toothed.gridArea().meanPoint());
    }

    /** Of the circle on which pitch deviations are stated. */
    public double pitchRadius() {
        return cylindrical()
                .map(body -> body.teeth().referenceRadius())
                .orElse(toothed.gridArea().meanPoint().radius());
    }

    /** Midway between the places where a ball touches the two flanks of the space on +x. */
    public Vec3 middleOfSpace(double ballRadius) {
        List<Vec3> centres = flanks().stream()
                .map(flank -> flank.at(pitchPlace()).offset(ballRadius).position())
                .toList();
        return centres.get(0).towards(centres.get(1), 0.5);
    }

    /** How far a point stays from the teeth, however the part turns; zero among them. */
    public double distanceFromBlank(Vec3 point) {
        Vec3 place = new Vec3(point.radius(), point.z(), 0);
        List<Vec3> corners = outline().corners().stream()
                .map(corner -> new Vec3(corner.radius(), corner.z(), 0))
                .toList();
        double least = Double.POSITIVE_INFINITY;
        double sides = 0;
        for (int i = 0; i < 4; i++) {
            least = Math.min(least, Distances.pointToSegment(place, corners.get(i), corners.get(i + 1)));
            sides += Math.signum(corners.get(i + 1)
                    .minus(corners.get(i))
                    .cross(place.minus(corners.get(i)))
                    .z());
        }
        return Math.abs(sides) == 4 ? 0 : least;
    }

    @Override
    public List<AxialPoint> ring() {
        return outline().corners();
    }

    @Override
    public String ringName() {
        return "teeth";
    }

    @Override
    public AxialPoint core() {
        return new AxialPoint(
                radii().getMin(),
                Math.max(outline().toeRoot().z(), outline().heelRoot().z()));
    }

    @Override
    public OptionalDouble potRadius() {
        return toothed.blank().isInternal()
                ? OptionalDouble.of((outerRadius() + radii().getMax()) / 2)
                : OptionalDouble.empty();
    }

    private DoubleSummaryStatistics radii() {
        return ring().stream().mapToDouble(AxialPoint::radius).summaryStatistics();
    }
}
