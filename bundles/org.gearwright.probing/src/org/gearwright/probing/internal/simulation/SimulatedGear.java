package org.gearwright.probing.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.part.Blank;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.TurnedFace;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleTree;
import org.gearwright.probing.internal.Targets;

/**
 * A gear whose flanks stand off the design by given deviations, the same on every tooth, and which is clamped a little wrongly. Between
 * the grid's points the deviations are bilinear, and outside it they stay as on its edge. Flanks, tips and the teeth's ends are exact; the
 * rest is facets.
 */
public final class SimulatedGear implements Workpiece {
    /** Beyond the ball's radius: more than any deviation or pre-travel. */
    private static final double NEAR_MM = 0.5;

    /** A facet stands for an exact surface if it faces this nearly the same way. */
    private static final double SAME_WAY_COSINE = 0.97;

    private final Targets targets;
    private final Map<String, Grid<Double>> deviationsMm;
    private final TriangleTree solid;
    private final List<TurnedFace> faces;
    private final Pose placed;
    private final double ballRadius;

    /** {@code setUp} moves the gear on the table. Deviations are by flank, and positive for extra metal. */
    public SimulatedGear(Targets targets, Map<String, Grid<Double>> deviationsMm, Pose setUp, double ballRadius) {
        this.targets = targets;
        this.deviationsMm = deviationsMm;
        this.ballRadius = ballRadius;
        solid = targets.solid();
        Blank blank = targets.part().blank();
        faces = Stream.concat(Stream.of(blank.tips()), blank.ends().stream()).toList();
        placed = setUp.times(Pose.shift(targets.workOrigin().times(-1)));
    }

    @Override
    public SurfacePoint nearest(Vec3 point) {
        Vec3 onGear = placed.inverse().point(point);
        double reach = ballRadius + NEAR_MM;
        return solid.nearest(onGear, reach, foot -> true)
                .map(foot -> refined(
                        onGear, new SurfacePoint(foot, onGear.minus(foot).unit())))
                .orElse(new SurfacePoint(onGear, Pose.IDENTITY.z()).offset(-reach))
                .moved(placed);
    }

    private SurfacePoint refined(Vec3 point, SurfacePoint onFacet) {
        for (TurnedFace face : faces) {
            SurfacePoint exact = face.at(0, point.azimuth());
            if (Math.abs(face.heightOf(onFacet.position())) < 2 * targets.facetTolerance()
                    && exact.normal().dot(onFacet.normal()) > SAME_WAY_COSINE) {
                return exact;
            }
        }
        return onFlank(point, onFacet).orElse(onFacet);
    }

    private Optional<SurfacePoint> onFlank(Vec3 point, SurfacePoint onFacet) {
        ToothFlank flank = targets.part().flanks().get(ToothFlank.heightPerTurn(onFacet) > 0 ? 0 : 1);
        double pitch = targets.part().pitchAngle();
        double turn =
                pitch * Math.rint(Math.IEEEremainder(flank.roughTurnTo(onFacet.position(), 0), 2 * Math.PI) / pitch);
        try {
            SurfacePoint foot = flank.footOf(point.turnedAboutZ(-turn), point.distanceTo(onFacet.position()))
                    .turnedAboutZ(turn);
            return foot.normal().dot(onFacet.normal()) > SAME_WAY_COSINE
                            && foot.position().distanceTo(onFacet.position()) < NEAR_MM
                    ? Optional.of(
                            foot.offset(deviationAt(AxialPoint.of(foot.position()), deviationsMm.get(flank.name()))))
                    : Optional.empty();
        } catch (ConvergenceException inTheRoot) {
            return Optional.empty();
        }
    }

    private double deviationAt(AxialPoint place, Grid<Double> deviations) {
        Grid<AxialPoint> places = targets.places();
        int points = places.shape().points();
        double across = index(
                targets.part().gridArea().sharesOf(place)[0], places.shape().sections());
        int first = (int) across * points;
        Vec3 root = places.get(first)
                .towards(places.get(first + points), across % 1)
                .point();
        Vec3 section = places.get(first + points - 1)
                .towards(places.get(first + 2 * points - 1), across % 1)
                .point()
                .minus(root);
        double up = index(place.point().minus(root).dot(section) / section.dot(section), points);
        return places.shape().between(across, up, deviations::get);
    }

    /** From 0 to just under the last index. */
    private static double index(double share, int count) {
        return Math.max(0, Math.min(1 - 1e-12, share)) * (count - 1);
    }
}
