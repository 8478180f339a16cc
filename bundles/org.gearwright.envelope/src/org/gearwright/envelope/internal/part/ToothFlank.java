package org.gearwright.envelope.internal.part;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.Flank;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.ToolReach;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/** One of the two flanks of the tooth space on +x, in the part's frame. Throws {@link ConvergenceException} where it has no point. */
public final class ToothFlank {
    private static final GridShape NODES = GridShape.of(13, 7);
    private static final int MOST_STEPS = 20;
    private static final double SHARPEST_EDGE = 0.05;
    private static final double SETTLED_MM = 1e-8;
    private static final double CURVATURE_STEP_MM = 0.01;

    private final String name;
    private final Flank flank;
    private final Grid<FlankPoint> nodes;
    private final double[] nodeRadii;
    private final double turn;

    private ToothFlank(String name, Flank flank, Grid<FlankPoint> nodes, double turn) {
        this.name = name;
        this.flank = flank;
        this.nodes = nodes;
        this.turn = turn;
        nodeRadii = nodes.values().stream()
                .mapToDouble(node -> node.position().radius())
                .toArray();
    }

    /** The flank must exist all over the area. */
    public static ToothFlank of(String name, Flank flank, GridArea area) {
        try {
            return new ToothFlank(name, flank, FlankGrids.locate(flank, area.divided(NODES)), 0);
        } catch (InputException fault) {
            throw fault.at(name + " flank");
        }
    }

    /** The one that faces counter-clockwise first. */
    public static List<ToothFlank> ordered(List<ToothFlank> flanks) {
        if (flanks.size() != 2 || flanks.get(0).facing() == flanks.get(1).facing()) {
            throw new InputException("a tooth needs two flanks, which face opposite ways");
        }
        return flanks.get(0).facing() > 0 ? flanks : List.of(flanks.get(1), flanks.get(0));
    }

    /** Counter-clockwise from the first of two flanks to the second, from −π to π. */
    public static double angleBetween(List<ToothFlank> flanks, AxialPoint place) {
        return Math.IEEEremainder(
                flanks.get(1).at(place).position().azimuth()
                        - flanks.get(0).at(place).position().azimuth(),
                2 * Math.PI);
    }

    /** Another cut of the same flank, such as one with wrong settings, turned into the part's frame as this one was. */
    public ToothFlank recut(Flank other) {
        return new ToothFlank(
                name, other, FlankGrids.locate(other, nodes.map(node -> AxialPoint.of(node.position()))), turn);
    }

    public String name() {
        return name;
    }

    ToothFlank turned(double angle) {
        return new ToothFlank(name, flank, nodes, turn + angle);
    }

    /** 1 if it faces counter-clockwise, else −1. */
    public int facing() {
        return heightPerTurn(middle()) > 0 ? 1 : -1;
    }

    public SurfacePoint middle() {
        return placed(nodes.centre());
    }

    public List<SurfacePoint> samples() {
        return nodes.values().stream().map(this::placed).toList();
    }

    public SurfacePoint at(AxialPoint place) {
        return placed(flank.locate(place, nearest(place)));
    }

    /**
     * The two principal curvatures in 1/mm, the lesser first; positive where the flank is convex. They come from differences of the
     * normal over 0.02 mm, so are smeared over the edge of a relief.
     */
    public double[] curvaturesAt(AxialPoint place) {
        FlankPoint here = flank.locate(place, nearest(place));
        Vec3 across = here.normal().perpendicular();
        Vec3 along = here.normal().cross(across);
        Function<Vec3, Vec3> bend = way -> flank.footOf(here.position().plus(way.times(CURVATURE_STEP_MM)), here)
                .normal()
                .minus(flank.footOf(here.position().minus(way.times(CURVATURE_STEP_MM)), here)
                        .normal())
                .times(0.5 / CURVATURE_STEP_MM);
        Vec3 first = bend.apply(across);
        Vec3 second = bend.apply(along);
        double mean = (first.dot(across) + second.dot(along)) / 2;
        double spread = Math.hypot(first.dot(across) - second.dot(along), first.dot(along) + second.dot(across)) / 2;
        return new double[] {mean - spread, mean + spread};
    }

