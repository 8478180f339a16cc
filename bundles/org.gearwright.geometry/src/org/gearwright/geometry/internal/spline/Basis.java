package org.gearwright.geometry.internal.spline;

import java.util.Arrays;
import java.util.List;
import org.gearwright.geometry.internal.Vec3;

/** The B-spline functions of a clamped knot vector on 0 to 1. Beyond the ends the outer polynomials continue. */
public record Basis(int degree, double[] knots) {
    /** The functions that are not zero at one parameter, from number {@code first} on. */
    record Values(int first, double[] values, double[] slopes) {}

    /**
     * Each knot is the average of {@code degree} neighbouring parameters, which keeps the fit regular. For fewer
     * functions than parameters, the list of parameters is thinned evenly first.
     */
    static Basis averaged(double[] parameters, int count, int wantedDegree) {
        int degree = Math.min(wantedDegree, count - 1);
        double[] knots = new double[count + degree + 1];
        Arrays.fill(knots, count, knots.length, 1);
        for (int j = 1; j < count - degree; j++) {
            for (int i = j; i < j + degree; i++) {
                double place = i * (parameters.length - 1.0) / (count - 1);
                int below = (int) place;
                knots[j + degree] +=
                        (parameters[below] + (place - below) * (parameters[below + 1] - parameters[below])) / degree;
            }
        }
        return new Basis(degree, knots);
    }

    public int count() {
        return knots.length - degree - 1;
    }

    /** The Cox-de Boor recurrence. */
    Values at(double u) {
        int found = Arrays.binarySearch(knots, degree + 1, count(), u);
        int span = found >= 0 ? found : -found - 2;
        // Of repeated knots, the search may find any.
        while (span < count() - 1 && knots[span + 1] <= u) {
            span++;
        }
        double[] values = new double[degree + 1];
        double[] slopes = new double[degree + 1];
        values[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            for (int r = 0; r < order; r++) {
                double low = knots[span + r + 1 - order];
                double high = knots[span + r + 1];
                double share = values[r] / (high - low);
                values[r] = carried + (high - u) * share;
                carried = (u - low) * share;
                if (order == degree) {
                    slopes[r] -= degree * share;
                    slopes[r + 1] += degree * share;
                }
            }
            values[order] = carried;
        }
        return new Values(span - degree, values, slopes);
    }

    /** Least-squares control points, by Givens rotations within the band, in time linear in the points. The parameters must rise. */
    List<Vec3> controlsFor(double[] parameters, List<Vec3> points) {
        double[][] band = new double[count()][degree + 1];
        Vec3[] right = new Vec3[count()];
        Arrays.fill(right, Vec3.ZERO);
        for (int i = 0; i < parameters.length; i++) {
            Values row = at(parameters[i]);
            Vec3 target = points.get(i);
            for (int k = 0; k <= degree; k++) {
                int line = row.first + k;
                double length = Math.hypot(band[line][0], row.values[k]);
                if (length > 0) {
                    double cos = band[line][0] / length;
                    double sin = row.values[k] / length;
                    for (int j = k; j <= degree; j++) {
                        double upper = band[line][j - k];
                        band[line][j - k] = cos * upper + sin * row.values[j];
                        row.values[j] = cos * row.values[j] - sin * upper;
                    }
                    Vec3 upper = right[line];
                    right[line] = upper.times(cos).plus(target.times(sin));
                    target = target.times(cos).minus(upper.times(sin));
                }
            }
        }
        for (int line = count() - 1; line >= 0; line--) {
            for (int j = 1; j <= degree && line + j < count(); j++) {
                right[line] = right[line].minus(right[line + j].times(band[line][j]));
            }
            right[line] = right[line].times(1 / band[line][0]);
        }
        return List.of(right);
    }
}
