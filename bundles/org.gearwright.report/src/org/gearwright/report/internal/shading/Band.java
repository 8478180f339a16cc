package org.gearwright.report.internal.shading;

import java.util.stream.IntStream;
import org.gearwright.report.internal.drawing.Colour;

/**
 * Some rows of a picture with a depth buffer, which one thread fills. Triangles are filled row by row, as those of a gear are long and
 * thin. A pixel belongs to the triangle that holds its centre, so neighbours leave no gap and blend no pixel twice.
 */
final class Band {
    private static final int LEVELS = 256;
    private static final float BRIGHTEST = 1.28f;

    /** In pixels: an edge lies in the faces that it bounds, and must win against them. */
    private static final float LINE_LEAD = 1.5f;

    private final int[] rgb;
    private final float[] nearest;
    private final int width;
    private final int top;
    private final int bottom;
    private final ColourScale scale;

    /** The triangle in hand: where it is anchored, and its nearness, brightness and value there, with their rates across and down. */
    private float anchorX;

    private float anchorY;
    private final float[] planes = new float[9];
    private float valueAtLastPixel = Float.NaN;

    /** From the row {@code top} to the one before {@code bottom}. */
    Band(int[] rgb, float[] nearest, int width, int top, int bottom, ColourScale scale) {
        this.rgb = rgb;
        this.nearest = nearest;
        this.width = width;
        this.top = top;
        this.bottom = bottom;
        this.scale = scale;
    }

    /** NaN if the pixel that was last drawn is of a body without values. */
    float valueAtLastPixel() {
        return valueAtLastPixel;
    }

    /** Each of the body's colours at each brightness. */
    static int[] palette(Body body, ColourScale scale) {
        return IntStream.range(0, body.isPainted() ? ColourScale.SHADES : 1)
                .mapToObj(shade -> body.isPainted() ? scale.colour(shade) : body.colour())
                .flatMapToInt(colour -> IntStream.range(0, LEVELS)
                        .map(level -> colour.times(level * BRIGHTEST / LEVELS).rgb()))
                .toArray();
    }

    void fill(Projected shown, int[] palette) {
        int[] corners = shown.body.facets().corners();
        float[] x = shown.x;
        float[] y = shown.y;
        for (int corner = 0; corner < corners.length; corner += 3) {
            int a = corners[corner];
            int b = corners[corner + 1];
            int c = corners[corner + 2];
            float area = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
            // Rows count downwards, so a face towards the eye has a negative area.
            if (area < 0) {
                int high = y[a] < y[b] ? y[a] < y[c] ? a : c : y[b] < y[c] ? b : c;
                int low = y[a] < y[b] ? y[b] < y[c] ? c : b : y[a] < y[c] ? c : a;
                int first = Math.max(top, firstCentreFrom(y[high]));
                int end = Math.min(bottom, firstCentreFrom(y[low]));
                if (first < end) {
                    setPlanes(shown, corner, area);
                    rows(shown, high, a + b + c - high - low, low, first, end, palette);
                }
            }
        }
    }

    private static int firstCentreFrom(float place) {
        return (int) Math.ceil(place - 0.5f);
    }

    private void setPlanes(Projected shown, int corner, float area) {
        int[] corners = shown.body.facets().corners();
        int a = corners[corner];
        int b = corners[corner + 1];
        int c = corners[corner + 2];
        anchorX = shown.x[a];
        anchorY = shown.y[a];
        float bx = (shown.x[b] - anchorX) / area;
        float by = (shown.y[b] - anchorY) / area;
        float cx = (shown.x[c] - anchorX) / area;
        float cy = (shown.y[c] - anchorY) / area;
        float[] values = shown.body.values();
        for (int k = 0; k < (values.length > 0 ? 3 : 2); k++) {
            float atA = k == 0 ? shown.near[a] : k == 1 ? shown.brightnessAt(corner) : values[a];
            float toB = (k == 0 ? shown.near[b] : k == 1 ? shown.brightnessAt(corner + 1) : values[b]) - atA;
            float toC = (k == 0 ? shown.near[c] : k == 1 ? shown.brightnessAt(corner + 2) : values[c]) - atA;
            planes[3 * k] = atA;
            planes[3 * k + 1] = toB * cy - toC * by;
            planes[3 * k + 2] = toC * bx - toB * cx;
        }
    }

