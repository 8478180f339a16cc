package org.gearwright.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;

/** Lays drawings out in rows at one scale. Rather than shrink them past reading, it grows taller than its window. */
public record Gallery(List<Cell> cells, double height) {
    /** At this scale a chart's smallest labels are 8 pixels high. */
    public static final double READABLE = 0.8;

    private static final double LARGEST = 1.5;
    private static final double STEP = 0.99;
    private static final double GAP = 6;

    /** A drawing's place in the gallery. */
    public record Cell(Drawing drawing, Xy corner, double scale) {
        public double width() {
            return scale * drawing.width();
        }

        public double height() {
            return scale * drawing.height();
        }

        public boolean holds(Xy place) {
            return place.x() >= corner.x()
                    && place.x() < corner.x() + width()
                    && place.y() >= corner.y()
                    && place.y() < corner.y() + height();
        }
    }

    /**
     * One drawing always fits the window.
     *
     * @param columns so many belong side by side, as before and after do; a wide window takes several such groups
     * @param leastScale is undercut only by a drawing that is wider than the window
     */
    public static Gallery of(List<Drawing> drawings, int columns, double width, double height, double leastScale) {
        double widest = drawings.stream().mapToDouble(Drawing::width).max().orElse(1);
        double tallest = drawings.stream().mapToDouble(Drawing::height).max().orElse(1);
        double largest = Math.min(LARGEST, width / widest);
        if (drawings.size() == 1) {
            return rows(drawings, 1, width, Math.min(largest, height / tallest));
        }
        double least = Math.min(largest, leastScale);
        for (double scale = largest; scale >= least; scale *= STEP) {
            Gallery tried = rows(drawings, columns, width, scale);
            if (tried.height <= height) {
                return tried;
            }
        }
        // It scrolls anyway, so the rows may as well fill the width, while one of them stays in sight.
        Gallery best = rows(drawings, columns, width, least);
        for (double scale = least / STEP; scale <= largest && scale * tallest <= height; scale /= STEP) {
            Gallery tried = rows(drawings, columns, width, scale);
            if (tried.rowCount() > best.rowCount()) {
                break;
            }
            best = tried;
        }
        return best;
    }

    private long rowCount() {
        return cells.stream().mapToDouble(cell -> cell.corner.y()).distinct().count();
    }

    private static Gallery rows(List<Drawing> drawings, int columns, double width, double scale) {
        List<Cell> cells = new ArrayList<>();
        double top = 0;
        for (int first = 0, count; first < drawings.size(); first += count) {
            count = 1;
            for (double used = drawings.get(first).width();
                    first + count < drawings.size()
                            && scale * (used + drawings.get(first + count).width()) <= width;
                    count++) {
                used += drawings.get(first + count).width();
            }
            count -= count > columns && first + count < drawings.size() ? count % columns : 0;
            List<Drawing> row = drawings.subList(first, first + count);
            double left =
                    (width - scale * row.stream().mapToDouble(Drawing::width).sum()) / 2;
            for (Drawing drawing : row) {
                cells.add(new Cell(drawing, new Xy(left, top), scale));
                left += scale * drawing.width();
            }
            top += GAP + scale * row.stream().mapToDouble(Drawing::height).max().orElse(0);
        }
        return new Gallery(cells, Math.max(0, top - GAP));
    }
}
