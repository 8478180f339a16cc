package org.gearwright.envelope.internal.grid;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A full rectangle of sections and points. Numbering usually starts at 1, but some machines count on. */
public record GridShape(int firstSection, int sections, int firstPoint, int points) {
    public static final GridShape STANDARD = of(9, 5);
    public static final int LARGEST_SIDE = 200;

    public static GridShape of(int sections, int points) {
        return new GridShape(1, sections, 1, points);
    }

    /** Bilinear between the values at the positions. Section and point count from 0 here, and may have fractions. */
    public double between(double section, double point, IntToDoubleFunction valueAtPosition) {
        int i = Math.min(sections() - 2, (int) section);
        int j = Math.min(points() - 2, (int) point);
        IntToDoubleFunction inSection = first -> (j + 1 - point) * valueAtPosition.applyAsDouble(first + j)
                + (point - j) * valueAtPosition.applyAsDouble(first + j + 1);
        return (i + 1 - section) * inSection.applyAsDouble(i * points())
                + (section - i) * inSection.applyAsDouble((i + 1) * points());
    }

    public int size() {
        return sections * points;
    }

    /** Points are stored section by section. */
    public GridIndex indexAt(int position) {
        return new GridIndex(firstSection + position / points, firstPoint + position % points);
    }

    public int positionOf(GridIndex index) {
        return (index.section() - firstSection) * points + index.point() - firstPoint;
    }

    public boolean contains(GridIndex index) {
        return index.section() >= firstSection
                && index.section() < firstSection + sections
                && index.point() >= firstPoint
                && index.point() < firstPoint + points;
    }

    /** The position of the middle point, or of the nearest one towards toe and root. */
    public int centre() {
        return (sections - 1) / 2 * points + (points - 1) / 2;
    }

    public List<GridIndex> indices() {
        return IntStream.range(0, size()).mapToObj(this::indexAt).toList();
    }
}
