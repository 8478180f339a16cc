package org.gearwright.report.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.metrology.internal.iso.Curve;
import org.gearwright.metrology.internal.iso.Findings;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/**
 * The chart of a gear measuring machine: upright traces, left flanks on the left and right flanks on the right, each with its mean
 * line, the ends of its evaluation range and its values. Extra metal is away from the middle, as on a tooth standing there.
 */
public final class TraceChart {
    private static final double WIDTH = 920;
    private static final double HEIGHT = 330;
    private static final double TOP = 46;
    private static final double BOTTOM = 246;
    private static final double MARGIN = 50;
    private static final double GUTTER = 40;
    private static final double HALF = WIDTH / 2 - GUTTER - MARGIN;
    private static final int MOST_PER_SIDE = 7;

    private final Sketch sketch = new Sketch();
    private final TraceKind kind;
    private final Span along;
    private final boolean reversed;
    private final double lane;
    private final double perUm;
    private final Findings findings;

    private TraceChart(TraceKind kind, Findings findings, List<Curve> curves, boolean reversed, int perSide) {
        this.kind = kind;
        this.findings = findings;
        this.reversed = reversed;
        along = Axes.around(
                curves.stream()
                        .map(curve -> curve.plot().orElseThrow().rule().excess())
                        .flatMapToDouble(span -> DoubleStream.of(span.from(), span.to())),
                1e-3);
        lane = HALF / perSide;
        double widest = curves.stream()
                .mapToDouble(curve -> curve.valueOf(kind.items().get(1)).orElse(0))
                .max()
                .orElseThrow();
        perUm = 0.8 * Math.min(lane, 150) / Math.max(widest, 2);
    }

    /** As many charts, at one scale, as the traces of this kind need. The tip is on top, for an internal gear too. */
    public static List<Drawing> draw(TraceKind kind, Findings findings, boolean internal) {
        List<Curve> curves = findings.curves().stream()
                .filter(curve -> curve.place().kind() == kind && curve.plot().isPresent())
                .sorted(Comparator.<Curve>comparingInt(curve -> curve.place().tooth())
                        .thenComparingDouble(curve -> curve.place().level()))
                .toList();
        Map<FlankSide, List<Curve>> bySide = curves.stream()
                .collect(Collectors.groupingBy(curve -> curve.place().flank()));
        int most = bySide.values().stream().mapToInt(List::size).max().orElse(0);
        List<Drawing> charts = new ArrayList<>();
        for (int first = 0; first < most; first += MOST_PER_SIDE) {
            TraceChart chart = new TraceChart(
                    kind, findings, curves, internal && kind == TraceKind.PROFILE, Math.min(most, MOST_PER_SIDE));
            for (FlankSide side : FlankSide.values()) {
                chart.drawSide(
                        side,
                        bySide.getOrDefault(side, List.of()).stream()
                                .skip(first)
                                .limit(MOST_PER_SIDE)
                                .toList());
            }
            charts.add(chart.finish());
        }
        return charts;
    }

    private void drawSide(FlankSide side, List<Curve> curves) {
        double inner = WIDTH / 2 - side.sign() * GUTTER;
        double outer = inner - side.sign() * HALF;
        sketch.box(new Xy(inner, TOP), new Xy(outer, BOTTOM), Colour.PANEL);
        sketch.label(
                new Xy((inner + outer) / 2, TOP - 7), side.label() + " flank", 12, Drawing.Anchor.MIDDLE, Colour.INK);
        sketch.label(
                new Xy(outer, TOP - 7),
                "+ metal",
                10,
                side == FlankSide.LEFT ? Drawing.Anchor.START : Drawing.Anchor.END,
                Colour.EXTRA_METAL);
        for (int i = 0; i < curves.size(); i++) {
            drawCurve(curves.get(i), inner - side.sign() * lane * (i + 0.5), -side.sign() * perUm);
        }
        curves.stream()
                .limit(1)
                .map(curve -> curve.plot().orElseThrow().rule().range())
                .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()))
                .forEach(end -> {
                    sketch.line(Colour.MISSING_METAL, 0.8, new Xy(inner, height(end)), new Xy(outer, height(end)));
                    sketch.label(
                            new Xy(outer - side.sign() * 4, height(end) + 3.5),
                            Decimals.fixed(end, 2),
                            10,
                            side == FlankSide.LEFT ? Drawing.Anchor.END : Drawing.Anchor.START,
                            Colour.MISSING_METAL);
                });
    }

    private void drawCurve(Curve curve, double middle, double rightPerUm) {
        Curve.Plot plot = curve.plot().orElseThrow();
        Trace trace = plot.trace().within(along).orElseThrow();
        // Where the probe runs off the tooth, the trace stops at its lane's edge.
        BiFunction<Double, Double, Xy> place = (position, um) -> new Xy(
                middle + Math.max(-lane / 2, Math.min(lane / 2, rightPerUm * (um - plot.middleUm()))),
                height(position));
        sketch.line(Colour.RULE, 0.6, new Xy(middle, TOP), new Xy(middle, BOTTOM));
        Span range = plot.rule().range();
        sketch.line(
                Colour.EXTRA_METAL,
                0.8,
                place.apply(range.from(), plot.meanLineAt(range.from())),
                place.apply(range.to(), plot.meanLineAt(range.to())));
        sketch.line(
                Colour.INK,
                1,
                IntStream.range(0, trace.size())
                        .mapToObj(i -> place.apply(trace.position(i), trace.um(i)))
                        .toList());
        boolean extra = findings.isForTwistOnly(curve);
        sketch.label(new Drawing.Label(
                new Xy(middle, BOTTOM + 15),
                curve.place().tooth()
                        + (extra ? " @" + Decimals.upTo(curve.place().level(), 1) : ""),
                extra ? 10 : 11,
                Drawing.Anchor.MIDDLE,
                Colour.INK,
                !extra));
        for (int row = 0; row < kind.items().size(); row++) {
            sketch.label(
                    new Xy(middle + 14, BOTTOM + 30 + 14 * row),
                    Decimals.fixed(curve.valueOf(kind.items().get(row)).orElseThrow(), 1),
                    11,
                    Drawing.Anchor.END,
                    extra ? Colour.MUTED : Colour.INK);
        }
    }

    private Drawing finish() {
        boolean profile = kind == TraceKind.PROFILE;
        String title = profile ? "Profile, µm against roll length in mm" : "Helix, µm against height in mm";
        sketch.title(title);
        centred(TOP + 12, profile ? "Tip" : "Top");
        centred(BOTTOM - 4, profile ? "Root" : "Bottom");
        centred(BOTTOM + 15, "Tooth");
        for (int row = 0; row < kind.items().size(); row++) {
            centred(BOTTOM + 30 + 14 * row, kind.items().get(row).symbol());
        }
        double barUm = Scales.roundUp(24 / perUm);
        Xy start = new Xy(WIDTH / 2 - barUm * perUm / 2, (TOP + BOTTOM) / 2);
        Xy end = start.moved(barUm * perUm, 0);
        sketch.line(Colour.INK, 1.2, start.moved(0, -4), start, end, end.moved(0, -4));
        centred(start.y() + 15, Decimals.upTo(barUm, 2) + " µm");
        return sketch.finish(title, WIDTH, HEIGHT);
    }

    private void centred(double y, String text) {
        sketch.label(new Xy(WIDTH / 2, y), text, 11, Drawing.Anchor.MIDDLE, Colour.MUTED);
    }

    private double height(double position) {
        double up = (position - along.from()) / along.length();
        return BOTTOM - (BOTTOM - TOP) * (reversed ? 1 - up : up);
    }
}
