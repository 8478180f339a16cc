package org.gearwright.ui.internal.widgets;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.gearwright.report.internal.chart.Gallery;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Xy;

/** Plots over one x axis, one under another, with a common cursor that a click or a drag moves. They zoom together, along that axis. */
public final class PlotsCanvas extends ChartCanvas {
    private static final double LEAST_HEIGHT = 104;
    private static final double SHORTEST_SHARE = 1e-4;

    private List<Plot> plots = List.of();
    private OptionalDouble cursor = OptionalDouble.empty();
    private double fromShare;
    private double lengthShare = 1;

    /** {@code onPick} gets the value of x. */
    public PlotsCanvas(Composite parent, DoubleConsumer onPick) {
        super(parent);
        Listener pick = event -> {
            if (!plots.isEmpty()
                    && (event.type == SWT.MouseDown && event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0)) {
                onPick.accept(plots.get(alone().orElse(0))
                        .stretch(fromShare, fromShare + lengthShare)
                        .valueAt(event.x, plotWidth()));
            }
        };
        addListener(SWT.MouseDown, pick);
        addListener(SWT.MouseMove, pick);
    }

    public void show(List<Plot> next) {
        plots = next;
        if (next.isEmpty()) {
            resetZoom();
        }
        refresh();
    }

    public void moveCursor(OptionalDouble x) {
        cursor = x;
        refresh();
    }

    public OptionalDouble cursor() {
        return cursor;
    }

    @Override
    Gallery layOut(OptionalInt only, int width, int height) {
        List<Plot> shown = only.isPresent() ? List.of(plots.get(only.getAsInt())) : plots;
        double each = Math.max(shown.size() > 1 ? LEAST_HEIGHT : 0, (double) height / Math.max(1, shown.size()));
        return new Gallery(
                IntStream.range(0, shown.size())
                        .mapToObj(i -> new Gallery.Cell(
                                shown.get(i).drawStretch(width, each, cursor, fromShare, fromShare + lengthShare),
                                new Xy(0, i * each),
                                1))
                        .toList(),
                each * shown.size());
    }

    @Override
    int count() {
        return plots.size();
    }

    @Override
    void zoom(int cell, double factor, Xy about) {
        double next = Math.max(SHORTEST_SHARE, Math.min(1, lengthShare / factor));
        look(fromShare + (lengthShare - next) * Plot.shareAt(about.x(), plotWidth()), next);
    }

    @Override
    void pan(int cell, Xy by, boolean withLeftButton) {
        if (!withLeftButton) {
            look(
                    fromShare - lengthShare * (Plot.shareAt(by.x(), plotWidth()) - Plot.shareAt(0, plotWidth())),
                    lengthShare);
        }
    }

    @Override
    boolean isZoomed() {
        return lengthShare < 1;
    }

    @Override
    void resetZoom() {
        fromShare = 0;
        lengthShare = 1;
    }

    private double plotWidth() {
        return gallery().cells().get(0).width();
    }

    private void look(double from, double length) {
        lengthShare = length;
        fromShare = Math.max(0, Math.min(1 - length, from));
        refresh();
    }
}
