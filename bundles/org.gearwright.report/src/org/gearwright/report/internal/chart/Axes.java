package org.gearwright.report.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** A rectangle of a drawing with a linear scale each way. */
public record Axes(Xy topLeft, Xy bottomRight, Span x, Span y) {
    public Xy place(double atX, double atY) {
        return new Xy(
                topLeft.x() + (atX - x.from()) / x.length() * (bottomRight.x() - topLeft.x()),
                bottomRight.y() - (atY - y.from()) / y.length() * (bottomRight.y() - topLeft.y()));
    }

    /** The values' range with some room, and at least this long. */
    public static Span around(DoubleStream values, double leastLength) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        double half = 0.55 * Math.max(leastLength, range.getMax() - range.getMin());
        return new Span((range.getMin() + range.getMax()) / 2 - half, (range.getMin() + range.getMax()) / 2 + half);
    }

    /** The background, with level lines and round numbers on both axes. */
    public void draw(Sketch sketch) {
        sketch.box(topLeft, bottomRight, Colour.PANEL);
        ticks(y, (bottomRight.y() - topLeft.y()) / 22).forEach(value -> {
            sketch.line(Colour.RULE, value == 0 ? 1 : 0.5, place(x.from(), value), place(x.to(), value));
            sketch.label(
                    place(x.from(), value).moved(-4, 3.5),
                    Decimals.upTo(value, 6),
                    10,
                    Drawing.Anchor.END,
                    Colour.MUTED);
        });
        ticks(x, (bottomRight.x() - topLeft.x()) / 36).forEach(value -> {
            sketch.line(
                    Colour.MUTED,
                    0.8,
                    place(value, y.from()),
                    place(value, y.from()).moved(0, 3));
            sketch.label(
                    place(value, y.from()).moved(0, 14),
                    Decimals.upTo(value, 6),
                    10,
                    Drawing.Anchor.MIDDLE,
                    Colour.MUTED);
        });
    }

    private static DoubleStream ticks(Span span, double most) {
        double step = Scales.roundUp(span.length() / most);
        return LongStream.rangeClosed((long) Math.ceil(span.from() / step), (long) Math.floor(span.to() / step))
                .mapToDouble(i -> i * step);
    }
}
