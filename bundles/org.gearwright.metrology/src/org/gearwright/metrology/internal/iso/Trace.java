package org.gearwright.metrology.internal.iso;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.january.dataset.DatasetUtils;
import org.eclipse.january.dataset.DoubleDataset;
import org.eclipse.january.dataset.Slice;
import org.gearwright.base.internal.InputException;
import org.gearwright.metrology.internal.Datasets;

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

    private Trace(TracePlace place, DoubleDataset positions, DoubleDataset micrometres) {
        this.place = place;
        this.positions = positions;
        this.micrometres = micrometres;
    }

    /** Takes a deviation for each position, in any order. */
    public static Trace of(TracePlace place, DoubleDataset positions, DoubleDataset um) {
        if (positions.getSize() == 0) {
            throw new InputException("the " + place + " has no points");
        }
        int[] rising = IntStream.range(0, positions.getSize())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> positions.get(i.intValue())))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Trace(place, DatasetUtils.take(positions, rising, 0), DatasetUtils.take(um, rising, 0));
    }

    /** A profile runs along the points' roll, and a helix along their height. */
    public static Trace through(TracePlace place, List<ProbedPoint> points) {
        boolean profile = place.kind() == TraceKind.PROFILE;
        return of(
                place,
                Datasets.of(
                        points.size(),
                        i -> profile ? points.get(i).roll() : points.get(i).z()),
                Datasets.of(points.size(), i -> points.get(i).um()));
    }

    public TracePlace place() {
        return place;
    }

    public int size() {
        return positions.getSize();
    }

    /** A copy. */
    public DoubleDataset positions() {
        return positions.clone();
    }

    public double position(int index) {
        return positions.getAbs(index);
    }

    /** A copy. */
    public DoubleDataset um() {
        return micrometres.clone();
    }

    public double um(int index) {
        return micrometres.getAbs(index);
    }

    /** Empty if no point lies in the span. */
    public Optional<Trace> within(Span span) {
        IntSummaryStatistics inside = IntStream.range(0, size())
                .filter(i -> span.contains(position(i)))
                .summaryStatistics();
        if (inside.getCount() == 0) {
            return Optional.empty();
        }
        Slice part = new Slice(inside.getMin(), inside.getMax() + 1);
        return Optional.of(
                new Trace(place, (DoubleDataset) positions.getSlice(part), (DoubleDataset) micrometres.getSlice(part)));
    }

    /** With an amount added, as a function of position. */
    public Trace plus(DoubleUnaryOperator addedUm) {
        return new Trace(place, positions, Datasets.of(size(), i -> um(i) + addedUm.applyAsDouble(position(i))));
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
        // 0.03 % of a wave's amplitude, and keeps the time proportional to the points.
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
        return new Trace(place, positions, Datasets.of(values));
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
}