    private void rows(Projected shown, int high, int middle, int low, int first, int end, int[] palette) {
        float[] x = shown.x;
        float[] y = shown.y;
        float longSlope = (x[low] - x[high]) / (y[low] - y[high]);
        float upperSlope = (x[middle] - x[high]) / (y[middle] - y[high]);
        float lowerSlope = (x[low] - x[middle]) / (y[low] - y[middle]);
        for (int row = first; row < end; row++) {
            float centre = row + 0.5f;
            float one = x[high] + (centre - y[high]) * longSlope;
            float other = centre < y[middle]
                    ? x[high] + (centre - y[high]) * upperSlope
                    : x[middle] + (centre - y[middle]) * lowerSlope;
            int from = Math.max(0, firstCentreFrom(one < other ? one : other));
            int to = Math.min(width, firstCentreFrom(one < other ? other : one));
            if (from < to) {
                span(shown.body, row, from, to, palette);
            }
        }
    }

    private void span(Body body, int row, int from, int to, int[] palette) {
        float down = row + 0.5f - anchorY;
        float nearAtAnchor = planes[0] + down * planes[2];
        float litAtAnchor = planes[3] + down * planes[5];
        boolean painted = body.isPainted();
        int opacity = (int) (LEVELS * body.opacity());
        for (int column = from; column < to; column++) {
            float across = column + 0.5f - anchorX;
            float near = nearAtAnchor + across * planes[1];
            int pixel = row * width + column;
            if (near > nearest[pixel]) {
                int level = Math.max(0, Math.min(LEVELS - 1, (int)
                        ((litAtAnchor + across * planes[4]) * (LEVELS / BRIGHTEST))));
                valueAtLastPixel = painted ? planes[6] + across * planes[7] + down * planes[8] : Float.NaN;
                int colour = palette[painted ? scale.shadeOf(valueAtLastPixel) * LEVELS + level : level];
                if (opacity == LEVELS) {
                    nearest[pixel] = near;
                    rgb[pixel] = colour;
                } else {
                    rgb[pixel] = mixed(rgb[pixel], colour, opacity);
                }
            }
        }
    }

    /** The share is in 256ths. */
    private static int mixed(int under, int over, int share) {
        int redAndBlue = ((under & 0xff00ff) * (LEVELS - share) + (over & 0xff00ff) * share) >>> 8;
        int green = ((under & 0xff00) * (LEVELS - share) + (over & 0xff00) * share) >>> 8;
        return redAndBlue & 0xff00ff | green & 0xff00;
    }

    void outline(Projected shown, int times) {
        int[] edges = shown.body.facets().edges();
        int colour = shown.body
                .colour()
                .times(0.35)
                .towards(Colour.PANEL, 1 - shown.body.opacity())
                .rgb();
        for (int i = 0; i < edges.length; i += 2) {
            line(shown, edges[i], edges[i + 1], LINE_LEAD * times, colour);
        }
    }

    private void line(Projected shown, int from, int to, float lead, int colour) {
        float x = shown.x[from];
        float y = shown.y[from];
        float across = shown.x[to] - x;
        float down = shown.y[to] - y;
        // Only the stretch in this band is walked, as a close view makes lines millions of pixels long.
        float begin = Math.max(
                0,
                Math.max(Math.min(-x / across, (width - x) / across), Math.min((top - y) / down, (bottom - y) / down)));
        float end = Math.min(
                1,
                Math.min(Math.max(-x / across, (width - x) / across), Math.max((top - y) / down, (bottom - y) / down)));
        float steps = Math.max(1, (float) Math.ceil(Math.max(Math.abs(across), Math.abs(down))));
        for (int step = (int) (begin * steps); begin <= end && step <= end * steps; step++) {
            float share = step / steps;
            int column = (int) Math.floor(x + share * across);
            int row = (int) Math.floor(y + share * down);
            if (column >= 0
                    && column < width
                    && row >= top
                    && row < bottom
                    && shown.near[from] + share * (shown.near[to] - shown.near[from]) + lead
                            > nearest[row * width + column]) {
                rgb[row * width + column] = colour;
            }
        }
    }
}
