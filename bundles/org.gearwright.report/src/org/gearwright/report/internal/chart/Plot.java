package org.gearwright.report.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.Decimals;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** Curves over one shared x axis, with round scales and a legend. */
public record Plot(String title, String xLabel, List<Series> series) {
    public static final List<Colour> PALETTE = List.of(
            Colour.ACCENT,
            Colour.EXTRA_METAL,
            new Colour(0x2e, 0x8b, 0x57),
            Colour.MISSING_METAL,
            new Colour(0x8e, 0x5b, 0xb5));

    private static final double LEFT = 58;
    private static final double RIGHT = 14;
    private static final double TOP = 28;
    private static final double BOTTOM = 22;

    /** One curve. Its x must rise. */
    public record Series(String name, Colour colour, double[] xs, double[] ys) {
        /** Of measured data. Computed curves come as arrays, so that commands without measurements load no January. */
        public static Series of(String name, Colour colour, DoubleDataset xs, DoubleDataset ys) {
            return new Series(name, colour, xs.clone().getData(), ys.clone().getData());
        }

        /** Its stretch between two values of x, cut there along its straight pieces. */
        private Optional<Series> within(double from, double to) {
            double low = Math.max(from, xs[0]);
            double high = Math.min(to, xs[xs.length - 1]);
            int[] inner = IntStream.range(0, xs.length)
                    .filter(i -> xs[i] >= low && xs[i] <= high)
                    .toArray();
            if (low > high) {
                return Optional.empty();
            }
            double[] start = inner.length > 0 && xs[inner[0]] == low ? new double[0] : new double[] {low};
            double[] end =
                    inner.length > 0 && xs[inner[inner.length - 1]] == high ? new double[0] : new double[] {high};
            return Optional.of(new Series(
                    name,
                    colour,
                    Stream.of(Arrays.stream(start), Arrays.stream(inner).mapToDouble(i -> xs[i]), Arrays.stream(end))
                            .flatMapToDouble(part -> part)
                            .toArray(),
                    Stream.of(
                                    Arrays.stream(start).map(this::between),
                                    Arrays.stream(inner).mapToDouble(i -> ys[i]),
                                    Arrays.stream(end).map(this::between))
                            .flatMapToDouble(part -> part)
                            .toArray()));
        }

        private double between(double x) {
            int after = Math.max(1, -Arrays.binarySearch(xs, x) - 1);
            return ys[after - 1] + (ys[after] - ys[after - 1]) * (x - xs[after - 1]) / (xs[after] - xs[after - 1]);
        }
    }

    private record Range(double low, double high, double step) {
        double heightOf(double y, double height) {
            return height - BOTTOM - (height - TOP - BOTTOM) * (y - low) / (high - low);
        }
    }

    /** Where a value of x lies on a drawing of this width. */
    public double placeOf(double x, double width) {
        DoubleSummaryStatistics range = xRange();
        return LEFT + (width - LEFT - RIGHT) * (x - range.getMin()) / Math.max(1e-12, range.getMax() - range.getMin());
    }

    /** The value of x at a place on a drawing of this width. */
    public double valueAt(double place, double width) {
        DoubleSummaryStatistics range = xRange();
        return range.getMin() + (range.getMax() - range.getMin()) * Math.max(0, Math.min(1, shareAt(place, width)));
    }

    /** How far along the x axis a place of a drawing of this width lies: 0 at its start, and 1 at its end. */
    public static double shareAt(double place, double width) {
        return (place - LEFT) / (width - LEFT - RIGHT);
    }

    public Drawing draw(double width, double height, OptionalDouble cursor) {
        return draw(width, height, cursor, series);
    }

    /** Only a stretch, given in shares of the whole, with a scale of y to suit it. The ends that are cut are not among its data. */
    public Drawing drawStretch(double width, double height, OptionalDouble cursor, double fromShare, double toShare) {
        return stretch(fromShare, toShare).draw(width, height, cursor, series);
    }

    public Plot stretch(double fromShare, double toShare) {
        DoubleSummaryStatistics xs = xRange();
        double length = xs.getMax() - xs.getMin();
        List<Series> cut = series.stream()
                .flatMap(curve ->
                        curve.within(xs.getMin() + fromShare * length, xs.getMax() - (1 - toShare) * length).stream())
                .toList();
        return cut.isEmpty() ? this : new Plot(title, xLabel, cut);
    }

