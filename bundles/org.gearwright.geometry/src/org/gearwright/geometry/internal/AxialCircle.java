package org.gearwright.geometry.internal;

import java.util.List;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.solve.Bounds;
import org.gearwright.geometry.internal.solve.LeastSquares;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.geometry.internal.solve.Spectrum;

/**
 * The least-squares circle about an axis parallel to z; the centre's z is the points' mean height.
 *
 * <p>Distances are minimised in the xy plane, starting from the algebraic fit. Needs three points that are not in
 * line, and throws otherwise. A short arc fits well yet fixes the radius poorly: see {@code radiusNoiseGain}.
 *
 * @param residuals each point's distance outside the circle
 * @param radiusNoiseGain the radius's standard deviation for unit noise on the points
 */
public record AxialCircle(Vec3 centre, double radius, double[] residuals, double radiusNoiseGain) {
    public static AxialCircle fit(List<Vec3> points) {
        Vec3 mean = points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
        List<Vec3> centred = points.stream().map(point -> point.minus(mean)).toList();
        Spectrum algebraic = new Spectrum(centred.stream()
                .map(p -> new double[] {2 * p.x(), 2 * p.y(), 1})
                .toArray(double[][]::new));
        if (algebraic.rank() < 3) {
            throw new InputException("a circle needs three points that are not in line");
        }
        double[] start = algebraic.solve(
                centred.stream().mapToDouble(p -> p.radius() * p.radius()).toArray());
        start[2] = Math.sqrt(start[2] + start[0] * start[0] + start[1] * start[1]);
        LeastSquares.Problem problem = circle -> distances(centred, circle);
        Linearisation best = new LeastSquares(problem, Bounds.none(3), 0, Progress.NONE).minimise(problem.at(start));
        double[] circle = best.unknowns();
        return new AxialCircle(
                mean.plus(new Vec3(circle[0], circle[1], 0)),
                circle[2],
                best.residuals(),
                new Spectrum(best.jacobian()).noiseGain(2, 0));
    }

    private static Linearisation distances(List<Vec3> points, double[] circle) {
        double[] residuals = new double[points.size()];
        double[][] jacobian = new double[points.size()][];
        for (int i = 0; i < residuals.length; i++) {
            Vec3 arm = points.get(i).minus(new Vec3(circle[0], circle[1], 0));
            residuals[i] = arm.radius() - circle[2];
            jacobian[i] = new double[] {-Math.cos(arm.azimuth()), -Math.sin(arm.azimuth()), -1};
        }
        return new Linearisation(circle, residuals, jacobian);
    }
}
