package org.gearwright.report.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.iso.Curve;
import org.gearwright.metrology.internal.iso.Findings;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TracePlace;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/**
 * The chart of a gear measuring machine: upright traces, left flanks on the left and right flanks on the right, each with its mean
 * line, tolerance band, evaluation range and values. Extra metal is away from the middle, as on a tooth standing there.
 */
public final class TraceChart {
    private static final double WIDTH = 800;
    private static final double HEIGHT = 370;
    private static final double MIDDLE = WIDTH / 2;
    private static final double TOP = 42;
    private static final double BOTTOM = HEIGHT - 2 - 5 * Grade.ROW;
    private static final double SYMBOL_HALF = 19;
    private static final double GUTTER = SYMBOL_HALF + Grade.CLASS_WIDTH + Grade.LIMIT_WIDTH;
    private static final double HALF = MIDDLE - GUTTER - 1;
    private static final int MOST_PER_SIDE = 6;

    private final Sketch sketch = new Sketch();
    private final TraceKind kind;
    private final Findings findings;
    private final Teeth teeth;
    private final Grade.Source grades;
    private final Span along;
    private final double lane;
    private final double perUm;
    private final Set<Item> banded = EnumSet.noneOf(Item.class);

    private TraceChart(
            TraceKind kind, Findings findings, Teeth teeth, Grade.Source grades, List<Curve> curves, int perSide) {
        this.kind = kind;
        this.findings = findings;
        this.teeth = teeth;
        this.grades = grades;
        along = Axes.around(
                curves.stream()
                        .map(curve -> curve.plot().orElseThrow().rule().excess())
                        .flatMapToDouble(span -> DoubleStream.of(span.from(), span.to())),
                1e-3);
        lane = HALF / perSide;
        double widest = curves.stream()
                .mapToDouble(curve -> 2
                        * Math.max(
                                curve.valueOf(kind.items().get(1)).orElse(0) / 2,
                                TraceBand.of(curve, grades).stream()
                                        .mapToDouble(band -> band.reachFrom(TraceBand.middleOf(curve)))
                                        .sum()))
                .max()
                .orElseThrow();
        perUm = 0.86 * Math.min(lane, 150) / Math.max(widest, 2);
    }

