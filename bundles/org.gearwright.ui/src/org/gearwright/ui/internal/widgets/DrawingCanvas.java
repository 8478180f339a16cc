package org.gearwright.ui.internal.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;

/** Shows drawings in rows, as large as they fit. */
public final class DrawingCanvas extends Canvas {
    private static final double LARGEST_SCALE = 1.5;

    private final int columns;
    private List<Drawing> drawings = List.of();

    public DrawingCanvas(Composite parent, int columns) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.columns = columns;
        setBackground(getDisplay().getSystemColor(SWT.COLOR_WHITE));
        addListener(SWT.Paint, event -> paint(event.gc));
    }

    public void show(List<Drawing> next) {
        drawings = next;
        redraw();
    }

    public List<Drawing> drawings() {
        return drawings;
    }

    private void paint(GC gc) {
        int rows = (drawings.size() + columns - 1) / columns;
        double width = drawings.stream().mapToDouble(Drawing::width).max().orElse(1);
        double height = drawings.stream().mapToDouble(Drawing::height).max().orElse(1);
        Rectangle area = getClientArea();
        double scale = Math.min(LARGEST_SCALE, Math.min(area.width / (columns * width), area.height / (rows * height)));
        try (ScreenPen pen = new ScreenPen(gc)) {
            for (int i = 0; i < drawings.size(); i++) {
                drawings.get(i).paint(pen, scale, new Xy(i % columns * width * scale, i / columns * height * scale));
            }
        }
    }
}
