package org.gearwright.ui.internal.widgets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.gearwright.report.internal.chart.Gallery;
import org.gearwright.report.internal.chart.Magnifier;
import org.gearwright.report.internal.chart.ReadOut;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;

/**
 * Charts on white that scroll when there is no room for them. The wheel zooms, or Ctrl and the wheel while it scrolls. A drag pans. A
 * double click undoes the zoom, or shows one chart alone. The nearest value is read out under the pointer.
 */
public abstract class ChartCanvas extends Canvas {
    static final String HELP =
            "On a chart, Ctrl+wheel zooms, and a right-drag moves. Double-click for one chart alone, or for all. Right-click to copy or save.";
    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final int SCROLL_PER_NOTCH = 60;
    private static final double REACH = 24;
    private static final int PADDING = 5;
    /** A bar has no size before it is first shown. */
    private static final int LEAST_BAR = 16;

    /** How a drawing is enlarged within its cell. The shift is in the drawing's units. */
    record Lens(double zoom, Xy shift) {
        static final Lens NONE = new Lens(1, new Xy(0, 0));
    }

    private final ScrollBar bar;
    private Optional<Gallery> laidOut = Optional.empty();
    private Optional<Xy> pointer = Optional.empty();
    private List<String> readOut = List.of();
    private OptionalInt alone = OptionalInt.empty();
    private Runnable onAlone = () -> {};

    ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
        bar = getVerticalBar();
        bar.setVisible(false);
        bar.addListener(SWT.Selection, event -> redraw());
        // A bar that hides would not tell that there are more charts.
        setScrollbarsMode(SWT.NONE);
        addListener(SWT.MouseEnter, this::move);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> refresh());
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseExit, event -> point(Optional.empty()));
        addListener(SWT.MouseVerticalWheel, this::roll);
        addListener(SWT.MouseDoubleClick, event -> {
            if (isZoomed()) {
                fit();
            } else {
                showAlone(alone.isPresent() ? OptionalInt.empty() : cellAt(new Xy(event.x, event.y)));
                onAlone.run();
            }
        });
        ChartMenu menu = new ChartMenu(
                this,
                place -> cellAt(place).stream()
                        .mapToObj(i -> gallery().cells().get(i).drawing())
                        .findAny());
        menu.add("&Fit", chart -> fit());
    }

    /** The charts in a window of this size, or just the one with this index. */
    abstract Gallery layOut(OptionalInt only, int width, int height);

    abstract int count();

    /** About a place in the cell's drawing. */
    abstract void zoom(int cell, double factor, Xy about);

    /** By so many of the drawing's units. */
    abstract void pan(int cell, Xy by, boolean withLeftButton);

    abstract boolean isZoomed();

    abstract void resetZoom();

    Lens lensOf(int cell) {
        return Lens.NONE;
    }

    void paint(GC gc, Gallery.Cell cell, Lens lens, Xy origin) {
        try (ScreenPen pen = new ScreenPen(gc)) {
            cell.drawing().paint(new Magnifier(pen, lens.zoom), cell.scale() * lens.zoom, origin);
        }
    }

    /** What is shown. */
    public final List<Drawing> drawings() {
        return gallery().cells().stream().map(Gallery.Cell::drawing).toList();
    }

    /** The lines that are read out under the pointer. */
    public final List<String> readOut() {
        return readOut;
    }

    /** Where a place of one of the shown drawings lies on the canvas. */
    public final Xy placeOf(int cell, Xy inDrawing) {
        Gallery.Cell shown = gallery().cells().get(cell);
        Lens lens = lensOf(cell);
        return shown.corner()
                .moved(
                        shown.scale() * (lens.shift.x() + lens.zoom * inDrawing.x()),
                        shown.scale() * (lens.shift.y() + lens.zoom * inDrawing.y()) - scrolled());
    }

    public final OptionalInt alone() {
        return alone.stream().filter(index -> index < count()).findAny();
    }

    public final void showAlone(OptionalInt index) {
        alone = index;
        fit();
    }

    /** Hears when the user singles a chart out, or goes back to all. */
    final void onAlone(Runnable listener) {
        onAlone = listener;
    }

    final void refresh() {
        laidOut = Optional.empty();
        int height = (int) gallery().height();
        int window = Math.max(1, getClientArea().height);
        bar.setValues(
                Math.min(bar.getSelection(), Math.max(0, height - window)),
                0,
                Math.max(1, height),
                window,
                SCROLL_PER_NOTCH,
                window);
        bar.setVisible(height > window + 1);
        redraw();
    }

    final Gallery gallery() {
        if (laidOut.isEmpty()) {
            // The bar's room is kept free either way, or showing it would change the layout that asked for it.
            int width = getSize().x - (count() > 1 && alone().isEmpty() ? Math.max(LEAST_BAR, bar.getSize().x) : 0);
            laidOut = Optional.of(layOut(alone(), Math.max(100, width), Math.max(100, getSize().y)));
        }
        return laidOut.get();
    }

    final OptionalInt cellAt(Xy place) {
        List<Gallery.Cell> cells = gallery().cells();
        return IntStream.range(0, cells.size())
                .filter(i -> cells.size() == 1 || cells.get(i).holds(place.moved(0, scrolled())))
                .findFirst();
    }

    private void fit() {
        resetZoom();
        refresh();
    }

    private int scrolled() {
        return bar.getVisible() ? bar.getSelection() : 0;
    }

    private Xy inDrawing(int cell, Xy place) {
        Xy origin = placeOf(cell, new Xy(0, 0));
        double scale = gallery().cells().get(cell).scale() * lensOf(cell).zoom;
        return new Xy((place.x() - origin.x()) / scale, (place.y() - origin.y()) / scale);
    }

    private void roll(Event event) {
        event.doit = false;
        Xy place = new Xy(event.x, event.y);
        if (bar.getVisible() && (event.stateMask & SWT.MOD1) == 0) {
            bar.setSelection(bar.getSelection() - SCROLL_PER_NOTCH * Integer.signum(event.count));
        } else {
            cellAt(place)
                    .ifPresent(cell ->
                            zoom(cell, Math.pow(ZOOM_PER_NOTCH, Integer.signum(event.count)), inDrawing(cell, place)));
        }
        redraw();
    }

    private void move(Event event) {
        Xy place = new Xy(event.x, event.y);
        if ((event.stateMask & SWT.BUTTON_MASK) != 0) {
            pointer.ifPresent(last -> cellAt(last).ifPresent(cell -> {
                double scale = gallery().cells().get(cell).scale();
                pan(
                        cell,
                        new Xy((place.x() - last.x()) / scale, (place.y() - last.y()) / scale),
                        (event.stateMask & SWT.BUTTON1) != 0);
            }));
        }
        point(Optional.of(place));
    }

    private void point(Optional<Xy> place) {
        pointer = place;
        List<String> next = reading().map(found -> found.getValue().lines()).orElse(List.of());
        if (!next.equals(readOut)) {
            readOut = next;

            redraw();
        }
    }

    /** With its cell. */
    private Optional<Map.Entry<Integer, ReadOut>> reading() {
        return pointer.flatMap(place -> cellAt(place).stream().boxed().findAny().flatMap(cell -> {
            Gallery.Cell shown = gallery().cells().get(cell);
            return ReadOut.near(shown.drawing(), inDrawing(cell, place), REACH / (shown.scale() * lensOf(cell).zoom))
                    .map(found -> Map.entry(cell, found));
        }));
    }

    private void paint(GC gc) {
        Rectangle damaged = gc.getClipping();
        gc.setBackground(ScreenPen.color(Colour.WHITE));
        gc.fillRectangle(damaged);
        List<Gallery.Cell> cells = gallery().cells();
        for (int i = 0; i < cells.size(); i++) {
            Gallery.Cell cell = cells.get(i);
            Rectangle area = cells.size() == 1
                    ? damaged
                    : damaged.intersection(new Rectangle(
                            (int) cell.corner().x(),
                            (int) cell.corner().y() - scrolled(),
                            (int) cell.width() + 1,
                            (int) cell.height() + 1));
            if (!area.isEmpty()) {
                gc.setClipping(area);
                paint(gc, cell, lensOf(i), placeOf(i, new Xy(0, 0)));
            }
        }
        gc.setClipping(damaged);
        reading()
                .ifPresent(found -> paintReadOut(
                        gc,
                        placeOf(found.getKey(), found.getValue().place()),
                        String.join("\n", found.getValue().lines())));
    }

    private void paintReadOut(GC gc, Xy place, String text) {
        int x = (int) Math.round(place.x());
        int y = (int) Math.round(place.y());
        gc.setFont(getFont());
        Point size = gc.textExtent(text, SWT.DRAW_DELIMITER);
        int width = size.x + 2 * PADDING;
        int height = size.y + 2 * PADDING;
        int left = Math.max(0, x + 12 + width < getClientArea().width ? x + 12 : x - 12 - width);
        int top = y - 10 - height > 0 ? y - 10 - height : y + 10;
        gc.setLineWidth(1);
        gc.setForeground(ScreenPen.color(Colour.INK));
        gc.setBackground(ScreenPen.color(Colour.WHITE));
        gc.drawOval(x - 4, y - 4, 8, 8);
        gc.fillRectangle(left, top, width, height);
        gc.drawRectangle(left, top, width, height);
        gc.drawText(text, left + PADDING, top + PADDING, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
    }
}
