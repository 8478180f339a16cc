package org.gearwright.report.internal.chart;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.january.dataset.Dataset;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** One quantity against another. */
public final class LineChart {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 290;

    private LineChart() {}

    /** Measured values, each as a dot. */
    public static Drawing dots(String title, String xLabel, Dataset xs, Dataset ys) {
        return draw(
                title,
                xLabel,
                List.of(),
                IntStream.range(0, xs.getSize())
                        .mapToObj(i -> new Xy(xs.getDouble(i), ys.getDouble(i)))
                        .toList());
    }

    /** The points are values, not places. {@code marked} ones get a dot. */
    public static Drawing draw(String title, String xLabel, List<Xy> points, List<Xy> marked) {
        List<Xy> all = Stream.concat(points.stream(), marked.stream()).toList();
        Axes axes = new Axes(
                new Xy(56, 30),
                new Xy(WIDTH - 16, HEIGHT - 40),
                Axes.around(all.stream().mapToDouble(Xy::x), 1e-3),
                Axes.around(all.stream().mapToDouble(Xy::y), 1e-3));
        Sketch sketch = new Sketch();
        sketch.title(title);
        axes.draw(sketch);
        if (points.size() > 1) {
            sketch.line(
                    Colour.ACCENT,
                    1.4,
                    points.stream()
                            .map(point -> axes.place(point.x(), point.y()))
                            .toList());
        }
        marked.forEach(
                point -> sketch.dot(axes.place(point.x(), point.y()), marked.size() > 1 ? 2 : 4, Colour.EXTRA_METAL));
        Stream.of(points, marked)
                .filter(data -> !data.isEmpty())
                .forEach(data -> sketch.series(new Drawing.Series(
                        data == marked && !points.isEmpty() ? "marked" : "",
                        xLabel,
                        title,
                        data.stream().mapToDouble(Xy::x).toArray(),
                        data.stream().mapToDouble(Xy::y).toArray(),
                        data.stream()
                                .map(point -> axes.place(point.x(), point.y()))
                                .toList())));
        sketch.label(new Xy(WIDTH / 2 + 20, HEIGHT - 8), xLabel, 11, Drawing.Anchor.MIDDLE, Colour.MUTED);
        return sketch.finish(title + ", against " + xLabel, WIDTH, HEIGHT);
    }
}
