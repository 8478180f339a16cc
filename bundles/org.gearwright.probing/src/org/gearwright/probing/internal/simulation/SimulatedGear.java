package org.gearwright.probing.internal.simulation;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.face.FaceTeeth;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.FaceTargets;
import org.gearwright.probing.internal.ToothSpace;

/**
 * A face gear whose flanks stand off the design by given deviations, the same on every tooth, and which is clamped a
 * little wrongly. Between the grid's points the deviations are bilinear, and outside it they stay as on its edge.
 */
public final class SimulatedGear implements Workpiece {
    private static final int MOST_REFINEMENTS = 30;
    /** Beyond the ball's radius: more than any deviation or pre-travel. */
    private static final double NEAR_MM = 0.5;

    private static final Vec3 UP = new Vec3(0, 0, 1);

    private final FaceTargets targets;
    private final FaceTeeth teeth;
    private final Map<FlankSide, Grid<Double>> deviationsMm;
    private final ToothSpace space;
    private final Pose placed;
    private final double ballRadius;
    private final double reach;

    /** {@code setUp} moves the gear from where the work offset says it is. Positive deviations are extra metal. */
    public SimulatedGear(
            FaceTargets targets, Map<FlankSide, Grid<Double>> deviationsMm, Pose setUp, double ballRadius) {
        this.targets = targets;
        this.deviationsMm = deviationsMm;
        teeth = targets.body().teeth();
        space = new ToothSpace(targets.body(), ballRadius);
        placed = setUp.times(Pose.shift(UP.times(-teeth.tipZ())));
        this.ballRadius = ballRadius;
        reach = ballRadius + NEAR_MM;
    }

    @Override
    public SurfacePoint nearest(Vec3 point) {
        SurfacePoint found = nearestOnGear(placed.inverse().point(point));
        return new SurfacePoint(placed.point(found.position()), placed.direction(found.normal()));
    }

    private SurfacePoint nearestOnGear(Vec3 point) {
        double outer = targets.body().outerRadius();
        // The flanks' formulas go on beyond the rim, where a ball that clears it must not meet them.
        if (point.radius() > outer && (point.z() < teeth.rootZ() || point.radius() > outer + ballRadius)) {
            Vec3 outwards = Pose.IDENTITY.x().turnedAboutZ(point.azimuth());
            return new SurfacePoint(outwards.times(outer), outwards);
        }
        if (point.z() > teeth.tipZ() + reach) {
            return new SurfacePoint(UP.times(teeth.tipZ()), UP);
        }
        double inSpace = Math.IEEEremainder(point.azimuth(), teeth.angularPitch());
        double sign = inSpace < 0 ? -1 : 1;
        SurfacePoint found = nearestOnRight(space.folded(point), sign < 0 ? FlankSide.LEFT : FlankSide.RIGHT);
        UnaryOperator<Vec3> back = vector -> FaceTargets.onSide(vector, sign).turnedAboutZ(point.azimuth() - inSpace);
        return new SurfacePoint(back.apply(found.position()), back.apply(found.normal()));
    }

    private SurfacePoint nearestOnRight(Vec3 point, FlankSide side) {
        Optional<ToothSpace.Nearest> found = space.nearestOnRight(point, reach);
        if (found.isEmpty()) {
            return new SurfacePoint(point, UP).offset(-reach);
        }
        Vec3 rough = found.get().point();
        Vec3 away = point.minus(rough).unit();
        if (rough.z() > teeth.filletZ(rough.radius()) && rough.z() < teeth.tipZ() - 1e-9) {
            return onFlank(point, rough, side);
        }
        boolean overLand = point.z() > teeth.tipZ() && away.z() > 0.98;
        return overLand ? new SurfacePoint(UP.times(teeth.tipZ()), UP) : new SurfacePoint(rough, away);
    }

    private SurfacePoint onFlank(Vec3 point, Vec3 rough, FlankSide side) {
        SurfacePoint foot = teeth.flank(rough.radius(), rough.z());
        for (int pass = 0; pass < MOST_REFINEMENTS; pass++) {
            Vec3 below = point.minus(foot.normal().times(foot.heightOf(point)));
            if (below.distanceTo(foot.position()) < 1e-6) {
                break;
            }
            foot = teeth.flank(below.radius(), below.z());
        }
        return foot.offset(deviationAt(AxialPoint.of(foot.position()), deviationsMm.get(side)));
    }

    private double deviationAt(AxialPoint place, Grid<Double> deviations) {
        Grid<AxialPoint> places = targets.places();
        int points = places.shape().points();
        double across = index(
                place.radius(),
                places.get(0).radius(),
                places.get(places.shape().size() - 1).radius(),
                places.shape().sections());
        int first = (int) across * points;
        double up = index(
                place.z(),
                places.get(first)
                        .towards(places.get(first + points), across % 1)
                        .z(),
                places.get(first + points - 1)
                        .towards(places.get(first + 2 * points - 1), across % 1)
                        .z(),
                points);
        IntToDoubleFunction inSection =
                at -> deviations.get(at) + up % 1 * (deviations.get(at + 1) - deviations.get(at));
        return (1 - across % 1) * inSection.applyAsDouble(first + (int) up)
                + across % 1 * inSection.applyAsDouble(first + points + (int) up);
    }

    /** From 0 to just under the last index. */
    private static double index(double value, double first, double last, int count) {
        return Math.max(0, Math.min(1 - 1e-12, (value - first) / (last - first))) * (count - 1);
    }
}
