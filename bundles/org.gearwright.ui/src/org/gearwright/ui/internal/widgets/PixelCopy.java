package org.gearwright.ui.internal.widgets;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.gearwright.report.internal.drawing.Pixels;

/** Hands pixels that were drawn for a screen to it, one for one, whatever its zoom. */
record PixelCopy(Pixels pixels, Rectangle place) {
    private static final int ZOOM_STEP = 25;
    private static final int ROWS_PER_STRIP = 128;

    private int zoom() {
        return (int) Math.round(100.0 * pixels.width() / Math.max(1, place.width) / ZOOM_STEP) * ZOOM_STEP;
    }

    /** Asking for the monitors takes a millisecond, so the usual zoom does without. */
    boolean suits(Device device) {
        int zoom = zoom();
        return Math.abs(pixels.width() - place.width * zoom / 100.0) < 1
                && Math.abs(pixels.height() - place.height * zoom / 100.0) < 1
                && (zoom == 100
                        || device instanceof Display display
                                && Arrays.stream(display.getMonitors()).anyMatch(monitor -> monitor.getZoom() == zoom));
    }

    void paint(GC gc) {
        Device device = gc.getDevice();
        if (!SWT.getPlatform().equals("gtk") || zoom() % 100 != 0) {
            Image image = image(device, dataOf(pixels, 0, pixels.height()), place.height);
            gc.drawImage(image, place.x, place.y);
            image.dispose();
            return;
        }
        // On GTK, SWT converts an image pixel by pixel, so all cores share that.
        int times = zoom() / 100;
        List<Image> strips = IntStream.range(0, (place.height + ROWS_PER_STRIP - 1) / ROWS_PER_STRIP)
                .parallel()
                .mapToObj(i -> image(device, dataOf(pixels, times * i * ROWS_PER_STRIP, times * rowsOf(i)), rowsOf(i)))
                .toList();
        for (int i = 0; i < strips.size(); i++) {
            fill(gc, strips.get(i), place.y + i * ROWS_PER_STRIP, rowsOf(i));
            strips.get(i).dispose();
        }
    }

    private int rowsOf(int strip) {
        return Math.min(ROWS_PER_STRIP, place.height - strip * ROWS_PER_STRIP);
    }

    private Image image(Device device, ImageData data, int height) {
        ImageDataProvider atZoom = wanted -> wanted == zoom()
                ? data
                : data.scaledTo(Math.round(place.width * wanted / 100f), Math.round(height * wanted / 100f));
        return new Image(device, atZoom);
    }

    /** GTK's drawImage first reads every pixel back, only to learn the size. A pattern is spared that. */
    private void fill(GC gc, Image image, int top, int height) {
        Pattern pattern = new Pattern(gc.getDevice(), image);
        Transform transform = new Transform(gc.getDevice());
        gc.getTransform(transform);
        transform.translate(place.x, top);
        gc.setTransform(transform);
        gc.setBackgroundPattern(pattern);
        gc.fillRectangle(0, 0, place.width, height);
        gc.setBackgroundPattern(null);
        transform.translate(-place.x, -top);
        gc.setTransform(transform);
        transform.dispose();
        pattern.dispose();
    }

    static ImageData dataOf(Pixels pixels, int top, int rows) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * rows * pixels.width()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(pixels.rgb(), top * pixels.width(), rows * pixels.width());
        return new ImageData(pixels.width(), rows, 32, new PaletteData(0xff00, 0xff0000, 0xff000000), 4, bytes.array());
    }
}
