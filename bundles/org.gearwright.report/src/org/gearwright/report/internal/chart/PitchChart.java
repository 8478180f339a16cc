package org.gearwright.report.internal.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** Bars for each tooth: single and cumulative pitch of both flanks, and the runout with its eccentricity. */
public final class PitchChart {
    private static final double WIDTH = 920;
    private static final double HEIGHT = 330;
    private static final double COLUMN = 304;
    private static final double ROW = 150;

    private PitchChart() {}

    /** Empty if neither pitch nor runout was measured. */
    public static Optional<Drawing> draw(GearTraces measured) {
        if (measured.pitch().isEmpty() && measured.runout().isEmpty()) {
            return Optional.empty();
        }
        Sketch sketch = new Sketch();
        String title = "Pitch and runout, µm against tooth number";
        sketch.title(title);
        List<Round> flanks = List.copyOf(measured.pitch().values());
        measured.pitch().forEach((side, round) -> {
            bars(
                    sketch,
                    "fp, " + side.label() + " flank",
                    side.ordinal(),
                    0,
                    round.steps(1),
                    flanks.stream().map(flank -> flank.steps(1)).toList());
            bars(
                    sketch,
                    "Fp, " + side.label() + " flank",
                    side.ordinal(),
                    1,
                    round.centred(),
                    flanks.stream().map(Round::centred).toList());
        });
        measured.runout().map(Round::centred).ifPresent(runout -> {
            Round rest = runout.withoutFirstHarmonic();
            Axes axes = bars(sketch, "Fr, with its eccentricity", 2, 0, runout, List.of(runout, rest));
            sketch.line(
                    Colour.EXTRA_METAL,
                    1.2,
                    IntStream.range(0, runout.size())
                            .mapToObj(i -> axes.place(i + 1, runout.at(i) - rest.at(i)))
                            .toList());
            bars(sketch, "Fr without eccentricity", 2, 1, rest, List.of(runout, rest));
        });
        return Optional.of(sketch.finish(title, WIDTH, HEIGHT));
    }

    private static Axes bars(Sketch sketch, String name, int column, int row, Round values, List<Round> sameScale) {
        double largest = 1.15
                * Math.max(
                        1,
                        sameScale.stream().mapToDouble(Round::largestSize).max().orElseThrow());
        Xy corner = new Xy(42 + column * COLUMN, 46 + row * ROW);
        Axes axes = new Axes(
                corner,
                corner.moved(COLUMN - 50, ROW - 42),
                new Span(0.3, values.size() + 0.7),
                new Span(-largest, largest));
        axes.draw(sketch);
        sketch.label(corner.moved(0, -6), name, 11, Drawing.Anchor.START, Colour.INK);
        for (int i = 0; i < values.size(); i++) {
            sketch.box(axes.place(i + 0.62, 0), axes.place(i + 1.38, values.at(i)), Colour.ACCENT);
        }
        return axes;
    }
}
