package org.gearwright.report.internal.shading;

/**
 * Fills one body's triangles into a band. A pixel belongs to the triangle that holds its centre. Sides are walked in whole numbers from
 * their upper ends, so neighbours leave no gap and blend no pixel twice, and the row at which a band starts changes nothing.
 *
 * <p>A gear's triangles hold two or three pixels each, so the time goes into branches that the processor guesses wrong, and into waiting
 * for divisions behind them. Hence triangles go in batches through four plain loops: choose, set up, walk the rows, shade.
 */
final class Filler {
    private static final int BITS = 24;
    private static final float ONE = 1 << BITS;
    private static final int BATCH = 128;

    /** Numbers for each triangle in {@link #sides} and {@link #planes}, and for each span. */
    private static final int WIDE = 8;

    private static final int SPAN = 4;

    private final Band band;
    private final Projected shown;
    private final ColourScale scale;
    private final int[] corners;
    private final int opacity;

    /** The first corner of each triangle of the batch. */
    private final int[] chosen = new int[BATCH];

    /** Its first row, the row of its middle corner, and its end. */
    private final int[] rows = new int[3 * BATCH];

    /** Where its long, upper and lower sides cross the first row, and their steps from row to row. */
    private final long[] sides = new long[WIDE * BATCH];

    /** An anchor's x and y; then nearness and level there, each with its rates across and down. */
    private final float[] planes = new float[WIDE * BATCH];

    /** The stretches that hold a pixel: triangle, row, first column and end. */
    private final int[] spans;

    private int next;
    private float valueAtLastPixel = Float.NaN;

    Filler(Band band, Projected shown, ColourScale scale) {
        this.band = band;
        this.shown = shown;
        this.scale = scale;
        corners = shown.body.facets().corners();
        opacity = (int) (Band.WHOLE * shown.body.opacity());
        spans = new int[SPAN * (BATCH + band.bottom() - band.top() + 1)];
    }

    /** NaN if the body has no values, or none of it was drawn. */
    float valueAtLastPixel() {
        return valueAtLastPixel;
    }

    void fill() {
        while (next < corners.length) {
            int count = choose();
            setSides(count);
            setPlanes(count);
            walk(count);
        }
    }

    /** Those that reach into the band and face the eye. */
    private int choose() {
        float[] v = shown.vertices;
        int[] rowOf = shown.rows;
        int top = band.top();
        int bottom = band.bottom();
        int count = 0;
        int corner = next;
        for (int end = Math.min(corners.length, corner + 3 * BATCH); corner < end; corner += 3) {
            int a = shown.first + corners[corner];
            int b = shown.first + corners[corner + 1];
            int c = shown.first + corners[corner + 2];
            int first = Math.max(top, Math.min(rowOf[a], Math.min(rowOf[b], rowOf[c])));
            int last = Math.min(bottom, Math.max(rowOf[a], Math.max(rowOf[b], rowOf[c])));
            // Rows count downwards, so a face towards the eye has a negative area.
            if (first < last && area(v, Projected.STRIDE * a, Projected.STRIDE * b, Projected.STRIDE * c) < 0) {
                chosen[count++] = corner;
            }
        }
        next = corner;
        return count;
    }

    /** Twice the triangle's. */
    private static float area(float[] v, int a, int b, int c) {
        return (v[b] - v[a]) * (v[c + 1] - v[a + 1]) - (v[c] - v[a]) * (v[b + 1] - v[a + 1]);
    }

    private void setSides(int count) {
        int[] rowOf = shown.rows;
        for (int i = 0; i < count; i++) {
            int corner = chosen[i];
            // With its number in the last two bits of its row, the corners are sorted without a branch.
            int a = rowOf[shown.first + corners[corner]] << 2;
            int b = rowOf[shown.first + corners[corner + 1]] << 2 | 1;
            int c = rowOf[shown.first + corners[corner + 2]] << 2 | 2;
            int highKey = Math.min(a, Math.min(b, c));
            int lowKey = Math.max(a, Math.max(b, c));
            int middleKey = a ^ b ^ c ^ highKey ^ lowKey;
            int high = vertex(corner + (highKey & 3));
            int middle = vertex(corner + (middleKey & 3));
            int low = vertex(corner + (lowKey & 3));
            int first = Math.max(band.top(), highKey >> 2);
            rows[3 * i] = first;
            rows[3 * i + 1] = middleKey >> 2;
            rows[3 * i + 2] = Math.min(band.bottom(), lowKey >> 2);
            setSide(WIDE * i, high, low, highKey >> 2, first);
            setSide(WIDE * i + 2, high, middle, highKey >> 2, first);
            setSide(WIDE * i + 4, middle, low, middleKey >> 2, first);
        }
    }

    private int vertex(int corner) {
        return Projected.STRIDE * (shown.first + corners[corner]);
    }

    /** The whole part of a crossing is the first column whose centre is not left of it. A side that crosses no row is never used. */
    private void setSide(int at, int from, int to, int ownRow, int firstRow) {
        float[] v = shown.vertices;
        float slope = (v[to] - v[from]) / (v[to + 1] - v[from + 1] + Float.MIN_NORMAL);
        long step = (long) (slope * ONE);
        long crossing = (long) ((v[from] + (ownRow + 0.5f - v[from + 1]) * slope) * ONE) + (1 << BITS - 1) - 1;
        sides[at] = crossing + (firstRow - ownRow) * step;
        sides[at + 1] = step;
    }

