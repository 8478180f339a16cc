package org.gearwright.report.internal.shading;

/**
 * How finely a picture is drawn.
 *
 * @param density pixels each way for one unit of the drawing
 * @param smooth whether each pixel is the mean of four
 */
public record Grain(double density, boolean smooth) {
    public static final Grain MOVING = new Grain(1, false);
    public static final Grain STILL = new Grain(1, true);
    public static final Grain PRINTED = new Grain(2, true);

    /** The screen's own pixels. Those of a dense one are too small to gain by smoothing. */
    public static Grain onScreen(int zoomPercent, boolean moving) {
        return new Grain(Math.max(1, zoomPercent / 100.0), !moving && zoomPercent < 200);
    }

    int samples() {
        return smooth ? 2 : 1;
    }
}
