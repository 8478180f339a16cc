package org.gearwright.geometry.internal.spline;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;

/**
 * An open B-spline curve with parameter 0 to 1.
 *
 * <p>A fit to a tolerance adds control points until every given point is within it, and ends at interpolation. It says
 * nothing of the true curve between the points: there the error of a cubic falls with the fourth power of the spacing.
 */
public record SplineCurve(Basis basis, List<Vec3> controls) {
    private static final int PROJECTION_STEPS = 8;

    public static SplineCurve fit(List<Vec3> points, SplineOptions options) {
        if (points.size() < 2) {
            throw new InputException("a curve needs at least 2 points");
        }
        double[] parameters = options.spacing().parameters(points);
        for (int count = options.fewestControls(points.size());
                ;
                count = SplineOptions.moreControls(count, points.size())) {
            Basis basis = Basis.averaged(parameters, count, options.degree());
            SplineCurve curve = new SplineCurve(basis, basis.controlsFor(parameters, points));
            if (count == points.size()
                    || IntStream.range(0, points.size())
                            .allMatch(i -> curve.distanceTo(points.get(i), parameters[i]) <= options.tolerance())) {
                return curve;
            }
        }
    }

    public Vec3 at(double u) {
        Basis.Values functions = basis.at(u);
        return blend(functions.first(), functions.values());
    }

    public Vec3 derivative(double u) {
        Basis.Values functions = basis.at(u);
        return blend(functions.first(), functions.slopes());
    }

    /** The distance to the curve near a parameter. Never less than the true distance. */
    public double distanceTo(Vec3 point, double near) {
        double u = near;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < PROJECTION_STEPS; step++) {
            Vec3 miss = point.minus(at(u));
            if (!(miss.length() < least)) {
                break;
            }
            least = miss.length();
            Vec3 tangent = derivative(u);
            u = Math.max(0, Math.min(1, u + miss.dot(tangent) / tangent.dot(tangent)));
        }
        return least;
    }

    private Vec3 blend(int first, double[] weights) {
        Vec3 sum = Vec3.ZERO;
        for (int k = 0; k < weights.length; k++) {
            sum = sum.plus(controls.get(first + k).times(weights[k]));
        }
        return sum;
    }
}