    private void setPlanes(int count) {
        float[] v = shown.vertices;
        for (int i = 0; i < count; i++) {
            int a = vertex(chosen[i]);
            int b = vertex(chosen[i] + 1);
            int c = vertex(chosen[i] + 2);
            float perArea = 1 / area(v, a, b, c);
            float bx = (v[b] - v[a]) * perArea;
            float by = (v[b + 1] - v[a + 1]) * perArea;
            float cx = (v[c] - v[a]) * perArea;
            float cy = (v[c + 1] - v[a + 1]) * perArea;
            float x = v[a];
            float y = v[a + 1];
            float near = v[a + 2];
            float nearToB = v[b + 2] - near;
            float nearToC = v[c + 2] - near;
            float level = v[a + 3];
            float levelToB = v[b + 3] - level;
            float levelToC = v[c + 3] - level;
            planes[WIDE * i] = x - 0.5f;
            planes[WIDE * i + 1] = y - 0.5f;
            planes[WIDE * i + 2] = near;
            planes[WIDE * i + 3] = nearToB * cy - nearToC * by;
            planes[WIDE * i + 4] = nearToC * bx - nearToB * cx;
            planes[WIDE * i + 5] = level;
            planes[WIDE * i + 6] = levelToB * cy - levelToC * by;
            planes[WIDE * i + 7] = levelToC * bx - levelToB * cx;
        }
    }

    private void walk(int count) {
        int triangle = 0;
        while (triangle < count) {
            int found = 0;
            while (triangle < count && found < SPAN * BATCH) {
                found = walk(triangle++, found);
            }
            shade(found);
        }
    }

    /** A row without a pixel is written too, and then overwritten. */
    private int walk(int i, int before) {
        int found = before;
        int row = rows[3 * i];
        int knee = rows[3 * i + 1];
        int end = rows[3 * i + 2];
        long along = sides[WIDE * i];
        long upper = sides[WIDE * i + 2];
        long lower = sides[WIDE * i + 4];
        do {
            long above = row - knee >> 31;
            int one = (int) (along >> BITS);
            int other = (int) ((upper & above | lower & ~above) >> BITS);
            int from = Math.max(band.left(), Math.min(one, other));
            int to = Math.min(band.right(), Math.max(one, other));
            spans[found] = i;
            spans[found + 1] = row;
            spans[found + 2] = from;
            spans[found + 3] = to;
            found += from - to >> 31 & SPAN;
            along += sides[WIDE * i + 1];
            upper += sides[WIDE * i + 3];
            lower += sides[WIDE * i + 5];
        } while (++row != end);
        return found;
    }

    private void shade(int found) {
        float[] nearest = band.nearest();
        int[] rgb = band.rgb();
        int[] palette = shown.palette;
        boolean plain = opacity == Band.WHOLE && !shown.body.isPainted();
        for (int span = 0; span < found; span += SPAN) {
            int at = WIDE * spans[span];
            int rowStart = band.indexOf(0, spans[span + 1]);
            int pixel = rowStart + spans[span + 2];
            int end = rowStart + spans[span + 3];
            float across = spans[span + 2] - planes[at];
            float down = spans[span + 1] - planes[at + 1];
            float nearInRow = planes[at + 2] + down * planes[at + 4];
            float levelInRow = planes[at + 5] + down * planes[at + 7];
            float nearRate = planes[at + 3];
            float levelRate = planes[at + 6];
            do {
                float near = nearInRow + across * nearRate;
                if (near > nearest[pixel]) {
                    int level = Math.max(0, Math.min(Projected.LEVELS - 1, (int) (levelInRow + across * levelRate)));
                    if (plain) {
                        nearest[pixel] = near;
                        rgb[pixel] = palette[level];
                    } else {
                        tint(pixel, near, level, chosen[spans[span]], across, down);
                    }
                }
                across++;
            } while (++pixel != end);
        }
    }

    /** A pixel that is painted or transparent. Its place counts from the triangle's first corner. */
    private void tint(int pixel, float near, int level, int corner, float across, float down) {
        int shade = 0;
        if (shown.body.isPainted()) {
            float[] v = shown.vertices;
            float[] values = shown.body.values();
            int a = vertex(corner);
            int b = vertex(corner + 1);
            int c = vertex(corner + 2);
            float atA = values[corners[corner]];
            float towardsB =
                    (across * (v[c + 1] - v[a + 1]) - down * (v[c] - v[a])) * (values[corners[corner + 1]] - atA);
            float towardsC =
                    (down * (v[b] - v[a]) - across * (v[b + 1] - v[a + 1])) * (values[corners[corner + 2]] - atA);
            valueAtLastPixel = atA + (towardsB + towardsC) / area(v, a, b, c);
            shade = scale.shadeOf(valueAtLastPixel);
        }
        band.blend(pixel, shown.palette[shade * Projected.LEVELS + level], opacity);
        if (opacity == Band.WHOLE) {
            band.nearest()[pixel] = near;
        }
    }
}
