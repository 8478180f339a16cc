package org.gearwright.metrology.internal;

import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.grid.FittedFlank;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.spline.SplineOptions;

/**
 * Deviations where each nominal normal pierces a spline through the measured points (Li and others, equations 28 to
 * 30, but positive for extra metal). Unlike {@link Topography#between}, it allows for points that lie beside the
 * normals. Its own error is the spline's error of slope times that sideways distance. Throws
 * {@link ConvergenceException} where a normal misses the spline.
 */
public final class Correspondence {
    private static final int MOST_PASSES = 20;
    private static final double SETTLED_MM = 1e-9;

    private Correspondence() {}

    public static Topography alongNormals(Grid<SurfacePoint> nominal, Grid<Vec3> measured) {
        FittedFlank surface = FittedFlank.through(measured, nominal.centre().normal(), SplineOptions.CUBIC);
        Grid<FlankPoint> nodes = surface.nodes();
        return Topography.ofMillimetres(
                nominal.shape(),
                Grid.generate(nominal.shape(), i -> pierce(surface, nodes.get(i), nominal.get(i))).values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }

    private static double pierce(FittedFlank surface, FlankPoint near, SurfacePoint nominal) {
        double distance = nominal.heightOf(near.position());
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Vec3 point = nominal.offset(distance).position();
            SurfacePoint foot = surface.footOf(point, near).surface();
            double step = foot.heightOf(point) / foot.normal().dot(nominal.normal());
            distance -= step;
            if (Math.abs(step) < SETTLED_MM) {
                return distance;
            }
        }
        throw new ConvergenceException("the nominal normal misses the measured surface");
    }
}
