package org.gearwright.geometry.internal.spline;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Linearisation;

/**
 * A tensor-product B-spline surface fitted to rows of points; u runs from row to row and v along a row, both 0 to 1.
 *
 * <p>Parameters are averaged over the rows and columns. A fit to a tolerance adds control points in the direction that
 * gains more, until every given point is within it, and ends at interpolation.
 *
 * @param rowParameters the u of each row that was fitted
 * @param columnParameters the v of each column
 */
public record SplineSurface(
        Basis uBasis, Basis vBasis, List<List<Vec3>> controls, double[] rowParameters, double[] columnParameters) {
    private static final int PROJECTION_STEPS = 6;

    /** A point with its derivatives. */
    public record Patch(Vec3 position, Vec3 alongU, Vec3 alongV) {
        public Vec3 normal() {
            return alongU.cross(alongV).unit();
        }
    }

    public static SplineSurface fit(List<List<Vec3>> rows, SplineOptions options) {
        if (rows.size() < 2 || rows.get(0).size() < 2) {
            throw new InputException("a surface needs at least 2 by 2 points");
        }
        double[] us = averaged(transposed(rows), options.spacing());
        double[] vs = averaged(rows, options.spacing());
        BiFunction<Integer, Integer, SplineSurface> withCounts = (uCount, vCount) -> {
            Basis uBasis = Basis.averaged(us, uCount, options.degree());
            Basis vBasis = Basis.averaged(vs, vCount, options.degree());
            List<List<Vec3>> half = transposed(
                    rows.stream().map(row -> vBasis.controlsFor(vs, row)).toList());
            return new SplineSurface(
                    uBasis,
                    vBasis,
                    transposed(half.stream()
                            .map(column -> uBasis.controlsFor(us, column))
                            .toList()),
                    us,
                    vs);
        };
        SplineSurface surface = withCounts.apply(options.fewestControls(us.length), options.fewestControls(vs.length));
        while (surface.uBasis.count() * surface.vBasis.count() < us.length * vs.length
                && !Arrays.stream(surface.distancesTo(rows)).allMatch(distance -> distance <= options.tolerance())) {
            int uCount = surface.uBasis.count();
            int vCount = surface.vBasis.count();
            SplineSurface finerU = withCounts.apply(SplineOptions.moreControls(uCount, us.length), vCount);
            SplineSurface finerV = withCounts.apply(uCount, SplineOptions.moreControls(vCount, vs.length));
            surface = vCount == vs.length
                            || uCount < us.length
                                    && Linearisation.sumOfSquares(finerU.distancesTo(rows))
                                            < Linearisation.sumOfSquares(finerV.distancesTo(rows))
                    ? finerU
                    : finerV;
        }
        return surface;
    }

    public Patch at(double u, double v) {
        Basis.Values across = uBasis.at(u);
        Basis.Values along = vBasis.at(v);
        Vec3 position = Vec3.ZERO;
        Vec3 alongU = Vec3.ZERO;
        Vec3 alongV = Vec3.ZERO;
        for (int i = 0; i <= uBasis.degree(); i++) {
            for (int j = 0; j <= vBasis.degree(); j++) {
                Vec3 control = controls.get(across.first() + i).get(along.first() + j);
                position = position.plus(control.times(across.values()[i] * along.values()[j]));
                alongU = alongU.plus(control.times(across.slopes()[i] * along.values()[j]));
                alongV = alongV.plus(control.times(across.values()[i] * along.slopes()[j]));
            }
        }
        return new Patch(position, alongU, alongV);
    }

    /** Row by row, for the points that were fitted. Never less than the true distances. */
    public double[] distancesTo(List<List<Vec3>> rows) {
        int width = columnParameters.length;
        return IntStream.range(0, rows.size() * width)
                .mapToDouble(i -> distanceTo(
                        rows.get(i / width).get(i % width), rowParameters[i / width], columnParameters[i % width]))
                .toArray();
    }

    private double distanceTo(Vec3 point, double nearU, double nearV) {
        double u = nearU;
        double v = nearV;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < PROJECTION_STEPS; step++) {
            Patch patch = at(u, v);
            Vec3 miss = point.minus(patch.position);
            if (!(miss.length() < 0.999 * least)) {
                break;
            }
            least = miss.length();
            Vec3 area = patch.alongU.cross(patch.alongV);
            u += miss.cross(patch.alongV).dot(area) / area.dot(area);
            v += patch.alongU.cross(miss).dot(area) / area.dot(area);
        }
        return least;
    }

    private static double[] averaged(List<List<Vec3>> lines, Spacing spacing) {
        List<double[]> each = lines.stream().map(spacing::parameters).toList();
        return IntStream.range(0, lines.get(0).size())
                .mapToDouble(i -> each.stream().mapToDouble(line -> line[i]).sum() / each.size())
                .toArray();
    }

    private static List<List<Vec3>> transposed(List<List<Vec3>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(j -> rows.stream().map(row -> row.get(j)).toList())
                .toList();
    }
}
