package org.gearwright.tasks.internal.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.GridShape;

/**
 * Looks in a flank's deviations for a forgotten or wrong probe radius, and for a false touch.
 *
 * @param deviations in millimetres, after the probe's radius is taken off
 * @param probeRadius empty if the user has not said what the points are
 */
public record DeviationCheck(GridShape shape, double[] deviations, OptionalDouble probeRadius) {
    private static final double SMALLEST_BALL_RADIUS_MM = 0.22;
    private static final double EVEN_SPREAD_PER_OFFSET = 0.15;
    private static final double LEAST_SPIKE_MM = 0.03;
    private static final double SPIKE_PER_TYPICAL = 12;

    /** Throws for what is certainly wrong, and returns what is only doubtful. */
    public List<String> warnings() {
        return Stream.concat(evenOffset().stream(), spike().stream()).toList();
    }

    private Optional<String> evenOffset() {
        double offset = median(deviations);
        DoubleSummaryStatistics range = Arrays.stream(deviations).summaryStatistics();
        if (Math.abs(offset) < SMALLEST_BALL_RADIUS_MM
                || range.getMax() - range.getMin() > EVEN_SPREAD_PER_OFFSET * Math.abs(offset)) {
            return Optional.empty();
        }
        String finding = "every point is about " + Decimals.signed(offset, 2) + " mm off the flank";
        if (probeRadius.isEmpty() && offset > 0) {
            throw new InputException(finding + ", so they look like ball centres; give the probe radius ("
                    + Choice.PROBE_RADIUS.named() + "), or 0 if they are surface points");
        }
        return Optional.of(finding + "; check the probe radius");
    }

    /** Real flank errors are smooth, so a point far from the line through its lengthwise neighbours is suspect. */
    private Optional<String> spike() {
        if (shape.sections() < 5) {
            return Optional.empty();
        }
        int step = shape.points();
        double[] roughness = perPoint(i -> {
            int middle = i < step ? i + step : i >= shape.size() - step ? i - step : i;
            return Math.abs(deviations[middle - step] - 2 * deviations[middle] + deviations[middle + step]) / 2;
        });
        double typical = median(deviations);
        int worst = IntStream.range(0, shape.size())
                .boxed()
                .max(Comparator.<Integer>comparingDouble(i -> roughness[i])
                        .thenComparingDouble(i -> Math.abs(deviations[i] - typical)))
                .orElseThrow();
        return roughness[worst] < Math.max(LEAST_SPIKE_MM, SPIKE_PER_TYPICAL * median(roughness))
                ? Optional.empty()
                : Optional.of(shape.indexAt(worst) + " stands out from its neighbours, at "
                        + Decimals.signed(1000 * deviations[worst], 1)
                        + " µm; look for a false touch or a wrong digit");
    }

    private double[] perPoint(IntToDoubleFunction value) {
        return IntStream.range(0, shape.size()).mapToDouble(value).toArray();
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
