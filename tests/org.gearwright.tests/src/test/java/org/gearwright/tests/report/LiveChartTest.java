package org.gearwright.tests.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.gearwright.report.internal.chart.ChartTable;
import org.gearwright.report.internal.chart.Gallery;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.chart.ReadOut;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.junit.jupiter.api.Test;

/** What lies behind a chart's zoom, read-out and table, and the layout of several. */
class LiveChartTest {
    private static final Plot SQUARES = new Plot(
            "Lift, mm",
            "Angle",
            List.of(
                    new Plot.Series(
                            "square", Colour.ACCENT, new double[] {0, 1, 2, 3, 4}, new double[] {0, 1, 4, 9, 16}),
                    new Plot.Series("=short", Colour.INK, new double[] {0, 0.5}, new double[] {7, 1e-7})));

    @Test
    void aStretchIsCutAlongTheCurveAndListsOnlyRealPoints() {
        Plot middle = SQUARES.stretch(0.375, 0.75);
        assertEquals(1, middle.series().size());
        assertArrayEquals(new double[] {1.5, 2, 3}, middle.series().get(0).xs());
        assertArrayEquals(new double[] {2.5, 4, 9}, middle.series().get(0).ys());
        assertArrayEquals(
                new double[] {2.5, 3.25},
                SQUARES.stretch(0.375, 0.4375).series().get(0).ys());
        assertArrayEquals(
                new double[] {2, 3},
                SQUARES.drawStretch(400, 200, OptionalDouble.empty(), 0.375, 0.75)
                        .series()
                        .get(0)
                        .x());
    }

    @Test
    void thePointUnderThePointerIsReadOut() {
        Drawing chart = SQUARES.draw(400, 200, OptionalDouble.empty());
        Drawing.Line curve = chart.marks().stream()
                .filter(Drawing.Line.class::isInstance)
                .map(Drawing.Line.class::cast)
                .filter(line -> line.colour().equals(Colour.ACCENT))
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of("square", "Angle: 3", "Lift, mm: 9"),
                ReadOut.near(chart, curve.points().get(3).moved(4, -3), 20)
                        .orElseThrow()
                        .lines());
        assertEquals(Optional.empty(), ReadOut.near(chart, curve.points().get(3).moved(0, 40), 20));
    }

    @Test
    void theTableIsUnroundedAndItsHeadingsStayText() {
        assertEquals(
                "Angle,\"square: Lift, mm\",Angle,\"'=short: Lift, mm\"\n0,0,0,7\n1,1,0.5,0.0000001\n2,4,,\n3,9,,\n4,16,,\n",
                ChartTable.of(SQUARES.draw(400, 200, OptionalDouble.empty()), ','));
    }

    @Test
    void chartsNeverOverlapNorShrinkPastReading() {
        Random random = new Random(14);
        for (int round = 0; round < 300; round++) {
            List<Drawing> charts = Stream.generate(
                            () -> new Sketch().finish("", 300 + random.nextInt(200), 150 + random.nextInt(250)))
                    .limit(2 + random.nextInt(10))
                    .toList();
            double width = 400 + random.nextInt(1400);
            List<Gallery.Cell> cells = Gallery.of(
                            charts, 1 + random.nextInt(3), width, 200 + random.nextInt(700), Gallery.READABLE)
                    .cells();
            assertEquals(charts.size(), cells.size());
            for (int i = 0; i < cells.size(); i++) {
                Gallery.Cell cell = cells.get(i);
                assertTrue(
                        cell.scale() >= 0.8
                                && cell.corner().x() > -1e-9
                                && cell.corner().x() + cell.width() < width + 1e-9,
                        cell.toString());
                for (Gallery.Cell later : cells.subList(i + 1, cells.size())) {
                    assertTrue(later.corner().x() > cell.corner().x() + cell.width() - 1e-9
                            || later.corner().y() > cell.corner().y() + cell.height());
                }
            }
        }
    }
}
