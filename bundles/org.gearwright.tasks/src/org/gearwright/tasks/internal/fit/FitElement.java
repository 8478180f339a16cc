package org.gearwright.tasks.internal.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.january.dataset.DoubleDataset;
import org.eclipse.january.dataset.Slice;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.fit.Element;
import org.gearwright.geometry.internal.fit.ElementFit;
import org.gearwright.geometry.internal.fit.Shape;
import org.gearwright.geometry.internal.mesh.Outline;
import org.gearwright.io.internal.PointCloud;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.LineChart;
import org.gearwright.report.internal.chart.SectionChart;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.measure.PointOptions;

/** A plane, sphere, circle or cylinder fitted to a file of points. */
public record FitElement(PointCloud cloud, Element element, double probeRadius) {
    private static final int MOST_DOTS = 2000;

    /** With a probe radius the points are ball centres, outside a shaft or, if {@code inside}, in a bore. */
    public static FitElement of(Shape shape, Path file, PointOptions options, boolean inside) {
        if (!shape.hasDiameter() && options.probeRadiusMm() > 0) {
            throw new InputException(
                    "a plane does not show on which side the probe was; leave the probe radius out, and offset the result");
        }
        PointCloud cloud = shape == Shape.CIRCLE ? options.readCircleCloud(file) : options.readCloud(file);
        try {
            FitElement fit = new FitElement(
                    cloud,
                    ElementFit.of(shape, cloud.points()),
                    inside ? -options.probeRadiusMm() : options.probeRadiusMm());
            if (fit.diameter() < 0) {
                throw new InputException("the probe radius is larger than the fitted radius; is this a bore ("
                        + Choice.INSIDE.named() + ")?");
            }
            return fit;
        } catch (InputException fault) {
            throw fault.at(file.toString());
        }
    }

    public double diameter() {
        return 2 * (element.radius() - probeRadius);
    }

    public DoubleDataset deviationsUm() {
        return Datasets.of(
                cloud.points().size(),
                i -> 1000 * element.deviationOf(cloud.points().get(i)));
    }

    public double rmsUm() {
        return deviationsUm().rootMeanSquare();
    }

    /** Peak to valley about the least-squares element, which is never less than the minimum zone. */
    public double formUm() {
        return deviationsUm().peakToPeak().doubleValue();
    }

    public Report report() {
        Shape shape = element.shape();
        List<List<String>> rows = new ArrayList<>(coordinates("Point", ", mm", element.point(), 6));
        if (shape.hasDirection()) {
            rows.addAll(coordinates("Direction", "", element.direction(), 8));
        }
        if (shape.hasDiameter()) {
            rows.add(List.of("Diameter, mm", Decimals.fixed(diameter(), 6)));
        }
        rows.add(List.of("RMS, µm", Decimals.fixed(rmsUm(), 3)));
        rows.add(List.of("Form, peak to valley, µm", Decimals.fixed(formUm(), 3)));
        List<Vec3> local = shown(cloud.points().size())
                .mapToObj(i -> element.local(cloud.points().get(i)))
                .toList();
        List<Vec3> round = shape.hasDiameter()
                ? Outline.circle("fit", element.radius(), element.radius() / 5000)
                        .points()
                : List.of();
        SectionChart view = SectionChart.around(
                shape.hasDirection() ? "Points, seen along the direction" : "Points",
                Stream.concat(local.stream(), round.stream()).toList());
        if (shape.hasDiameter()) {
            view.circle(shape.label(), Vec3.ZERO, element.radius(), Colour.ACCENT);
        }
        return new Report(
                "Least-squares " + shape.label() + " of " + cloud.points().size() + " points",
                List.of(
                        new Report.Tabular(List.of("Quantity", "Value"), rows),
                        new Report.Figures(List.of(
                                view.dots(local, Colour.EXTRA_METAL).finish(), deviationChart(deviationsUm())))));
    }

    static Drawing deviationChart(DoubleDataset um) {
        Slice few = new Slice(0, um.getSize(), stride(um.getSize()));
        return LineChart.dots(
                "Distance from the fit, µm",
                "point number",
                Datasets.numbers(um.getSize()).getSliceView(few),
                um.getSliceView(few));
    }

    /** Few enough indices for a picture. */
    static IntStream shown(int count) {
        return IntStream.iterate(0, i -> i < count, i -> i + stride(count));
    }

    private static int stride(int count) {
        return 1 + count / MOST_DOTS;
    }

    private static List<List<String>> coordinates(String name, String unit, Vec3 vector, int decimals) {
        return List.of(
                List.of(name + " x" + unit, Decimals.fixed(vector.x(), decimals)),
                List.of(name + " y" + unit, Decimals.fixed(vector.y(), decimals)),
                List.of(name + " z" + unit, Decimals.fixed(vector.z(), decimals)));
    }
}
