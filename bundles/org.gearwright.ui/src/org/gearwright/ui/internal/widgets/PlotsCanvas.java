package org.gearwright.ui.internal.widgets;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.gearwright.report.internal.chart.Plot;

/** Plots over one x axis, one under another, with a common cursor that a click or a drag moves. */
public final class PlotsCanvas extends PaintedCanvas {
    private List<Plot> plots = List.of();
    private OptionalDouble cursor = OptionalDouble.empty();

    /** {@code onPick} gets the value of x. */
    public PlotsCanvas(Composite parent, DoubleConsumer onPick) {
        super(parent);
        setPainter((width, height) -> plots.stream()
                .map(plot -> plot.draw(width, (double) height / plots.size(), cursor))
                .toList());
        Listener pick = event -> {
            if (!plots.isEmpty() && (event.type == SWT.MouseDown || (event.stateMask & SWT.BUTTON1) != 0)) {
                onPick.accept(plots.get(0).valueAt(event.x, getSize().x));
            }
        };
        addListener(SWT.MouseDown, pick);
        addListener(SWT.MouseMove, pick);
    }

    public void show(List<Plot> next) {
        plots = next;
        redraw();
    }

    public void moveCursor(OptionalDouble x) {
        cursor = x;
        redraw();
    }

    public OptionalDouble cursor() {
        return cursor;
    }
}
