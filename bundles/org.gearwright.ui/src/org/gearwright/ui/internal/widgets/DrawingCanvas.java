package org.gearwright.ui.internal.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.gearwright.report.internal.chart.Gallery;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;

/** Shows drawings in rows, as large as they fit. Each can be enlarged within its own place. */
public final class DrawingCanvas extends ChartCanvas {
    private static final double MOST_ZOOM = 64;
    /** A page's points are smaller than a chart's units. */
    private static final double READABLE_PAGE = 1.2;

    private final int columns;
    private final boolean pages;
    private final Map<Integer, Lens> lenses = new HashMap<>();
    private List<Drawing> all = List.of();
    private List<String> lastTitles = List.of();

    /** So many drawings belong side by side. */
    public DrawingCanvas(Composite parent, int columns) {
        this(parent, columns, false);
    }

    private DrawingCanvas(Composite parent, int columns, boolean pages) {
        super(parent);
        this.columns = columns;
        this.pages = pages;
    }

    /** For a report's pages, which are shown as they print. */
    static DrawingCanvas ofPages(Composite parent) {
        return new DrawingCanvas(parent, 1, true);
    }

    /** The zoom stays for new drawings of the same things, so that a detail can be watched as it changes. */
    public void show(List<Drawing> next) {
        List<String> titles = next.stream()
                .map(drawing -> drawing.title().replaceAll("[\\d.+-]", ""))
                .toList();
        if (!next.isEmpty() && !titles.equals(lastTitles)) {
            lastTitles = titles;
            lenses.clear();
        }
        all = next;
        refresh();
    }

    /** Of all the drawings, also while one is shown alone. */
    List<String> titles() {
        return all.stream().map(Drawing::title).toList();
    }

    @Override
    Gallery layOut(OptionalInt only, int width, int height) {
        return Gallery.of(
                only.isPresent() ? List.of(all.get(only.getAsInt())) : all,
                columns,
                width,
                height,
                pages ? READABLE_PAGE : Gallery.READABLE);
    }

    @Override
    int count() {
        return all.size();
    }

    @Override
    Lens lensOf(int cell) {
        return lenses.getOrDefault(cell, Lens.NONE);
    }

    @Override
    void paint(GC gc, Gallery.Cell cell, Lens lens, Xy origin) {
        if (!pages) {
            super.paint(gc, cell, lens, origin);
            return;
        }
        double scale = cell.scale() * lens.zoom();
        try (ScreenPen pen = ScreenPen.asPrinted(gc)) {
            cell.drawing().paint(pen, scale, origin);
            gc.setForeground(ScreenPen.color(Colour.MUTED));
            gc.setLineWidth(1);
            gc.drawRectangle(
                    (int) origin.x(),
                    (int) origin.y(),
                    (int) (scale * cell.drawing().width()) - 1,
                    (int) (scale * cell.drawing().height()) - 1);
        }
    }

    @Override
    void zoom(int cell, double factor, Xy about) {
        Lens lens = lensOf(cell);
        double zoom = Math.max(1, Math.min(MOST_ZOOM, lens.zoom() * factor));
        look(cell, zoom, lens.shift().moved((lens.zoom() - zoom) * about.x(), (lens.zoom() - zoom) * about.y()));
    }

    @Override
    void pan(int cell, Xy by, boolean withLeftButton) {
        look(cell, lensOf(cell).zoom(), lensOf(cell).shift().moved(by.x(), by.y()));
    }

    @Override
    boolean isZoomed() {
        return lenses.values().stream().anyMatch(lens -> lens.zoom() > 1);
    }

    @Override
    void resetZoom() {
        lenses.clear();
    }

    /** The drawing cannot be moved out of its place. */
    private void look(int cell, double zoom, Xy shift) {
        Drawing drawing = gallery().cells().get(cell).drawing();
        lenses.put(
                cell,
                new Lens(
                        zoom,
                        new Xy(
                                Math.max((1 - zoom) * drawing.width(), Math.min(0, shift.x())),
                                Math.max((1 - zoom) * drawing.height(), Math.min(0, shift.y())))));
        redraw();
    }
}
