package org.gearwright.ui.internal.widgets;

import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;

/** Shows a drawing that is made for the canvas's own size, so that its text keeps its size. */
public class PaintedCanvas extends Canvas {
    private BiFunction<Integer, Integer, List<Drawing>> painter = (width, height) -> List.of();

    public PaintedCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setBackground(getDisplay().getSystemColor(SWT.COLOR_WHITE));
        addListener(SWT.Paint, event -> {
            try (ScreenPen pen = new ScreenPen(event.gc)) {
                double top = 0;
                for (Drawing drawing : drawings()) {
                    drawing.paint(pen, 1, new Xy(0, top));
                    top += drawing.height();
                }
            }
        });
        new ChartMenu(this, place -> drawings().stream().findFirst());
    }

    /** Takes the width and the height, and gives drawings to put one under another. */
    public final void setPainter(BiFunction<Integer, Integer, List<Drawing>> next) {
        painter = next;
        redraw();
    }

    public final List<Drawing> drawings() {
        return painter.apply(Math.max(100, getSize().x), Math.max(100, getSize().y));
    }
}
