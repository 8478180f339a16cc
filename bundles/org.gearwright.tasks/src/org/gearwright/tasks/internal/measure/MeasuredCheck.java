package org.gearwright.tasks.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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
        return new DeviationCheck(shape, deviations, probeRadius).warnings();
    }

    private void requireSameUnit() {
        double ratio = DeviationCheck.median(perPoint(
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
        double typical = DeviationCheck.median(deviations);
        double[] misses = perPoint(i -> measured.get(i)
                .distanceTo(
                        nominal.get(i).offset(typical + probeRadius.orElse(0)).position()));
        List<GridIndex> far = IntStream.range(0, shape.size())
                .filter(i -> misses[i] > FAR_FRACTION * size)
                .mapToObj(shape::indexAt)
                .toList();
        double largest = Arrays.stream(misses).max().orElseThrow();
        if (!far.isEmpty() && largest > 20 * DeviationCheck.median(misses)) {
            throw new InputException(
                    Texts.listed(far) + (far.size() == 1 ? " lies" : " lie") + " up to " + Decimals.fixed(largest, 3)
                            + " mm from the nominal point; look for a false touch or a wrong digit");
        }
        if (!far.isEmpty() || Math.abs(typical) > FAR_OFFSET_FRACTION * size) {
            throw new InputException("the points lie up to " + Decimals.fixed(Math.max(largest, Math.abs(typical)), 3)
                    + " mm from the nominal grid, so they look to be from the other flank (or another part or grid)");
        }
    }

    private double[] perPoint(IntToDoubleFunction value) {
        return IntStream.range(0, shape.size()).mapToDouble(value).toArray();
    }
}
