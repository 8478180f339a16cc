package org.gearwright.report.internal.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** A value for each direction of the upper hemisphere, seen from above: the pole in the middle, the equator on the rim. */
public final class HemisphereChart {
    private static final int RINGS = 15;
    private static final int SECTORS = 60;
    private static final int LEGEND_STEPS = 30;
    private static final double RADIUS = 108;
    private static final Xy POLE = new Xy(205, 158);
    private static final Colour LOW = new Colour(0xf3, 0xf6, 0xd8);
    private static final Colour MIDDLE = new Colour(0x5d, 0xb8, 0x8a);

    private HemisphereChart() {}

    /** The function takes unit vectors. */
    public static Drawing draw(String title, ToDoubleFunction<Vec3> value) {
        double[] values = IntStream.range(0, RINGS * SECTORS)
                .mapToDouble(cell -> {
                    double fromPole = Math.PI / 2 * (cell / SECTORS + 0.5) / RINGS;
                    return value.applyAsDouble(new Vec3(Math.sin(fromPole), 0, Math.cos(fromPole))
                            .turnedAboutZ(2 * Math.PI * (cell % SECTORS + 0.5) / SECTORS));
                })
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        Sketch sketch = new Sketch();
        sketch.title(title);
        for (int cell = 0; cell < values.length; cell++) {
            int ring = cell / SECTORS;
            int sector = cell % SECTORS;
            // Each cell runs on under its neighbours, or smoothing would leave hairlines between them.
            double outer = Math.min(RINGS, ring + 1.2);
            sketch.area(new Drawing.Area(
                    List.of(at(ring, sector), at(outer, sector), at(outer, sector + 1.3), at(ring, sector + 1.3)),
                    shade((values[cell] - range.getMin()) / Math.max(1e-9, range.getMax() - range.getMin()))));
        }
        for (int latitude = 0; latitude < 90; latitude += 30) {
            double ring = RINGS * (90 - latitude) / 90.0;
            sketch.line(
                    Colour.INK,
                    0.5,
                    IntStream.rangeClosed(0, SECTORS)
                            .mapToObj(sector -> at(ring, sector))
                            .toList());
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            sketch.label(
                    at(RINGS + (quarter % 2 == 0 ? 2.4 : 1.4), quarter * SECTORS / 4.0)
                            .moved(0, 4),
                    90 * quarter + "°",
                    11,
                    Drawing.Anchor.MIDDLE,
                    Colour.MUTED);
        }
        sketch.label(new Xy(10, 282), "Rings: latitudes 0°, 30°, 60°", 10, Drawing.Anchor.START, Colour.MUTED);
        drawLegend(sketch, range);
        return sketch.finish(title, 460, 290);
    }

    private static void drawLegend(Sketch sketch, DoubleSummaryStatistics range) {
        Xy foot = new Xy(385, 235);
        for (int i = 0; i < LEGEND_STEPS; i++) {
            sketch.box(foot.moved(0, -5 * i), foot.moved(12, -5 * i - 5.4), shade((i + 0.5) / LEGEND_STEPS));
        }
        sketch.label(foot.moved(17, 0), Decimals.fixed(range.getMin(), 1), 11, Drawing.Anchor.START, Colour.INK);
        sketch.label(
                foot.moved(17, 8 - 5 * LEGEND_STEPS),
                Decimals.fixed(range.getMax(), 1),
                11,
                Drawing.Anchor.START,
                Colour.INK);
    }

    private static Xy at(double ring, double sector) {
        double angle = 2 * Math.PI * sector / SECTORS;
        return POLE.moved(RADIUS * ring / RINGS * Math.cos(angle), -RADIUS * ring / RINGS * Math.sin(angle));
    }

    private static Colour shade(double fraction) {
        Colour from = fraction < 0.5 ? LOW : MIDDLE;
        Colour to = fraction < 0.5 ? MIDDLE : Colour.ACCENT;
        double part = fraction < 0.5 ? 2 * fraction : 2 * fraction - 1;
        IntBinaryOperator mixed = (first, second) -> (int) Math.round(first + part * (second - first));
        return new Colour(
                mixed.applyAsInt(from.red(), to.red()),
                mixed.applyAsInt(from.green(), to.green()),
                mixed.applyAsInt(from.blue(), to.blue()));
    }
}
