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
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * Refuses measured points that cannot be of the nominal flank, with the likeliest reason. Limits are fractions of the
 * grid's size: real errors stay under 1 % of it, and the other flank's grid misses by 8 % or more.
 */
final class MeasuredCheck {
    private static final double FAR_FRACTION = 0.04;
    private static final double FAR_OFFSET_FRACTION = 0.25;
    private static final double SMALLEST_BALL_RADIUS_MM = 0.22;
    private static final double EVEN_SPREAD_PER_OFFSET = 0.15;
    private static final double LEAST_SPIKE_MM = 0.03;
    private static final double SPIKE_PER_TYPICAL = 12;

    private final Grid<SurfacePoint> nominal;
    private final Grid<Vec3> measured;
    private final OptionalDouble probeRadius;
    private final GridShape shape;
    private final double[] deviations;

    MeasuredCheck(Grid<SurfacePoint> nominal, Grid<Vec3> measured, OptionalDouble probeRadius) {
        this.nominal = nominal;
        this.measured = measured;
        this.probeRadius = probeRadius;
        shape = nominal.shape();
        deviations = perPoint(i -> nominal.get(i).heightOf(measured.get(i)) - probeRadius.orElse(0));
    }

    /** The distance from the toe's root to the heel's tip. */
    static double diagonal(Grid<SurfacePoint> grid) {
        return grid.get(0)
                .position()
                .distanceTo(grid.get(grid.shape().size() - 1).position());
    }

    /** Throws for what is certainly wrong, and returns what is only doubtful. */
    List<String> warnings() {
        requireSameUnit();
        requireSameFlank();
        return Stream.concat(evenOffset().stream(), spike().stream()).toList();
    }

    private void requireSameUnit() {
        double ratio = median(perPoint(
                i -> measured.get(i).length() / nominal.get(i).position().length()));
        for (double factor : new double[] {LengthUnit.INCH.millimetres(), 10, 1000}) {
            if (Math.abs(ratio * factor - 1) < 0.15 || Math.abs(ratio / factor - 1) < 0.15) {
                throw new InputException("the points are " + Decimals.exact(factor) + " times too "
                        + (ratio < 1 ? "small" : "large")
                        + " for the nominal grid, so they look to be in the wrong unit"
                        + (factor == LengthUnit.INCH.millimetres() ? ": one file is in inches and the other in mm" : "")
                        + "; state each file's unit in its header, as in 'x [in]' or 'x [mm]'");
            }
        }
    }

    private void requireSameFlank() {
        double size = Math.max(diagonal(nominal), 1);
        double typical = median(deviations);
        double[] misses = perPoint(i -> measured.get(i)
                .distanceTo(
                        nominal.get(i).offset(typical + probeRadius.orElse(0)).position()));
        List<GridIndex> far = IntStream.range(0, shape.size())
                .filter(i -> misses[i] > FAR_FRACTION * size)
                .mapToObj(shape::indexAt)
                .toList();
        double largest = Arrays.stream(misses).max().orElseThrow();
        if (!far.isEmpty() && largest > 20 * median(misses)) {
            throw new InputException(
                    Texts.listed(far) + (far.size() == 1 ? " lies" : " lie") + " up to " + Decimals.fixed(largest, 3)
                            + " mm from the nominal point; look for a false touch or a wrong digit");
        }
        if (!far.isEmpty() || Math.abs(typical) > FAR_OFFSET_FRACTION * size) {
            throw new InputException("the points lie up to " + Decimals.fixed(Math.max(largest, Math.abs(typical)), 3)
                    + " mm from the nominal grid, so they look to be from the other flank (or another part or grid)");
        }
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
            throw new InputException(
                    finding
                            + ", so they look like ball centres; give the probe radius (--probe-radius), or 0 if they are surface points");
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

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
