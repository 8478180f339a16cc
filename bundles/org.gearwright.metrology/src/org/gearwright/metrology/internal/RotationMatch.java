package org.gearwright.metrology.internal;

import org.gearwright.base.internal.Progress;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Bounds;
import org.gearwright.geometry.internal.solve.LeastSquares;
import org.gearwright.geometry.internal.solve.Linearisation;

/**
 * Deviations after the turn about the part's axis that makes them least: what is left when tooth thickness and the
 * table's alignment do not count. The measured points are turned onto the nominal tangent planes, so this holds for
 * turns that move them by tens of micrometres, as {@link Topography#between} does.
 *
 * @param turn the right-handed turn given to the measured points, in radians
 */
public record RotationMatch(double turn, Topography deviations) {
    private static final double RADIANS_PER_UNKNOWN = 0.01;

    public static RotationMatch of(Grid<SurfacePoint> nominal, Grid<Vec3> measured, double probeRadius) {
        int size = nominal.shape().size();
        LeastSquares.Problem problem = unknowns -> {
            double[] residuals = new double[size];
            double[][] jacobian = new double[size][1];
            for (int i = 0; i < size; i++) {
                Vec3 turned = measured.get(i).turnedAboutZ(unknowns[0] * RADIANS_PER_UNKNOWN);
                residuals[i] = nominal.get(i).heightOf(turned) - probeRadius;
                jacobian[i][0] = turned.cross(nominal.get(i).normal()).z() * RADIANS_PER_UNKNOWN;
            }
            return new Linearisation(unknowns, residuals, jacobian);
        };
        Linearisation best =
                new LeastSquares(problem, Bounds.none(1), 0, Progress.NONE).minimise(problem.at(new double[1]));
        return new RotationMatch(
                best.unknowns()[0] * RADIANS_PER_UNKNOWN, Topography.ofMillimetres(nominal.shape(), best.residuals()));
    }
}
