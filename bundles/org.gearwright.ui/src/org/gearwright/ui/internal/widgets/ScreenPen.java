package org.gearwright.ui.internal.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Pen;
import org.gearwright.report.internal.drawing.Xy;

/** Paints drawings on the screen. Lives for one paint event. */
public final class ScreenPen implements Pen, AutoCloseable {
    private static final double POINTS_PER_INCH = 72;

    private final GC gc;
    private final Map<FontData, Font> fonts = new HashMap<>();

    public ScreenPen(GC gc) {
        this.gc = gc;
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
    }

    public static Color color(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    @Override
    public void line(Drawing.Line line) {
        gc.setForeground(color(line.colour()));
        gc.setLineAttributes(new LineAttributes((float) line.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND));
        trace(line.points(), gc::drawPath);
    }

    @Override
    public void area(Drawing.Area area) {
        gc.setBackground(color(area.colour()));
        trace(area.points(), gc::fillPath);
    }

    @Override
    public void label(Drawing.Label label) {
        Device device = gc.getDevice();
        int points = (int) Math.max(1, Math.round(label.size() * POINTS_PER_INCH / device.getDPI().y));
        FontData face = new FontData(
                device.getSystemFont().getFontData()[0].getName(), points, label.bold() ? SWT.BOLD : SWT.NORMAL);
        gc.setFont(fonts.computeIfAbsent(face, data -> new Font(device, data)));
        gc.setForeground(color(label.colour()));
        double left = label.at().x() - label.anchor().fraction() * gc.stringExtent(label.text()).x;
        gc.drawString(
                label.text(),
                (int) Math.round(left),
                (int) Math.round(label.at().y()) - gc.getFontMetrics().getAscent(),
                true);
    }

    @Override
    public void close() {
        gc.setFont(null);
        fonts.values().forEach(Font::dispose);
    }

    private void trace(List<Xy> points, Consumer<Path> paint) {
        Path path = new Path(gc.getDevice());
        try {
            path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
            points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
            paint.accept(path);
        } finally {
            path.dispose();
        }
    }
}
