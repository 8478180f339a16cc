package org.gearwright.report.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;

/** One point of a chart's data, as it is read out under the pointer. */
public record ReadOut(Drawing.Series series, int index) {
    private static final int DIGITS = 5;
    private static final int MOST_DECIMALS = 6;

    /** The point nearest a place of the drawing, if one is within reach. */
    public static Optional<ReadOut> near(Drawing drawing, Xy place, double reach) {
        Optional<ReadOut> nearest = Optional.empty();
        double least = reach;
        for (Drawing.Series series : drawing.series()) {
            for (int i = 0; i < series.x().length; i++) {
                Xy at = series.places().get(i);
                double distance = Math.hypot(at.x() - place.x(), at.y() - place.y());
                if (distance < least) {
                    least = distance;
                    nearest = Optional.of(new ReadOut(series, i));
                }
            }
        }
        return nearest;
    }

    public Xy place() {
        return series.places().get(index);
    }

    /** The curve's name, if it has one, and the two values. */
    public List<String> lines() {
        return Stream.of(
                        series.name(),
                        series.xLabel() + ": " + text(series.x(), index),
                        series.yLabel() + ": " + text(series.y(), index))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** All of a curve's values get the same decimals, which its largest sets. */
    private static String text(double[] values, int index) {
        double largest = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        return Decimals.upTo(values[index], (int)
                Math.max(0, Math.min(MOST_DECIMALS, DIGITS - 1 - Math.floor(Math.log10(largest)))));
    }
}
