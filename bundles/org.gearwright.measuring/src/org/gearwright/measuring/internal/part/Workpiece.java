package org.gearwright.measuring.internal.part;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.Flank;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.GearSolid;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.geometry.internal.solve.Newton;
import org.gearwright.measuring.internal.collision.Distances;
import org.gearwright.measuring.internal.collision.TriangleTree;

/**
 * A toothed part as the centre needs it, in its own frame: z is its axis, and the middle of a tooth space lies on +x.
 * Space n is n pitches counter-clockwise from that, and follows tooth n.
 *
 * @param flanks the one that faces counter-clockwise, then the other
 * @param cylindrical present for involute gears, which get profile and helix traces
 * @param slack how far the solid's facets may lie from the flanks
 */
public record Workpiece(
        int count,
        List<ToothFlank> flanks,
        GridArea outline,
        GridArea gridArea,
        Optional<GearBody> cylindrical,
        TriangleTree solid,
        double slack) {
    /** Tips that point this much towards the axis make an internal gear. */
    static final double INTERNAL_BELOW = -0.5;

    private static final double DEPTHS_PER_TOLERANCE = 600;
    private static final double DEPTHS_PER_APPROACH = 22;
    private static final double LONGEST_APPROACH_MM = 0.5;

    public static Workpiece cylindrical(GearBody body, Function<FlankSide, Flank> flankOf) {
        List<ToothFlank> flanks = ordered(Arrays.stream(FlankSide.values())
                .map(side -> ToothFlank.of(side.label(), flankOf.apply(side), body.gridArea()))
                .toList());
        return of(
                body.teeth().count(),
                flanks,
                body.toothArea(),
                body.gridArea(),
                Optional.of(body),
                GearSolid.of(body, toleranceFor(body.toothArea())));
    }

    /** A gear whose flanks and solid stand in this frame already. The solid is made to a given tolerance. */
    public static Workpiece withSolid(
            int count,
            List<ToothFlank> flanks,
            GridArea outline,
            GridArea gridArea,
            DoubleFunction<TriangleMesh> solid) {
        return of(count, ordered(flanks), outline, gridArea, Optional.empty(), solid.apply(toleranceFor(outline)));
    }

    /**
     * A gear of any other kind.
     *
     * @param spaceArc the space's width at the grid's middle; empty if the two flanks bound one space as they stand
     */
    public static Workpiece general(
            int count, List<ToothFlank> given, GridArea outline, GridArea gridArea, OptionalDouble spaceArc) {
        List<ToothFlank> flanks = ordered(given);
        Vec3 behind = flanks.get(0).middle().position();
        Vec3 ahead = flanks.get(1).middle().position();
        double pitchArc = 2 * Math.PI * behind.radius() / count;
        double arc =
                spaceArc.orElse(behind.radius() * Math.IEEEremainder(ahead.azimuth() - behind.azimuth(), 2 * Math.PI));
        if (!(arc > 0.1 * pitchArc && arc < 0.9 * pitchArc)) {
            throw new InputException("the tooth space is " + Decimals.fixed(arc, 3) + " mm wide, and " + count
                    + " teeth have a pitch of " + Decimals.fixed(pitchArc, 3)
                    + " mm there; check teeth and spaceWidth");
        }
        double half = arc / behind.radius() / 2;
        List<ToothFlank> placed = List.of(
                flanks.get(0).turned(-half - behind.azimuth()), flanks.get(1).turned(half - ahead.azimuth()));
        return of(count, placed, outline, gridArea, Optional.empty(), SweptTeeth.of(count, placed, outline));
    }

    private static List<ToothFlank> ordered(List<ToothFlank> flanks) {
        if (flanks.size() != 2 || flanks.get(0).facing() == flanks.get(1).facing()) {
            throw new InputException("measuring needs the two flanks of a tooth, which face opposite ways");
        }
        return flanks.get(0).facing() > 0 ? flanks : List.of(flanks.get(1), flanks.get(0));
    }

    private static Workpiece of(
            int count,
            List<ToothFlank> flanks,
            GridArea outline,
            GridArea gridArea,
            Optional<GearBody> body,
            TriangleMesh mesh) {
        TriangleTree solid = new TriangleTree(mesh);
        double gap = toleranceFor(outline);
        for (ToothFlank flank : flanks) {
            for (SurfacePoint sample : flank.samples()) {
                while (!solid.touches(sample.position(), sample.position(), gap)) {
                    gap *= 1.2;
                }
            }
        }
        return new Workpiece(count, flanks, outline, gridArea, body, solid, 1.5 * gap);
    }

    private static double toleranceFor(GridArea outline) {
        return Math.min(0.02, depthOf(outline) / DEPTHS_PER_TOLERANCE);
    }

    private static double depthOf(GridArea outline) {
        return (outline.toeRoot().distanceTo(outline.toeTip())
                        + outline.heelRoot().distanceTo(outline.heelTip()))
                / 2;
    }

    /** From root to tip in the space on +x. */
    public static Vec3 tipDirection(GridArea area) {
        AxialPoint root = area.toeRoot().towards(area.heelRoot(), 0.5);
        AxialPoint tip = area.toeTip().towards(area.heelTip(), 0.5);
        return new Vec3(tip.radius() - root.radius(), 0, tip.z() - root.z()).unit();
    }

    public boolean isInternal() {
        return tipDirection(outline).x() < INTERNAL_BELOW;
    }

    public double depth() {
        return depthOf(outline);
    }

    /** How far from a flank the ball stops before it probes. */
    public double approach() {
        return Math.min(LONGEST_APPROACH_MM, depth() / DEPTHS_PER_APPROACH);
    }

    public double pitchAngle() {
        return 2 * Math.PI / count;
    }

    public Optional<ToothFlank> flank(String name) {
        return flanks.stream().filter(flank -> flank.name().equals(name)).findAny();
    }

    public int spaceOf(int tooth, ToothFlank flank) {
        return Math.floorMod(flank.facing() > 0 ? tooth : tooth - 1, count);
    }

    /** From 1. */
    public int toothOf(int space, ToothFlank flank) {
        return Math.floorMod(flank.facing() > 0 ? space - 1 : space, count) + 1;
    }

    /** Where pitch and helix are measured: a module below an involute gear's tip, or else the grid's middle. */
    public AxialPoint pitchPlace() {
        return cylindrical
                .map(body -> {
                    double length = Math.abs(body.tipEndRadius() - body.rootEndRadius());
                    double below = Math.min(body.teeth().normalModule(), 0.6 * length);
                    return new AxialPoint(body.tipEndRadius() - body.teeth().outwards() * below, 0);
                })
                .orElse(gridArea.meanPoint());
    }

    /** Of the circle on which pitch deviations are stated. */
    public double pitchRadius() {
        return cylindrical
                .map(body -> body.teeth().referenceRadius())
                .orElse(gridArea.meanPoint().radius());
    }

    /** Midway between the places where a ball touches the two flanks of the space on +x. */
    public Vec3 middleOfSpace(double ballRadius) {
        List<Vec3> centres = flanks.stream()
                .map(flank -> flank.at(pitchPlace()).offset(ballRadius).position())
                .toList();
        return centres.get(0).towards(centres.get(1), 0.5);
    }

    /** How far a point lies towards the grid's heel, and towards its tip: 0 to 1 within the grid. */
    public double[] sharesOf(Vec3 point) {
        double[] shares = {0.5, 0.5};
        Newton.Equations miss = (at, residuals) -> {
            AxialPoint place = placeIn(gridArea, at[0], at[1]);
            residuals[0] = place.radius() - point.radius();
            residuals[1] = place.z() - point.z();
        };
        if (!new Newton(miss, new double[] {1, 1}).solve(shares)) {
            throw new ConvergenceException("the grid does not reach " + AxialPoint.of(point));
        }
        return shares;
    }

    /** Shares outside 0 to 1 lie beyond the area. */
    public static AxialPoint placeIn(GridArea area, double towardsHeel, double towardsTip) {
        return area.toeRoot()
                .towards(area.heelRoot(), towardsHeel)
                .towards(area.toeTip().towards(area.heelTip(), towardsHeel), towardsTip);
    }

    /** The tooth's outline, closed. */
    public List<AxialPoint> corners() {
        return List.of(outline.toeRoot(), outline.toeTip(), outline.heelTip(), outline.heelRoot(), outline.toeRoot());
    }

    /** How far a point stays from the teeth, however the part turns; zero among them. */
    public double distanceFromBlank(Vec3 point) {
        Vec3 place = new Vec3(point.radius(), point.z(), 0);
        List<Vec3> corners = corners().stream()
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

    public double outerRadius() {
        return solid.mesh().vertices().stream().mapToDouble(Vec3::radius).max().orElseThrow();
    }
}
