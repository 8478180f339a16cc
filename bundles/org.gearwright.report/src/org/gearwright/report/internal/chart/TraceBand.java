package org.gearwright.report.internal.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Curve;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/**
 * The room that a tolerance leaves a trace over its evaluation range. The total's band is upright, and the form's follows the mean
 * line; a trace leaves either just when it fails. The slope's is a pair of wedges, which hold the mean line.
 *
 * @param one an edge, in µm at each position
 */
record TraceBand(Item item, Span range, DoubleUnaryOperator one, DoubleUnaryOperator other) {

    /** Of the first of total, form and slope that has a tolerance. */
    static Optional<TraceBand> of(Curve curve, Grade.Source grades) {
        Curve.Plot plot = curve.plot().orElseThrow();
        List<Item> items = curve.place().kind().items();
        FlankSide side = curve.place().flank();
        Span range = plot.rule().range();
        for (Item item : List.of(items.get(1), items.get(2))) {
            Optional<Allowed> allowed = grades.allowed(item, side);
            if (allowed.isPresent()) {
                DoubleUnaryOperator line = item == items.get(1) ? at -> 0 : plot::meanLineAt;
                double middle = middleAbout(plot, line);
                double half = allowed.get().most() / 2;
                return Optional.of(new TraceBand(
                        item,
                        range,
                        at -> line.applyAsDouble(at) + middle - half,
                        at -> line.applyAsDouble(at) + middle + half));
            }
        }
        DoubleFunction<DoubleUnaryOperator> sloped = um -> at -> plot.middleUm()
                + plot.rule().slopeSign()
                        * um
                        * (at - range.middle())
                        / plot.rule().length();
        return grades.allowed(items.get(0), side)
                .map(allowed -> new TraceBand(
                        items.get(0), range, sloped.apply(allowed.least()), sloped.apply(allowed.most())));
    }

    /** Halfway between the two values whose difference is the total deviation. */
    static double middleOf(Curve curve) {
        return middleAbout(curve.plot().orElseThrow(), at -> 0);
    }

    private static double middleAbout(Curve.Plot plot, DoubleUnaryOperator line) {
        Trace rest = plot.trace().plus(at -> -line.applyAsDouble(at));
        return (rest.within(plot.rule().excess()).orElseThrow().um().max().doubleValue()
                        + rest.within(plot.rule().range())
                                .orElseThrow()
                                .um()
                                .min()
                                .doubleValue())
                / 2;
    }

    /** How far its farthest corner lies from a deviation. */
    double reachFrom(double um) {
        return Stream.of(one, other)
                .flatMapToDouble(
                        edge -> DoubleStream.of(range.from(), range.to()).map(edge))
                .map(corner -> Math.abs(corner - um))
                .max()
                .orElseThrow();
    }

    void paint(Sketch sketch, BiFunction<Double, Double, Xy> place) {
        BiFunction<DoubleUnaryOperator, Double, Xy> on = (edge, at) -> place.apply(at, edge.applyAsDouble(at));
        for (double end : new double[] {range.from(), range.to()}) {
            sketch.area(new Drawing.Area(
                    List.of(
                            on.apply(one, end),
                            on.apply(one, range.middle()),
                            on.apply(other, range.middle()),
                            on.apply(other, end)),
                    Colour.BAND));
        }
        Stream.of(one, other)
                .forEach(edge ->
                        sketch.line(Colour.WITHIN, 0.5, on.apply(edge, range.from()), on.apply(edge, range.to())));
    }
}