    /** False for a flank that was fitted to points, which says nothing of the root. */
    boolean isGenerated() {
        return flank instanceof GeneratedFlank;
    }

    /**
     * The path of the tool's tip across the cone of a line, from its deepest place at 0 to where this flank's point is cut at 1, and on.
     * Empty for a tool that does not roll.
     */
    Optional<DoubleFunction<Optional<Vec3>>> tipPath(AxialPoint lowestCut, AxialPoint tip) {
        return ToolReach.path((GeneratedFlank) flank, flank.locate(lowestCut, nearest(lowestCut)), tip, lowestCut)
                .map(path -> share -> path.apply(share).map(point -> point.turnedAboutZ(turn)));
    }

    /** Empty where the tool cuts no such point, as in the root fillet. */
    public Optional<SurfacePoint> ifCut(AxialPoint place) {
        return ifCut(place, false);
    }

    /** Empty unless a rolling tool's rounded tip cuts the point. */
    public Optional<SurfacePoint> ifOnFillet(AxialPoint place) {
        return ifCut(place, true);
    }

    private Optional<SurfacePoint> ifCut(AxialPoint place, boolean onFillet) {
        try {
            return Optional.of(flank.locate(place, nearest(place)))
                    .filter(flank::isCut)
                    .filter(point ->
                            onFillet == (flank instanceof GeneratedFlank generated && generated.isOnFillet(point)))
                    .map(this::placed);
        } catch (ConvergenceException none) {
            return Optional.empty();
        }
    }

    /** The point whose normal passes through a ball's centre. */
    public SurfacePoint footOf(Vec3 centre, double radius) {
        Vec3 point = centre.turnedAboutZ(-turn);
        FlankPoint near = nearest(AxialPoint.of(point));
        try {
            return placed(flank.footOf(point, near));
        } catch (ConvergenceException onEdge) {
            // No normal passes through a ball that rests on the edge where a relief begins.
            for (int step = 0; step < 3; step++) {
                near = flank.locate(AxialPoint.of(point.minus(near.normal().times(radius))), near);
            }
            if (point.minus(near.position()).cross(near.normal()).length() > SHARPEST_EDGE * radius) {
                throw onEdge;
            }
            return placed(near);
        }
    }

    /** Roughly, by a tangent plane, how far the flank must turn to touch the ball. */
    public double roughTurnTo(Vec3 centre, double radius) {
        SurfacePoint near = placed(nearest(AxialPoint.of(centre)));
        double angle = centre.azimuth() - near.position().azimuth();
        return angle + (near.heightOf(centre.turnedAboutZ(-angle)) - radius) / heightPerTurn(near);
    }

    /** How far the flank must turn counter-clockwise to touch the ball, from −π to π. */
    public double turnTo(Vec3 centre, double radius) {
        double angle = roughTurnTo(centre, radius);
        for (int step = 0; step < MOST_STEPS; step++) {
            Vec3 point = centre.turnedAboutZ(-angle);
            SurfacePoint foot = footOf(point, radius);
            double gap = foot.heightOf(point) - radius;
            angle += gap / heightPerTurn(foot);
            if (Math.abs(gap) < SETTLED_MM) {
                return Math.IEEEremainder(angle, 2 * Math.PI);
            }
        }
        throw new ConvergenceException(
                "no turn of the " + name + " flank touches the ball at " + AxialPoint.of(centre));
    }

    /** How far a point moves along its normal as the part turns by one radian. */
    public static double heightPerTurn(SurfacePoint point) {
        return point.position().cross(point.normal()).z();
    }

    /** How much thicker this extra metal makes the tooth, along the circle through the point. The two flanks' sum ignores a turn of the part. */
    public static double thickening(SurfacePoint point, double extraMetal) {
        return extraMetal * point.position().radius() / Math.abs(heightPerTurn(point));
    }

    private SurfacePoint placed(FlankPoint point) {
        return point.surface().turnedAboutZ(turn);
    }

    private FlankPoint nearest(AxialPoint place) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < nodeRadii.length; i++) {
            double across = nodeRadii[i] - place.radius();
            double along = nodes.get(i).position().z() - place.z();
            if (across * across + along * along < least) {
                least = across * across + along * along;
                best = i;
            }
        }
        return nodes.get(best);
    }
}