    private Drawing draw(double width, double height, OptionalDouble cursor, List<Series> data) {
        Sketch sketch = new Sketch();
        sketch.title(title);
        DoubleSummaryStatistics xs = xRange();
        Range ys = yRange(height);
        double step = ys.step;
        DoubleUnaryOperator up = y -> ys.heightOf(y, height);
        double perX = (width - LEFT - RIGHT) / Math.max(1e-12, xs.getMax() - xs.getMin());
        DoubleUnaryOperator across = x -> LEFT + perX * (x - xs.getMin());
        for (double y = ys.low; y < ys.high + step / 2; y += step) {
            sketch.line(
                    Math.abs(y) < step / 2 ? Colour.MUTED : Colour.RULE,
                    0.5,
                    new Xy(LEFT, up.applyAsDouble(y)),
                    new Xy(width - RIGHT, up.applyAsDouble(y)));
            sketch.label(
                    new Xy(LEFT - 5, up.applyAsDouble(y) + 3.5),
                    Decimals.upTo(y, 6),
                    10,
                    Drawing.Anchor.END,
                    Colour.MUTED);
        }
        double xStep = Scales.roundUp(Math.max(1e-3, xs.getMax() - xs.getMin()) / Math.max(2, width / 70));
        for (double x = xStep * Math.ceil(xs.getMin() / xStep); x <= xs.getMax(); x += xStep) {
            if (across.applyAsDouble(x) > LEFT + 14 || x == 0) {
                sketch.label(
                        new Xy(across.applyAsDouble(x), height - 8),
                        Decimals.upTo(x, 4),
                        10,
                        Drawing.Anchor.MIDDLE,
                        Colour.MUTED);
            }
        }
        sketch.label(new Xy(4, height - 8), xLabel, 10, Drawing.Anchor.START, Colour.MUTED);
        double legendEnd = width - RIGHT;
        for (int i = series.size() - 1; i >= 0; i--) {
            Series curve = series.get(i);
            sketch.line(curve.colour, 1.2, thinned(curve, across, up));
            if (series.size() > 1) {
                sketch.label(new Xy(legendEnd, 18), curve.name, 11, Drawing.Anchor.END, curve.colour);
            }
            legendEnd -= 10 + 6.2 * curve.name.length();
        }
        data.forEach(curve -> sketch.series(dataOf(curve, xs, across, up)));
        cursor.stream()
                .filter(x -> x >= xs.getMin() && x <= xs.getMax())
                .forEach(x -> sketch.line(
                        Colour.INK,
                        1,
                        new Xy(across.applyAsDouble(x), TOP - 3),
                        new Xy(across.applyAsDouble(x), height - BOTTOM)));
        return sketch.finish(title, width, height);
    }

    private Drawing.Series dataOf(
            Series curve, DoubleSummaryStatistics shown, DoubleUnaryOperator across, DoubleUnaryOperator up) {
        int[] kept = IntStream.range(0, curve.xs.length)
                .filter(i -> curve.xs[i] >= shown.getMin() && curve.xs[i] <= shown.getMax())
                .toArray();
        return new Drawing.Series(
                curve.name,
                xLabel,
                title,
                Arrays.stream(kept).mapToDouble(i -> curve.xs[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> curve.ys[i]).toArray(),
                Arrays.stream(kept)
                        .mapToObj(i -> new Xy(across.applyAsDouble(curve.xs[i]), up.applyAsDouble(curve.ys[i])))
                        .toList());
    }

    /** Where a value of y lies on a drawing of this height. */
    public double heightOf(double y, double height) {
        return yRange(height).heightOf(y, height);
    }

    /** The value of y at a place on a drawing of this height, also beyond its scale. */
    public double valueAtHeight(double place, double height) {
        Range ys = yRange(height);
        return ys.low + (ys.high - ys.low) * (height - BOTTOM - place) / (height - TOP - BOTTOM);
    }

    private Range yRange(double height) {
        DoubleSummaryStatistics ys = series.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.ys))
                .summaryStatistics();
        double step = Scales.roundUp(Math.max(ys.getMax() - ys.getMin(), 1e-4 + 1e-6 * Math.abs(ys.getMax()))
                / Math.max(2, (height - TOP - BOTTOM) / 22));
        double low = step * Math.floor(ys.getMin() / step + 1e-6);
        return new Range(low, Math.max(low + step, step * Math.ceil(ys.getMax() / step - 1e-6)), step);
    }

    private DoubleSummaryStatistics xRange() {
        return series.stream()
                .flatMapToDouble(curve -> DoubleStream.of(curve.xs[0], curve.xs[curve.xs.length - 1]))
                .summaryStatistics();
    }

    /** Keeps the lowest and the highest point of each half pixel, so that no peak is lost. */
    private static List<Xy> thinned(Series curve, DoubleUnaryOperator across, DoubleUnaryOperator up) {
        List<Xy> points = new ArrayList<>();
        for (int start = 0, end = 0; start < curve.xs.length; start = end) {
            int lowest = start;
            int highest = start;
            for (;
                    end < curve.xs.length
                            && across.applyAsDouble(curve.xs[end]) < across.applyAsDouble(curve.xs[start]) + 0.5;
                    end++) {
                lowest = curve.ys[end] < curve.ys[lowest] ? end : lowest;
                highest = curve.ys[end] > curve.ys[highest] ? end : highest;
            }
            IntStream.of(lowest, highest)
                    .distinct()
                    .sorted()
                    .forEach(i -> points.add(new Xy(across.applyAsDouble(curve.xs[i]), up.applyAsDouble(curve.ys[i]))));
        }
        return points;
    }
}
