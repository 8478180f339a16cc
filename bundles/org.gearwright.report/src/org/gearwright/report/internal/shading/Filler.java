package org.gearwright.report.internal.shading;

/**
 * Fills one body's triangles into a band, row by row, as those of a gear are long and thin. A pixel belongs to the triangle that holds its
 * centre. Sides are walked in whole numbers from their upper ends, so neighbours leave no gap and blend no pixel twice, and the rows
 * at which a band starts change nothing.
 */
final class Filler {
    private static final int BITS = 24;
    private static final float ONE = 1 << BITS;

    private final Band band;
    private final Projected shown;
    private final ColourScale scale;
    private final float[] vertices;
    private final int opacity;
    private final boolean plain;

    /** The triangle in hand: where its corners are in the vertices, and twice its area. */
    private int a;

    private int b;
    private int c;
    private float area;

    /** The stretches of it that hold a pixel: row, first column and end. */
    private final int[] spans;

    private float valueAtLastPixel = Float.NaN;

    Filler(Band band, Projected shown, ColourScale scale) {
        this.band = band;
        this.shown = shown;
        this.scale = scale;
        vertices = shown.vertices;
        opacity = (int) (Band.WHOLE * shown.body.opacity());
        plain = opacity == Band.WHOLE && !shown.body.isPainted();
        spans = new int[3 * (band.bottom() - band.top() + 1)];
    }

    /** NaN if the body has no values, or none of it was drawn. */
    float valueAtLastPixel() {
        return valueAtLastPixel;
    }

    void fill() {
        int[] corners = shown.body.facets().corners();
        float[] v = vertices;
        int offset = shown.offset;
        float above = band.top() + 0.5f;
        float below = band.bottom() - 0.5f;
        for (int corner = 0; corner < corners.length; corner += 3) {
            int i = offset + Projected.STRIDE * corners[corner];
            int j = offset + Projected.STRIDE * corners[corner + 1];
            int k = offset + Projected.STRIDE * corners[corner + 2];
            float iy = v[i + 1];
            float jy = v[j + 1];
            float ky = v[k + 1];
            if (iy < above && jy < above && ky < above || iy > below && jy > below && ky > below) {
                continue;
            }
            float twice = (v[j] - v[i]) * (ky - iy) - (v[k] - v[i]) * (jy - iy);
            // Rows count downwards, so a face towards the eye has a negative area.
            if (twice < 0) {
                a = i;
                b = j;
                c = k;
                area = twice;
                int high = iy < jy ? iy < ky ? i : k : jy < ky ? j : k;
                int low = iy < jy ? jy < ky ? k : j : iy < ky ? k : i;
                triangle(high, i + j + k - high - low, low);
            }
        }
    }

    private int rowFrom(int vertex) {
        return (int) Math.ceil(vertices[vertex + 1] - 0.5f);
    }

    private void triangle(int high, int middle, int low) {
        int highRow = rowFrom(high);
        int middleRow = rowFrom(middle);
        int first = Math.max(band.top(), highRow);
        int end = Math.min(band.bottom(), rowFrom(low));
        if (first >= end) {
            return;
        }
        int knee = Math.max(first, Math.min(end, middleRow));
        float slope = slope(high, low);
        long step = (long) (slope * ONE);
        long x = start(high, highRow, slope) + (first - highRow) * step;
        int count = 0;
        if (first < knee) {
            count = walk(first, knee, x, step, high, highRow, slope(high, middle), count);
        }
        if (knee < end) {
            count = walk(knee, end, x + (knee - first) * step, step, middle, middleRow, slope(middle, low), count);
        }
        if (count > 0) {
            shade(count);
        }
    }

    private float slope(int from, int to) {
        return (vertices[to] - vertices[from]) / (vertices[to + 1] - vertices[from + 1]);
    }

    /** Where a side crosses its first row. The whole part of that is the first column whose centre is not left of it. */
    private long start(int vertex, int row, float slope) {
        return (long) ((vertices[vertex] + (row + 0.5f - vertices[vertex + 1]) * slope) * ONE) + (1 << BITS - 1) - 1;
    }

    /** Most rows of a thin triangle hold no pixel, and no processor can guess which. So they are sifted out without a branch. */
    private int walk(int first, int end, long longStart, long longStep, int from, int fromRow, float slope, int found) {
        long step = (long) (slope * ONE);
        long x = start(from, fromRow, slope) + (first - fromRow) * step;
        long longX = longStart;
        int count = found;
        for (int row = first; row < end; row++) {
            int one = (int) (longX >> BITS);
            int other = (int) (x >> BITS);
            spans[count] = row;
            spans[count + 1] = one;
            spans[count + 2] = other;
            count += ((one - other | other - one) >> 31) & 3;
            longX += longStep;
            x += step;
        }
        return count;
    }

    private void shade(int count) {
        float[] v = vertices;
        float perArea = 1 / area;
        float bx = (v[b] - v[a]) * perArea;
        float by = (v[b + 1] - v[a + 1]) * perArea;
        float cx = (v[c] - v[a]) * perArea;
        float cy = (v[c + 1] - v[a + 1]) * perArea;
        float nearAcross = (v[b + 2] - v[a + 2]) * cy - (v[c + 2] - v[a + 2]) * by;
        float nearDown = (v[c + 2] - v[a + 2]) * bx - (v[b + 2] - v[a + 2]) * cx;
        float litAcross = (v[b + 3] - v[a + 3]) * cy - (v[c + 3] - v[a + 3]) * by;
        float litDown = (v[c + 3] - v[a + 3]) * bx - (v[b + 3] - v[a + 3]) * cx;
        float anchorX = v[a] - 0.5f;
        float anchorY = v[a + 1] - 0.5f;
        float nearAtAnchor = v[a + 2];
        float litAtAnchor = v[a + 3];
        float[] nearest = band.nearest();
        int[] rgb = band.rgb();
        int[] palette = shown.palette;
        for (int span = 0; span < count; span += 3) {
            int column = Math.max(band.left(), Math.min(spans[span + 1], spans[span + 2]));
            int end = Math.min(band.right(), Math.max(spans[span + 1], spans[span + 2]));
            int rowStart = band.indexOf(0, spans[span]);
            float down = spans[span] - anchorY;
            float across = column - anchorX;
            for (; column < end; column++, across++) {
                float near = nearAtAnchor + down * nearDown + across * nearAcross;
                if (near > nearest[rowStart + column]) {
                    int level = Math.max(0, Math.min(Projected.LEVELS - 1, (int)
                            (litAtAnchor + down * litDown + across * litAcross)));
                    if (plain) {
                        nearest[rowStart + column] = near;
                        rgb[rowStart + column] = palette[level];
                    } else {
                        tint(rowStart + column, near, level, across * cy - down * cx, down * bx - across * by);
                    }
                }
            }
        }
    }

    /** A pixel that is painted or transparent. The shares are those of the second and third corners. */
    private void tint(int pixel, float near, int level, float shareOfB, float shareOfC) {
        int shade = 0;
        if (shown.body.isPainted()) {
            valueAtLastPixel = valueAt(a) + shareOfB * (valueAt(b) - valueAt(a)) + shareOfC * (valueAt(c) - valueAt(a));
            shade = scale.shadeOf(valueAtLastPixel);
        }
        band.blend(pixel, shown.palette[shade * Projected.LEVELS + level], opacity);
        if (opacity == Band.WHOLE) {
            band.nearest()[pixel] = near;
        }
    }

    private float valueAt(int vertex) {
        return shown.body.values()[(vertex - shown.offset) / Projected.STRIDE];
    }
}
