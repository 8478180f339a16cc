package org.gearwright.probing.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.envelope.internal.part.TurnedFace;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleTree;

/**
 * The points at which a gear is probed, and how it stands on the machine.
 *
 * <p>The stylus hangs along Z. The gear sits on the table C, whose axis leans from +Z towards −X by the tilt, so that the space on the
 * gear's +x comes up. Positive C turns the table clockwise seen from the gear's +z, as ISO 841 has it. The work offset lies on the axis,
 * level with the teeth's highest corner.
 */
public final class Targets {
    private static final double TILT_STEP_DEGREES = 5;
    private static final double EXACT = 1e-7;
    private static final double DEPTHS_PER_TOLERANCE = 2000;
    private static final double COARSEST_MM = 0.02;

    private final ToothedPart part;
    private final Grid<AxialPoint> places;
    private final double tilt;
    private final boolean levelTops;
    private final Map<String, Grid<SurfacePoint>> nominal = new HashMap<>();

    /** The tilt is in radians. */
    public Targets(ToothedPart part, Grid<AxialPoint> places, double tilt) {
        if (!(tilt >= 0 && tilt <= Math.PI / 2)) {
            throw new InputException(
                    "the tilt is " + Decimals.upTo(Math.toDegrees(tilt), 4) + "; it must be from 0 to 90°");
        }
        this.part = part;
        this.places = places;
        this.tilt = tilt;
        for (ToothFlank flank : part.flanks()) {
            nominal.put(
                    flank.name(),
                    places.map(place -> flank.ifCut(place)
                            .orElseThrow(
                                    () -> new ConvergenceException("the tool cuts no " + flank.name() + " flank at"))));
        }
        levelTops = tilt == 0 && isStraightAndLevel(part);
    }

    /** None if the stylus reaches the flanks along the axis. Otherwise that which brings the teeth upright, in steps of 5°. */
    public static double usualTilt(ToothedPart part, Stylus stylus, ProbeMotion motion) {
        List<SurfacePoint> samples = part.flanks().stream()
                .flatMap(flank -> flank.samples().stream())
                .toList();
        double top = topZ(part);
        // A flank that leans over by a crowning or a slight helix still leaves room for the stem.
        boolean reached = samples.stream()
                .allMatch(point -> top - point.position().z() < stylus.length() - motion.clearance()
                        && -point.normal().z() * (top - point.position().z())
                                < stylus.ballRadius() - stylus.stemRadius() - motion.clearance() + EXACT);
        if (reached || part.blank().isInternal()) {
            return 0;
        }
        double degrees = Math.toDegrees(part.outline().tipDirection().angleTo(Pose.IDENTITY.z()));
        return Math.toRadians(Math.min(90, TILT_STEP_DEGREES * Math.floor(degrees / TILT_STEP_DEGREES + EXACT)));
    }

    private static double topZ(ToothedPart part) {
        return part.outline().corners().stream()
                .mapToDouble(AxialPoint::z)
                .max()
                .orElseThrow();
    }

    public ToothedPart part() {
        return part;
    }

    public Grid<AxialPoint> places() {
        return places;
    }

    public double tilt() {
        return tilt;
    }

    public Grid<SurfacePoint> nominal(ToothFlank flank) {
        return Objects.requireNonNull(nominal.get(flank.name()));
    }

    /** In the gear's frame. */
    public Vec3 workOrigin() {
        return new Vec3(0, 0, topZ(part));
    }

    /** Carries the table's frame at C = 0, whose origin is the work offset's, into the work offset's. */
    public Pose tableInWork() {
        return Pose.turn(Pose.IDENTITY.y(), -tilt);
    }

    /** Carries the gear's frame into the work offset's, with the table at this angle. */
    public Pose gearInWork(double table) {
        return tableInWork()
                .times(Pose.turn(Pose.IDENTITY.z(), -table))
                .times(Pose.shift(workOrigin().times(-1)));
    }

    /** The table's angle for a section of the first space, from 1. A tilted table brings each section to the top. */
    public double tableFor(int section) {
        double middle = part.middleOfSpace(
                places.get(new GridIndex(section, (places.shape().points() + 1) / 2)));
        return tilt == 0 || Math.abs(middle) < EXACT ? 0 : middle;
    }

    /** Straight teeth with level tops on an upright rim: such a gear shows where it stands without a turn of the table. */
    public boolean hasLevelTops() {
        return levelTops;
    }

    private static boolean isStraightAndLevel(ToothedPart part) {
        GridArea grid = part.gridArea();
        return part.blank().tips().normal().distanceTo(Pose.IDENTITY.z()) < EXACT
                && part.blank().ends().get(1).normal().distanceTo(Pose.IDENTITY.x()) < EXACT
                && Math.abs(part.middleOfSpace(grid.at(0, 0.5))) + Math.abs(part.middleOfSpace(grid.at(1, 0.5)))
                        < EXACT;
    }

    /** The end of the teeth that faces up most. */
    public TurnedFace upperEnd() {
        return part.blank().ends().stream()
                .max(Comparator.comparingDouble(end ->
                        end.normal().z() + tableInWork().direction(end.normal()).z()))
                .orElseThrow();
    }

    /** How far the facets of {@link #solid} may lie from the gear. */
    public double facetTolerance() {
        return Math.min(COARSEST_MM, part.outline().depth() / DEPTHS_PER_TOLERANCE);
    }

    /** Made anew for each call. */
    public TriangleTree solid() {
        return new TriangleTree(part.solid().apply(facetTolerance()));
    }
}
