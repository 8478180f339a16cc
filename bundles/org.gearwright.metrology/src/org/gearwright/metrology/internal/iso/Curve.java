package org.gearwright.metrology.internal.iso;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.solve.Spectrum;
import org.gearwright.metrology.internal.Datasets;

/**
 * The values of one trace, in micrometres.
 *
 * @param plot empty where only a machine's results are known
 */
public record Curve(TracePlace place, Map<Item, Double> um, Optional<Plot> plot) {
    /** A trace needs so many points in its range, over more than this share of it. */
    public static final int LEAST_POINTS = 5;

    public static final double LEAST_COVER = 0.5;

    /**
     * The filtered deviations from the design, with their mean line.
     *
     * @param cover the share of the evaluation range that the trace covers
     */
    public record Plot(Trace trace, TraceRule rule, double middleUm, double umPerMm, int pointsInRange, double cover) {
        public double meanLineAt(double position) {
            return middleUm + umPerMm * (position - rule.range().middle());
        }
    }

    /** Slope, total and form are stated against the design, which lies {@code reliefUm} below the involute. Crowning is the actual one. */
    public static Curve evaluate(Trace measured, TraceRule rule, DoubleUnaryOperator reliefUm) {
        Optional<Trace> inside = measured.within(rule.range());
        int count = inside.map(Trace::size).orElse(0);
        double cover =
                inside.map(part -> part.position(count - 1) - part.position(0)).orElse(0.0)
                        / rule.range().length();
        if (count < LEAST_POINTS || !(cover > LEAST_COVER)) {
            throw new InputException("the " + measured.place() + " runs from "
                    + new Span(measured.position(0), measured.position(measured.size() - 1))
                    + ", and has too few points (" + count
                    + ") or too short a stretch in the evaluation range, " + rule.range()
                    + "; a profile's positions are roll lengths, and a helix's are heights");
        }
        Trace trace = measured.plus(reliefUm).filtered(rule.cutOff());
        double[] line = polynomial(trace, rule, 1);
        Plot plot = new Plot(trace, rule, line[0], line[1] / rule.length(), count, cover);
        List<Item> items = measured.place().kind().items();
        return new Curve(
                measured.place(),
                Map.of(
                        items.get(0),
                        rule.slopeSign() * line[1],
                        items.get(1),
                        band(trace, rule),
                        items.get(2),
                        band(trace.plus(at -> -plot.meanLineAt(at)), rule),
                        items.get(3),
                        -polynomial(measured, rule, 2)[2] / 4),
                Optional.of(plot));
    }

    public OptionalDouble valueOf(Item item) {
        return um.containsKey(item) ? OptionalDouble.of(um.get(item)) : OptionalDouble.empty();
    }

    /** In a variable that changes by 1 over the rule's length. */
    private static double[] polynomial(Trace trace, TraceRule rule, int degree) {
        Trace inside = trace.within(rule.range()).orElseThrow();
        double[][] powers = Datasets.stream(
                        inside.positions().isubtract(rule.range().middle()).idivide(rule.length()))
                .mapToObj(x -> IntStream.rangeClosed(0, degree)
                        .mapToDouble(power -> Math.pow(x, power))
                        .toArray())
                .toArray(double[][]::new);
        return new Spectrum(powers).solve(inside.um().getData());
    }

    private static double band(Trace trace, TraceRule rule) {
        return trace.within(rule.excess()).orElseThrow().um().max().doubleValue()
                - trace.within(rule.range()).orElseThrow().um().min().doubleValue();
    }
}
