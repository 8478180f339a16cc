package org.gearwright.ui.internal.widgets;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Pen;
import org.gearwright.report.internal.drawing.Pixels;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.font.Typefaces;

/** Paints drawings on the screen. Lives for one paint event. */
public final class ScreenPen implements Pen, AutoCloseable {
    private static final double POINTS_PER_INCH = 72;

    private static final int SCALED_FROM_POINTS = 48;
    /** Charts leave room for text of this width. Systems without it have one that is as wide. */
    private static final String FACE = "Arial";

    private final GC gc;
    private final Map<FontData, Font> fonts = new HashMap<>();

    private boolean printed;

    public ScreenPen(GC gc) {
        this.gc = gc;
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
    }

    /** Sets text at its exact size, and as wide as in the PDF. */
    public static ScreenPen asPrinted(GC gc) {
        ScreenPen pen = new ScreenPen(gc);
        pen.printed = true;
        return pen;
    }

    /** The drawing on white, with so many pixels for each of its units. */
    static ImageData pixelsOf(Drawing drawing, double scale, Function<GC, ScreenPen> penFor) {
        Image image =
                new Image(Display.getCurrent(), (int) (scale * drawing.width()), (int) (scale * drawing.height()));
        GC gc = new GC(image);
        try (ScreenPen pen = penFor.apply(gc)) {
            gc.setBackground(color(Colour.WHITE));
            gc.fillRectangle(image.getBounds());
            drawing.paint(pen, scale, new Xy(0, 0));
        }
        gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels;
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
        double exactPoints = label.size() * POINTS_PER_INCH / device.getDPI().y;
        int points = printed ? SCALED_FROM_POINTS : (int) Math.max(1, Math.round(exactPoints));
        FontData face = new FontData(FACE, points, label.bold() ? SWT.BOLD : SWT.NORMAL);
        gc.setFont(fonts.computeIfAbsent(face, data -> new Font(device, data)));
        gc.setForeground(color(label.colour()));
        if (printed) {
            if (!label.text().isEmpty()) {
                drawScaled(label, (float) (exactPoints / points));
            }
            return;
        }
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

    @Override
    public void picture(Drawing.Picture picture) {
        Rectangle place = new Rectangle(
                (int) picture.corner().x(), (int) picture.corner().y(), (int) picture.width(), (int) picture.height());
        if (picture.raster() instanceof Pixels pixels && new PixelCopy(pixels, place).suits(gc.getDevice())) {
            new PixelCopy(pixels, place).paint(gc);
            return;
        }
        ImageData data = picture.raster() instanceof Pixels pixels
                ? PixelCopy.dataOf(pixels, 0, pixels.height())
                : new ImageData(
                        new ByteArrayInputStream(picture.raster().encoded().file()));
        Image image = new Image(gc.getDevice(), data);
        gc.drawImage(image, 0, 0, data.width, data.height, place.x, place.y, place.width, place.height);
        image.dispose();
    }

    private void drawScaled(Drawing.Label label, float scale) {
        int width = Math.max(1, gc.stringExtent(label.text()).x);
        float across = (float) (Typefaces.width(label.text(), label.size()) / width);
        int left = (int) Math.round(-label.anchor().fraction() * width);
        int top = -gc.getFontMetrics().getAscent();
        Transform transform = new Transform(
                gc.getDevice(), across, 0, 0, scale, (float) label.at().x(), (float)
                        label.at().y());
        gc.setTransform(transform);
        gc.drawString(label.text(), left, top, true);
        gc.setTransform(null);
        transform.dispose();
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
