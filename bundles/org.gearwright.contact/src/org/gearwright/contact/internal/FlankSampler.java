package org.gearwright.contact.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.solve.Bisection;

/** Takes the exact points that a {@link FlankTable} is made of, and chooses where. Not thread-safe. */
final class FlankSampler {
    private static final double TOLERANCE_RAD = 3e-9;
    private static final int FIRST_STEPS = 12;
    private static final int MOST_STRIPS = 48;
    private static final int MOST_ROWS = 96;
    private static final double NARROWEST = 1e-5;
    private static final int BORDER_HALVINGS = 12;

    /** In shares of the depth. Where a flank ends by folding back, its curvature has no bound. */
    private static final double OFF_BORDER = 0.001;

    private static final double[] SEEDS = {0.5, 0.75, 0.25, 0.9};
    private static final double[] TRIED_LINES = {0, 0.5, 1};

    /** The stretch of a line from root to tip on which the flank exists, in shares of the area. */
    record Span(double low, double high) {}

    private record Step(double from, double to, double miss) {}

    private final ToothFlank flank;
    private final GridArea area;
    private final Optional<MadeFlank> made;
    private final Map<Double, Span> spans = new HashMap<>();
    private final Map<AxialPoint, Optional<Bearing>> known = new HashMap<>();

    FlankSampler(ToothFlank flank, GridArea area, Optional<MadeFlank> made) {
        this.flank = flank;
        this.area = area;
        this.made = made;
    }

    /** Shares of the face, closer where the flank needs it. */
    double[] sections() {
        return divided(
                MOST_STRIPS,
                (from, to) -> Arrays.stream(TRIED_LINES)
                        .map(up -> miss(place(from, up), place(to, up)))
                        .max()
                        .orElseThrow());
    }

    /** Shares of each section's span. */
    double[] rows() {
        return divided(
                MOST_ROWS,
                (from, to) -> Arrays.stream(TRIED_LINES)
                        .map(along -> miss(place(along, from), place(along, to)))
                        .max()
                        .orElseThrow());
    }

    Span span(double along) {
        return spans.computeIfAbsent(along, key -> {
            DoublePredicate isCut = up -> flank.ifCut(area.at(along, up)).isPresent();
            double seed =
                    Arrays.stream(SEEDS).filter(isCut).findFirst().orElseThrow(() -> missing(area.at(along, SEEDS[0])));
            return new Span(
                    isCut.test(0) ? 0 : Bisection.boundary(isCut, seed, 0, BORDER_HALVINGS) + OFF_BORDER,
                    isCut.test(1) ? 1 : Bisection.boundary(isCut, seed, 1, BORDER_HALVINGS) - OFF_BORDER);
        });
    }

    Bearing at(double along, double up) {
        AxialPoint place = place(along, up);
        return ifCut(place).orElseThrow(() -> missing(place));
    }

    private AxialPoint place(double along, double up) {
        Span span = span(along);
        return area.at(along, span.low + up * (span.high - span.low));
    }

    private Optional<Bearing> ifCut(AxialPoint place) {
        return known.computeIfAbsent(
                place,
                key -> flank.ifCut(place)
                        .map(point -> Bearing.of(place, point))
                        .map(nominal ->
                                made.map(extra -> extra.addedTo(nominal)).orElse(nominal)));
    }

    private ConvergenceException missing(AxialPoint place) {
        return new ConvergenceException(
                "the settings cut no " + flank.name() + " flank at " + place + "; check them against the blank");
    }

    /** A chord of a curved border may leave the flank, and then says nothing. */
    private double miss(AxialPoint from, AxialPoint to) {
        return ifCut(from.towards(to, 0.5))
                .flatMap(halfway -> ifCut(from).flatMap(start -> ifCut(to).map(end -> start.miss(halfway, end))))
                .orElse(0.0);
    }

    /** Halves the worst step until all are good, or there are enough. */
    private static double[] divided(int most, DoubleBinaryOperator miss) {
        PriorityQueue<Step> steps = new PriorityQueue<>(Comparator.comparingDouble((Step step) -> -step.miss));
        BiConsumer<Double, Double> add =
                (from, to) -> steps.add(new Step(from, to, to - from < NARROWEST ? 0 : miss.applyAsDouble(from, to)));
        for (int i = 0; i < FIRST_STEPS; i++) {
            add.accept((double) i / FIRST_STEPS, (i + 1.0) / FIRST_STEPS);
        }
        while (steps.size() < most && steps.element().miss > TOLERANCE_RAD) {
            Step worst = steps.remove();
            add.accept(worst.from, (worst.from + worst.to) / 2);
            add.accept((worst.from + worst.to) / 2, worst.to);
        }
        return DoubleStream.concat(DoubleStream.of(0), steps.stream().mapToDouble(Step::to))
                .sorted()
                .toArray();
    }
}
