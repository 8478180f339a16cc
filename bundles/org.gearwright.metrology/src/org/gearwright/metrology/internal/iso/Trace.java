package org.gearwright.metrology.internal.iso;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.january.dataset.DatasetFactory;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.InputException;

/**
 * Deviations along one line of a flank, in micrometres along the base tangent in the transverse plane. Positive is extra metal.
 * Positions are roll lengths or heights in millimetres, and rise. Immutable.
 */
public final class Trace {
    /** The Gaussian of ISO 16610-21, which passes half the amplitude at the cut-off. */
    private static final double WIDTH_PER_CUT_OFF = Math.sqrt(Math.log(2) / Math.PI);

    private final TracePlace place;
    private final DoubleDataset positions;
    private final DoubleDataset micrometres;

    /** Takes pairs of position and deviation, in any order. */
    public Trace(TracePlace place, List<double[]> samples) {
        List<double[]> sorted = samples.stream()
                .sorted(Comparator.comparingDouble(sample -> sample[0]))
                .toList();
        if (sorted.isEmpty()) {
            throw new InputException("the " + place + " has no points");
        }
        this.place = place;
        positions = DatasetFactory.createFromObject(
                DoubleDataset.class,
                sorted.stream().mapToDouble(sample -> sample[0]).toArray());
        micrometres = DatasetFactory.createFromObject(
                DoubleDataset.class,
                sorted.stream().mapToDouble(sample -> sample[1]).toArray());
    }

    public TracePlace place() {
        return place;
    }

    public int size() {
        return positions.getSize();
    }

    public double position(int index) {
        return positions.getAbs(index);
    }

    public double um(int index) {
        return micrometres.getAbs(index);
    }

    /** With an amount added, as a function of position. */
    public Trace plus(DoubleUnaryOperator addedUm) {
        return withValues(i -> um(i) + addedUm.applyAsDouble(position(i)));
    }

    /**
     * Gaussian low pass. Each value comes from a weighted straight line, which is the plain filter inside the trace and
     * leaves a slope unbent at its ends. A cut-off of zero changes nothing.
     */
    public Trace filtered(double cutOffMm) {
        if (cutOffMm == 0) {
            return this;
        }
        // The result is smooth, so a dense scan is filtered only every hundredth of the cut-off. That errs by under
        // 0.03 % of a
        // wave's amplitude, and keeps the time proportional to the points.
        double[] values = new double[size()];
        values[0] = smoothed(0, cutOffMm);
        int from = 0;
        for (int to = 1; to < size(); to++) {
            if (to == size() - 1 || position(to + 1) - position(from) > cutOffMm / 100) {
                values[to] = smoothed(to, cutOffMm);
                double slope = (values[to] - values[from]) / Math.max(1e-12, position(to) - position(from));
                for (int between = from + 1; between < to; between++) {
                    values[between] = values[from] + slope * (position(between) - position(from));
                }
                from = to;
            }
        }
        return withValues(i -> values[i]);
    }

    private double smoothed(int centre, double cutOff) {
        int first = centre;
        while (first > 0 && position(centre) - position(first - 1) < cutOff) {
            first--;
        }
        double[] moments = new double[5];
        for (int i = first; i < size() && position(i) - position(centre) < cutOff; i++) {
            double x = (position(i) - position(centre)) / (WIDTH_PER_CUT_OFF * cutOff);
            double weight =
                    Math.exp(-Math.PI * x * x) * (position(Math.min(i + 1, size() - 1)) - position(Math.max(i - 1, 0)));
            moments[0] += weight;
            moments[1] += weight * x;
            moments[2] += weight * x * x;
            moments[3] += weight * um(i);
            moments[4] += weight * x * um(i);
        }
        double determinant = moments[0] * moments[2] - moments[1] * moments[1];
        return determinant > 1e-12 * moments[0] * moments[0]
                ? (moments[3] * moments[2] - moments[4] * moments[1]) / determinant
                : um(centre);
    }

    private Trace withValues(IntToDoubleFunction value) {
        return new Trace(
                place,
                IntStream.range(0, size())
                        .mapToObj(i -> new double[] {position(i), value.applyAsDouble(i)})
                        .toList());
    }
}
