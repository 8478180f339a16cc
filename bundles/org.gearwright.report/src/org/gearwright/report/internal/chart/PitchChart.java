package org.gearwright.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** Bars for each tooth, in their tolerance band and beside their values: a chart for each flank's pitch, and one for the runout. */
public final class PitchChart {
    private static final double WIDTH = 800;
    private static final double HEIGHT = 222;
    private static final double TOP = 38;
    private static final double ROW = 99;
    private static final double BARS_HEIGHT = 67;
    private static final double SYMBOL_WIDTH = 34;
    private static final double VALUE_WIDTH = 56;
    private static final double TABLE = WIDTH - 1 - SYMBOL_WIDTH - VALUE_WIDTH - Grade.LIMIT_WIDTH - Grade.CLASS_WIDTH;

    private final Sketch sketch = new Sketch();
    private final Grade.Source grades;
    private final FlankSide side;
    private final String xLabel;

    private PitchChart(Grade.Source grades, FlankSide side, String xLabel) {
        this.grades = grades;
        this.side = side;
        this.xLabel = xLabel;
    }

    /** Empty if neither pitch nor runout was measured. */
    public static List<Drawing> draw(GearTraces measured, Function<FlankSide, String> names, Grade.Source grades) {
        Map<FlankSide, Round> pitch = new TreeMap<>(measured.pitch());
        double single = 1;
        double total = 1;
        for (Map.Entry<FlankSide, Round> flank : pitch.entrySet()) {
            Round centred = flank.getValue().centred();
            single = Math.max(single, reach(centred.steps(1), grades.allowed(Item.SINGLE_PITCH, flank.getKey())));
            total = Math.max(total, reach(centred, about(centred, grades.allowed(Item.TOTAL_PITCH, flank.getKey()))));
        }
        List<Drawing> charts = new ArrayList<>();
        for (Map.Entry<FlankSide, Round> flank : pitch.entrySet()) {
            charts.add(new PitchChart(grades, flank.getKey(), "Tooth")
                    .pitch(names.apply(flank.getKey()), flank.getValue().centred(), single, total));
        }
        measured.runout()
                .ifPresent(
                        round -> charts.add(new PitchChart(grades, FlankSide.LEFT, "Space").runout(round.centred())));
        return charts;
    }

    private Drawing pitch(String flank, Round cumulative, double singleReach, double totalReach) {
        bars("Single pitch", 0, cumulative.steps(1), grades.allowed(Item.SINGLE_PITCH, side), singleReach);
        values(0, Item.SINGLE_PITCH, Item.ADJACENT_PITCH, Item.PITCH_RANGE);
        bars("Cumulative pitch", 1, cumulative, about(cumulative, grades.allowed(Item.TOTAL_PITCH, side)), totalReach);
        values(1, Item.TOTAL_PITCH, Item.SECTOR_PITCH);
        return finish("Pitch, " + flank + " flank");
    }

    private Drawing runout(Round runout) {
        Round rest = runout.withoutFirstHarmonic();
        Optional<Allowed> band = about(runout, grades.allowed(Item.RUNOUT, side));
        double reach = Math.max(1, Math.max(reach(runout, band), rest.largestSize()));
        Axes axes = bars("Runout, with the curve of its eccentricity", 0, runout, band, reach);
        sketch.line(
                Colour.INK,
                1.2,
                IntStream.range(0, runout.size())
                        .mapToObj(i -> axes.place(i + 1, runout.at(i) - rest.at(i)))
                        .toList());
        values(0, Item.RUNOUT);
        bars("Runout without eccentricity", 1, rest, Optional.empty(), reach);
        return finish("Runout");
    }

    private Drawing finish(String name) {
        String title = name + ", µm against " + xLabel.toLowerCase(Locale.ROOT) + " number";
        sketch.name(name);
        sketch.title(title);
        return sketch.finish(title, WIDTH, HEIGHT);
    }

    /** A tolerance of the range is a band about the middle of the values, which they leave just when they fail. */
    private static Optional<Allowed> about(Round values, Optional<Allowed> range) {
        double middle = values.um().max().doubleValue() - values.range() / 2;
        return range.map(allowed -> new Allowed(middle - allowed.most() / 2, middle + allowed.most() / 2));
    }

    private static double reach(Round values, Optional<Allowed> band) {
        return Math.max(
                values.largestSize(),
                band.map(allowed -> Math.max(-allowed.least(), allowed.most())).orElse(0.0));
    }

    private Axes bars(String name, int row, Round values, Optional<Allowed> band, double reach) {
        Xy corner = new Xy(40, TOP + row * ROW);
        // The scale reaches a round number, or only its zero would be labelled.
        double half = Math.max(1.15 * reach, 1.05 * Scales.roundUp(0.76 * reach));
        Axes axes = new Axes(
                corner,
                new Xy(TABLE - 14, corner.y() + BARS_HEIGHT),
                new Span(0.3, values.size() + 0.7),
                new Span(-half, half));
        axes.draw(sketch);
        band.ifPresent(allowed -> ToleranceChart.paintBand(sketch, axes, allowed));
        sketch.label(corner.moved(0, -4), name, 11, Drawing.Anchor.START, Colour.INK);
        List<Xy> places = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            boolean out = Reading.ofUm(values.at(i), band).isOut();
            sketch.box(axes.place(i + 0.66, 0), axes.place(i + 1.34, values.at(i)), out ? Colour.OUT : Colour.ACCENT);
            places.add(axes.place(i + 1, values.at(i)));
            if (out) {
                sketch.bold(
                        places.get(i).moved(0, values.at(i) > 0 ? 3 : 10), "*", 12, Drawing.Anchor.MIDDLE, Colour.OUT);
            }
        }
        double[] numbers =
                IntStream.rangeClosed(1, values.size()).asDoubleStream().toArray();
        sketch.series(new Drawing.Series(
                name, xLabel, "Deviation, µm", numbers, values.um().getData(), places));
        return axes;
    }

    private void values(int row, Item... items) {
        double top = TOP + row * ROW;
        double value = TABLE + SYMBOL_WIDTH;
        double limit = value + VALUE_WIDTH + Grade.LIMIT_WIDTH / 2;
        double classes = WIDTH - 1 - Grade.CLASS_WIDTH / 2;
        sketch.box(new Xy(TABLE, top), new Xy(WIDTH - 1, top + Grade.ROW), Colour.PANEL);
        Grade.paintCell(sketch, new Xy(value + VALUE_WIDTH / 2, top), "µm", VALUE_WIDTH, Colour.MUTED, false);
        Grade.paintHeads(sketch, new Xy(limit, top), new Xy(classes, top));
        double y = top + Grade.ROW;
        for (Grade grade :
                Stream.of(items).flatMap(item -> grades.of(item, side).stream()).toList()) {
            sketch.line(Colour.RULE, 0.5, new Xy(TABLE, y), new Xy(WIDTH - 1, y));
            String symbol = grade.item().symbol();
            Grade.paintCell(sketch, new Xy(TABLE + SYMBOL_WIDTH / 2, y), symbol, SYMBOL_WIDTH, Colour.INK, true);
            grade.worst().paint(sketch, new Xy(value, y), new Xy(value + VALUE_WIDTH, y + Grade.ROW), Colour.INK);
            grade.paint(sketch, new Xy(limit, y), new Xy(classes, y));
            y += Grade.ROW;
        }
        sketch.frame(new Xy(TABLE, top), new Xy(WIDTH - 1, y), Colour.INK, 0.8);
    }
}