    /** As many charts, at one scale, as the traces of this kind need. The tip is on top, for an internal gear too. */
    public static List<Drawing> draw(TraceKind kind, Findings findings, Teeth teeth, Grade.Source grades) {
        List<Curve> curves = findings.curves().stream()
                .filter(curve -> curve.place().kind() == kind && curve.plot().isPresent())
                .sorted(Comparator.<Curve>comparingInt(curve -> curve.place().tooth())
                        .thenComparingDouble(curve -> curve.place().level()))
                .toList();
        Map<FlankSide, List<Curve>> bySide = curves.stream()
                .collect(Collectors.groupingBy(curve -> curve.place().flank()));
        int most = bySide.values().stream().mapToInt(List::size).max().orElse(0);
        int count = (most + MOST_PER_SIDE - 1) / MOST_PER_SIDE;
        List<Drawing> charts = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            int perSide = (most + count - 1) / count;
            TraceChart chart = new TraceChart(kind, findings, teeth, grades, curves, perSide);
            for (FlankSide side : FlankSide.values()) {
                chart.drawSide(
                        side,
                        bySide.getOrDefault(side, List.of()).stream()
                                .skip((long) number * perSide)
                                .limit(perSide)
                                .toList());
            }
            charts.add(chart.finish(count == 1 ? "" : " " + (number + 1) + " of " + count));
        }
        return charts;
    }

    private void drawSide(FlankSide side, List<Curve> curves) {
        int outwards = -side.sign();
        double inner = MIDDLE + outwards * GUTTER;
        double outer = inner + outwards * HALF;
        Drawing.Anchor fromOutside = side == FlankSide.LEFT ? Drawing.Anchor.START : Drawing.Anchor.END;
        sketch.box(new Xy(MIDDLE, BOTTOM), new Xy(outer, BOTTOM + Grade.ROW), Colour.PANEL);
        sketch.bold(
                new Xy((inner + outer) / 2, TOP - 6),
                side == FlankSide.LEFT ? "Left flank" : "Right flank",
                11,
                Drawing.Anchor.MIDDLE,
                Colour.INK);
        sketch.label(new Xy(outer, TOP - 6), "+ metal", 10, fromOutside, Colour.MUTED);
        if (curves.isEmpty() && grades.of(kind.slope(), side).isEmpty()) {
            sketch.label(
                    new Xy((inner + outer) / 2, (TOP + BOTTOM) / 2),
                    "Not measured",
                    11,
                    Drawing.Anchor.MIDDLE,
                    Colour.MUTED);
        }
        for (int i = 0; i < curves.size(); i++) {
            double middle = inner + outwards * lane * (i + 0.5);
            drawCurve(curves.get(i), middle, outwards * perUm);
            drawValues(curves.get(i), middle);
        }
        curves.stream().limit(1).forEach(curve -> drawRange(curve, inner, outer));
        double limit = inner - outwards * Grade.LIMIT_WIDTH / 2;
        double classes = MIDDLE + outwards * (SYMBOL_HALF + Grade.CLASS_WIDTH / 2);
        Grade.paintHeads(sketch, new Xy(limit, BOTTOM), new Xy(classes, BOTTOM));
        for (int row = 0; row < kind.items().size(); row++) {
            double top = rowTop(row);
            sketch.line(Colour.RULE, 0.5, new Xy(MIDDLE, top), new Xy(outer, top));
            grades.of(kind.items().get(row), side)
                    .ifPresent(grade -> grade.paint(sketch, new Xy(limit, top), new Xy(classes, top)));
        }
        double foot = rowTop(kind.items().size());
        DoubleStream.of(SYMBOL_HALF, SYMBOL_HALF + Grade.CLASS_WIDTH)
                .map(offset -> MIDDLE + outwards * offset)
                .forEach(x -> sketch.line(Colour.RULE, 0.5, new Xy(x, BOTTOM), new Xy(x, foot)));
        sketch.frame(new Xy(inner, TOP), new Xy(outer, foot), Colour.INK, 0.8);
        DoubleStream.of(BOTTOM, foot).forEach(y -> sketch.line(Colour.INK, 0.8, new Xy(MIDDLE, y), new Xy(outer, y)));
    }

    private void drawRange(Curve curve, double inner, double outer) {
        Span range = curve.plot().orElseThrow().rule().range();
        double inwards = Math.signum(inner - outer);
        for (double end : new double[] {range.from(), range.to()}) {
            Xy tick = new Xy(inner + 5 * inwards, height(end));
            sketch.line(Colour.MISSING_METAL, 0.8, tick, new Xy(outer, height(end)));
            sketch.label(
                    tick.moved(3 * inwards, 3.5),
                    Decimals.fixed(end, 2)
                            + (kind == TraceKind.PROFILE
                                    ? " (Ø " + Decimals.fixed(2 * teeth.radiusAt(end), 2) + ")"
                                    : ""),
                    10,
                    inwards > 0 ? Drawing.Anchor.START : Drawing.Anchor.END,
                    Colour.ACCENT);
        }
    }

    private void drawCurve(Curve curve, double middle, double rightPerUm) {
        Curve.Plot plot = curve.plot().orElseThrow();
        Trace trace = plot.trace().within(along).orElseThrow();
        double middleUm = TraceBand.middleOf(curve);
        // Where the probe runs off the tooth, the trace stops at its lane's edge.
        BiFunction<Double, Double, Xy> place = (position, um) -> new Xy(
                middle + Math.max(-lane / 2, Math.min(lane / 2, rightPerUm * (um - middleUm))), height(position));
        TraceBand.of(curve, grades)
                .filter(band -> !findings.isForTwistOnly(curve))
                .ifPresent(band -> {
                    band.paint(sketch, place);
                    banded.add(band.item());
                });
        sketch.line(Colour.RULE, 0.6, new Xy(middle, TOP), new Xy(middle, BOTTOM));
        Span range = plot.rule().range();
        sketch.line(
                Colour.ACCENT,
                0.7,
                place.apply(range.from(), plot.meanLineAt(range.from())),
                place.apply(range.to(), plot.meanLineAt(range.to())));
        List<Xy> places = IntStream.range(0, trace.size())
                .mapToObj(i -> place.apply(trace.position(i), trace.um(i)))
                .toList();
        boolean out =
                kind.items().stream().anyMatch(item -> reading(curve, item).isOut());
        sketch.line(out ? Colour.OUT : Colour.INK, 1.1, places);
        sketch.series(new Drawing.Series(
                "Tooth " + heading(curve) + ", " + curve.place().flank().label(),
                kind == TraceKind.PROFILE ? "Roll length, mm" : "Height, mm",
                "Deviation, µm",
                trace.positions().getData(),
                trace.um().getData(),
                places));
    }

    private void drawValues(Curve curve, double middle) {
        boolean extra = findings.isForTwistOnly(curve);
        Colour colour = extra ? Colour.MUTED : Colour.INK;
        Grade.paintCell(sketch, new Xy(middle, BOTTOM), heading(curve), lane, colour, !extra);
        double half = Math.min(lane, 60) / 2;
        for (int row = 0; row < kind.items().size(); row++) {
            reading(curve, kind.items().get(row))
                    .paint(sketch, new Xy(middle - half, rowTop(row)), new Xy(middle + half, rowTop(row + 1)), colour);
        }
    }

    private String heading(Curve curve) {
        TracePlace place = curve.place();
        boolean several = findings.curves().stream()
                .anyMatch(other -> other != curve && other.place().isOnSameFlankAndWay(place));
        return place.tooth() + (several ? " @" + Decimals.upTo(place.level(), 1) : "");
    }

    private Reading reading(Curve curve, Item item) {
        return Reading.ofUm(
                curve.valueOf(item).orElseThrow(),
                grades.allowed(item, curve.place().flank()).filter(limits -> !findings.isForTwistOnly(curve)));
    }

    private Drawing finish(String number) {
        boolean profile = kind == TraceKind.PROFILE;
        String name = (profile ? "Profile" : "Helix") + number;
        String title = name + (profile ? ", µm against roll length in mm" : ", µm against height in mm");
        sketch.name(name);
        sketch.title(title);
        sketch.label(
                new Xy(WIDTH - 1, 18),
                "Level lines: evaluation range"
                        + (banded.isEmpty()
                                ? ""
                                : ". Shaded: tolerance of "
                                        + Texts.listed(banded.stream()
                                                .map(item -> item.symbol()
                                                        + (item == kind.slope() ? ", for the mean line" : ""))
                                                .toList())),
                10,
                Drawing.Anchor.END,
                Colour.MUTED);
        centred(TOP + 4, profile ? "Tip" : "Top");
        centred(BOTTOM - 5, profile ? "Root" : "Bottom");
        Grade.paintCell(sketch, new Xy(MIDDLE, BOTTOM), "Tooth", 2 * SYMBOL_HALF, Colour.MUTED, false);
        for (int row = 0; row < kind.items().size(); row++) {
            String symbol = kind.items().get(row).symbol();
            Grade.paintCell(sketch, new Xy(MIDDLE, rowTop(row)), symbol, 2 * SYMBOL_HALF, Colour.INK, true);
        }
        drawScale();
        return sketch.finish(title, WIDTH, HEIGHT);
    }

    private void drawScale() {
        double barUm = Scales.roundUp(24 / perUm);
        double perMm = (BOTTOM - TOP) / along.length();
        double barMm = Scales.roundUp(24 / perMm);
        Xy corner = new Xy(MIDDLE - barUm * perUm / 2, (TOP + BOTTOM + barMm * perMm) / 2);
        Xy right = corner.moved(barUm * perUm, 0);
        Xy top = corner.moved(0, -barMm * perMm);
        sketch.line(Colour.INK, 1.2, top.moved(4, 0), top, corner, right, right.moved(0, -4));
        centred(corner.y() + 14, Decimals.upTo(barUm, 2) + " µm");
        sketch.label(
                corner.moved(-5, 4 - barMm * perMm / 2),
                Decimals.upTo(barMm, 4) + " mm",
                11,
                Drawing.Anchor.END,
                Colour.INK);
    }

    private void centred(double y, String text) {
        sketch.label(new Xy(MIDDLE, y), text, 11, Drawing.Anchor.MIDDLE, Colour.INK);
    }

    private static double rowTop(int row) {
        return BOTTOM + (row + 1) * Grade.ROW;
    }

    private double height(double position) {
        double up = (position - along.from()) / along.length();
        return BOTTOM - (BOTTOM - TOP) * (teeth.internal() && kind == TraceKind.PROFILE ? 1 - up : up);
    }
}
