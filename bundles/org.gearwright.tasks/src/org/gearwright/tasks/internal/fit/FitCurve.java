package org.gearwright.tasks.internal.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.spline.SplineCurve;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.io.internal.PointCloud;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.SectionChart;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.tasks.internal.measure.PointOptions;

/**
 * A B-spline curve fitted to a file of points, in their order.
 *
 * @param distancesUm of each point from the curve
 */
public record FitCurve(PointCloud cloud, SplineCurve curve, DoubleDataset distancesUm) {
    private static final int MOST_POINTS = 100_000;

    public static FitCurve of(Path file, PointOptions points, SplineOptions options) {
        if (points.probeRadiusMm() > 0) {
            throw new InputException(
                    "a curve has no normal to offset along; leave the probe radius out, or fit a surface");
        }
        PointCloud cloud = points.readCloud(file);
        try {
            if (cloud.points().size() > MOST_POINTS) {
                throw new InputException("a curve takes at most " + MOST_POINTS + " points");
            }
            SplineCurve curve = SplineCurve.fit(cloud.points(), options);
            double[] parameters = options.spacing().parameters(cloud.points());
            return new FitCurve(
                    cloud,
                    curve,
                    Datasets.of(
                            parameters.length,
                            i -> 1000 * curve.distanceTo(cloud.points().get(i), parameters[i])));
        } catch (InputException fault) {
            throw fault.at(file.toString());
        }
    }

    /** A copy. */
    @Override
    public DoubleDataset distancesUm() {
        return distancesUm.clone();
    }

    public double maxUm() {
        return distancesUm().max().doubleValue();
    }

    /** Points at even steps of the parameter. */
    public List<Vec3> samples(int count) {
        if (count < 2 || count > MOST_POINTS) {
            throw new InputException("the number of samples is " + count + "; it must be from 2 to " + MOST_POINTS);
        }
        return IntStream.range(0, count)
                .mapToObj(i -> curve.at(i / (count - 1.0)))
                .toList();
    }

    public Report report() {
        List<Vec3> line = samples(400);
        return new Report(
                "B-spline curve of " + cloud.points().size() + " points",
                List.of(
                        new Report.Tabular(
                                List.of("Quantity", "Value"),
                                List.of(
                                        List.of("Degree", "" + curve.basis().degree()),
                                        List.of(
                                                "Control points",
                                                "" + curve.controls().size()),
                                        List.of("Farthest point, µm", Decimals.fixed(maxUm(), 3)))),
                        new Report.Figures(List.of(
                                SectionChart.around("Curve and points, seen from +z", line)
                                        .line(line, Colour.ACCENT, 1.2)
                                        .dots(
                                                FitElement.shown(distancesUm.getSize())
                                                        .mapToObj(cloud.points()::get)
                                                        .toList(),
                                                Colour.EXTRA_METAL)
                                        .finish(),
                                FitElement.deviationChart(distancesUm)))));
    }
}
