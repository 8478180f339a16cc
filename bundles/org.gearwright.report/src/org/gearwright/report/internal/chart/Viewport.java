package org.gearwright.report.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** Maps millimetres, with y upwards, onto a chart at one scale for both directions. */
public record Viewport(double scale, Xy origin) {
    /** Fits the points into a chart of this size, below its title and inside a border. */
    public static Viewport around(List<Xy> points, double width, double height, double border) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Xy::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Xy::y).summaryStatistics();
        double scale = Math.min(
                (width - 2 * border) / Math.max(1e-6, xs.getMax() - xs.getMin()),
                (height - 2 * border - 20) / Math.max(1e-6, ys.getMax() - ys.getMin()));
        return new Viewport(
                scale,
                new Xy(
                        width / 2 - scale * (xs.getMin() + xs.getMax()) / 2,
                        height / 2 + 10 + scale * (ys.getMin() + ys.getMax()) / 2));
    }

    public Xy place(Xy millimetres) {
        return origin.moved(scale * millimetres.x(), -scale * millimetres.y());
    }

    /** Draws a bar of round length that ends at the given place. */
    public void drawScaleBar(Sketch sketch, Xy end) {
        double length = Scales.roundUp(30 / scale);
        Xy start = end.moved(-length * scale, 0);
        sketch.line(Colour.INK, 1.2, start.moved(0, -4), start, end, end.moved(0, -4));
        sketch.label(start.moved(-6, 0), Decimals.upTo(length, 3) + " mm", 10, Drawing.Anchor.END, Colour.INK);
    }
}
