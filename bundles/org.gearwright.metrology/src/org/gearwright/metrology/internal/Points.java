package org.gearwright.metrology.internal;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.geometry.internal.Vec3;

/** Measured points in millimetres: one dataset, which geometry reads as a list without a copy. Immutable. */
public final class Points extends AbstractList<Vec3> implements RandomAccess {
    private final DoubleDataset rows;

    private Points(DoubleDataset rows) {
        this.rows = rows;
    }

    /** Takes the array over: x, y and z of one point after another. */
    public static Points of(double[] coordinates) {
        return new Points(Datasets.ofRows(coordinates, 3));
    }

    public static Points of(int count, IntFunction<Vec3> pointAt) {
        double[] coordinates = new double[3 * count];
        for (int i = 0; i < count; i++) {
            Vec3 point = pointAt.apply(i);
            coordinates[3 * i] = point.x();
            coordinates[3 * i + 1] = point.y();
            coordinates[3 * i + 2] = point.z();
        }
        return of(coordinates);
    }

    /** A copy, with a row of x, y and z for each point. */
    public DoubleDataset coordinates() {
        return rows.clone();
    }

    public Points minus(Vec3 origin) {
        return isEmpty() || origin.equals(Vec3.ZERO)
                ? this
                : new Points(coordinates().isubtract(Datasets.of(origin.x(), origin.y(), origin.z())));
    }

    @Override
    public Vec3 get(int index) {
        int x = 3 * Objects.checkIndex(index, size());
        return new Vec3(rows.getAbs(x), rows.getAbs(x + 1), rows.getAbs(x + 2));
    }

    @Override
    public int size() {
        return rows.getSize() / 3;
    }
}
