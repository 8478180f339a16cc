package org.gearwright.report.internal.chart;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.font.Typefaces;

/** Measured curves over one axis, in their tolerance band. What leaves the band is red, and each curve's worst point is marked. */
public final class ToleranceChart {
    private static final double WIDTH = 800;
    private static final double HEIGHT = 250;
    private static final List<Colour> COLOURS = List.of(Colour.ACCENT, new Colour(0x8e, 0x5b, 0xb5));

    /** One curve. Its x must rise. */
    public record Values(String name, DoubleDataset x, DoubleDataset y) {}

    private ToleranceChart() {}

    /** The quantity ends with its unit. */
    public static Drawing draw(
            String quantity, String xLabel, List<Values> curves, Optional<Allowed> allowed, int decimals) {
        DoubleSummaryStatistics xs = curves.stream()
                .flatMapToDouble(curve -> Datasets.stream(curve.x))
                .summaryStatistics();
        Axes axes = new Axes(
                new Xy(58, 28),
                new Xy(WIDTH - 12, HEIGHT - 34),
                new Span(xs.getMin(), Math.max(xs.getMax(), xs.getMin() + 1e-3)),
                Axes.around(
                        DoubleStream.concat(
                                curves.stream().flatMapToDouble(curve -> Datasets.stream(curve.y)),
                                allowed.stream().flatMapToDouble(band -> DoubleStream.of(band.least(), band.most()))),
                        Math.pow(10, 1 - decimals)));
        Sketch sketch = new Sketch();
        sketch.title(quantity);
        axes.draw(sketch);
        allowed.ifPresent(band -> {
            paintBand(sketch, axes, band);
            sketch.label(
                    new Xy(WIDTH - 12, HEIGHT - 5),
                    "Shaded: tolerance, " + band.text(true),
                    10,
                    Drawing.Anchor.END,
                    Colour.MUTED);
        });
        double legendEnd = WIDTH - 12;
        for (int i = 0; i < curves.size(); i++) {
            Values curve = curves.get(i);
            Colour colour = COLOURS.get(i % COLOURS.size());
            double[] x = Datasets.stream(curve.x).toArray();
            double[] y = Datasets.stream(curve.y).toArray();
            List<Xy> places = IntStream.range(0, x.length)
                    .mapToObj(at -> axes.place(x[at], y[at]))
                    .toList();
            sketch.line(colour, i == 0 ? 1.3 : 0.8, places);
            sketch.series(
                    new Drawing.Series(curve.name.isEmpty() ? quantity : curve.name, xLabel, quantity, x, y, places));
            allowed.ifPresent(band -> markExcess(sketch, y, places, band, decimals));
            if (curves.size() > 1) {
                sketch.label(new Xy(legendEnd, 18), curve.name, 11, Drawing.Anchor.END, colour);
                legendEnd -= Typefaces.width(curve.name, 11) + 4;
                sketch.line(colour, i == 0 ? 1.3 : 0.8, new Xy(legendEnd, 14), new Xy(legendEnd - 16, 14));
                legendEnd -= 28;
            }
        }
        sketch.label(new Xy(WIDTH / 2 + 23, HEIGHT - 5), xLabel, 11, Drawing.Anchor.MIDDLE, Colour.MUTED);
        return sketch.finish(quantity + ", against " + xLabel, WIDTH, HEIGHT);
    }

    static void paintBand(Sketch sketch, Axes axes, Allowed band) {
        double left = axes.x().from();
        double right = axes.x().to();
        sketch.box(axes.place(left, band.least()), axes.place(right, band.most()), Colour.BAND);
        DoubleStream.of(band.least(), band.most())
                .forEach(edge -> sketch.line(Colour.WITHIN, 0.8, axes.place(left, edge), axes.place(right, edge)));
        if (axes.y().contains(0)) {
            sketch.line(Colour.RULE, 1, axes.place(left, 0), axes.place(right, 0));
        }
    }

    private static void markExcess(Sketch sketch, double[] y, List<Xy> places, Allowed band, int decimals) {
        int start = 0;
        for (int i = 0; i <= y.length; i++) {
            if (i == y.length || band.admits(y[i])) {
                if (i - start > 1) {
                    sketch.line(Colour.OUT, 2.4, places.subList(start, i));
                } else if (i > start) {
                    sketch.dot(places.get(start), 1.8, Colour.OUT);
                }
                start = i + 1;
            }
        }
        double middle = (band.least() + band.most()) / 2;
        IntStream.range(0, y.length)
                .boxed()
                .filter(i -> !band.admits(y[i]))
                .max(Comparator.comparingDouble(i -> Math.abs(y[i] - middle)))
                .ifPresent(worst -> {
                    Xy at = places.get(worst);
                    double left = at.x() > WIDTH - 100 ? at.x() - 76 : at.x() + 8;
                    sketch.dot(at, 3.2, Colour.OUT);
                    new Reading(y[worst], decimals, true, Optional.of(band))
                            .paint(sketch, new Xy(left, at.y() - 9), new Xy(left + 68, at.y() + 8), Colour.INK);
                });
    }
}
