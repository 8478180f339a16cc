package org.gearwright.metrology.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.january.dataset.DatasetFactory;
import org.eclipse.january.dataset.DoubleDataset;
import org.eclipse.january.dataset.Slice;

/**
 * Ways into and out of January's datasets, which hold measured data.
 *
 * <p>A dataset can be changed, and even its statistics write to a cache in it. So a value keeps its own, and hands out
 * copies. Do arithmetic in place on those: January's {@code Maths} is a very large class for a command to load.
 */
public final class Datasets {
    private Datasets() {}

    /** Takes the array over. */
    public static DoubleDataset of(double... values) {
        return DatasetFactory.createFromObject(DoubleDataset.class, values, values.length);
    }

    public static DoubleDataset of(int count, IntToDoubleFunction value) {
        return of(IntStream.range(0, count).mapToDouble(value).toArray());
    }

    /** Takes the array over, as one row after another. */
    public static DoubleDataset ofRows(double[] values, int width) {
        return DatasetFactory.createFromObject(DoubleDataset.class, values, values.length / width, width);
    }

    /** 1, 2, 3 and so on. */
    public static DoubleDataset numbers(int count) {
        return of(count, i -> i + 1);
    }

    public static DoubleDataset column(DoubleDataset rows, int index) {
        return (DoubleDataset)
                rows.getSlice(new Slice(), new Slice(index, index + 1)).flatten();
    }

    /** Row by row, also of a view. */
    public static DoubleStream stream(DoubleDataset values) {
        return Arrays.stream(values.clone().getData());
    }

    /** The largest value of either sign, as a magnitude. */
    public static double largestSize(DoubleDataset values) {
        return Math.max(
                Math.abs(values.max().doubleValue()), Math.abs(values.min().doubleValue()));
    }

    public static double mean(DoubleDataset values) {
        return ((Number) values.mean()).doubleValue();
    }
}
