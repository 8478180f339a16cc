package org.gearwright.ui.internal.widgets;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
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
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Pattern;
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

    private static final int ZOOM_STEP = 25;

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
        ImageData data = picture.raster() instanceof Pixels pixels
                ? dataOf(pixels)
                : new ImageData(
                        new ByteArrayInputStream(picture.raster().encoded().file()));
        Rectangle place = new Rectangle(
                (int) picture.corner().x(), (int) picture.corner().y(), (int) picture.width(), (int) picture.height());
        int zoom = (int) Math.round(100.0 * data.width / Math.max(1, place.width) / ZOOM_STEP) * ZOOM_STEP;
        if (picture.raster() instanceof Pixels
                && isScreens(zoom)
                && Math.abs(data.width - place.width * zoom / 100.0) < 1) {
            copy(data, zoom, place);
        } else {
            Image image = new Image(gc.getDevice(), data);
            gc.drawImage(image, 0, 0, data.width, data.height, place.x, place.y, place.width, place.height);
            image.dispose();
        }
    }

    private boolean isScreens(int zoom) {
        return gc.getDevice() instanceof Display display
                && Arrays.stream(display.getMonitors()).anyMatch(monitor -> monitor.getZoom() == zoom);
    }

    /** Pixel for pixel, where the picture was drawn for a screen of this zoom. */
    private void copy(ImageData data, int zoom, Rectangle place) {
        ImageDataProvider atZoom = wanted -> wanted == zoom
                ? data
                : data.scaledTo(Math.round(place.width * wanted / 100f), Math.round(place.height * wanted / 100f));
        Image image = new Image(gc.getDevice(), atZoom);
        if (SWT.getPlatform().equals("gtk")) {
            // There drawImage first reads every pixel back, only to learn the size. A pattern is spared that.
            Pattern pattern = new Pattern(gc.getDevice(), image);
            Transform transform = new Transform(gc.getDevice());
            gc.getTransform(transform);
            transform.translate(place.x, place.y);
            gc.setTransform(transform);
            gc.setBackgroundPattern(pattern);
            gc.fillRectangle(0, 0, place.width, place.height);
            gc.setBackgroundPattern(null);
            transform.translate(-place.x, -place.y);
            gc.setTransform(transform);
            transform.dispose();
            pattern.dispose();
        } else {
            gc.drawImage(image, place.x, place.y);
        }
        image.dispose();
    }

    private static ImageData dataOf(Pixels pixels) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.rgb().length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(pixels.rgb());
        return new ImageData(
                pixels.width(), pixels.height(), 32, new PaletteData(0xff00, 0xff0000, 0xff000000), 4, bytes.array());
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
