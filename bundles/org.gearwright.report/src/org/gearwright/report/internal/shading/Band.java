package org.gearwright.report.internal.shading;

import java.util.Arrays;

/**
 * The rows of a picture that one thread fills, with their depth buffer. Columns and rows are those of the whole view; the right and
 * the bottom are the first that lie outside.
 *
 * @param origin the index that the view's first pixel would have in the arrays
 */
record Band(int[] rgb, float[] nearest, int origin, int left, int right, int top, int bottom) {
    static final int WHITE = 0xffffff;
    static final int WHOLE = 256;

    int width() {
        return right - left;
    }

    int indexOf(int column, int row) {
        return origin + row * width() + column;
    }

    void clear() {
        Arrays.fill(rgb, indexOf(left, top), indexOf(left, bottom), WHITE);
        Arrays.fill(nearest, indexOf(left, top), indexOf(left, bottom), Float.NEGATIVE_INFINITY);
    }

    /** The share is in 256ths. */
    void blend(int pixel, int colour, int share) {
        int under = rgb[pixel];
        int redAndBlue = ((under & 0xff00ff) * (WHOLE - share) + (colour & 0xff00ff) * share) >>> 8;
        int green = ((under & 0xff00) * (WHOLE - share) + (colour & 0xff00) * share) >>> 8;
        rgb[pixel] = redAndBlue & 0xff00ff | green & 0xff00;
    }

    /** Puts the mean of each square of four into a picture of half the size. */
    void halveInto(int[] half) {
        int width = width();
        for (int start = indexOf(left, top); start < indexOf(left, bottom); start += 2 * width) {
            for (int column = 0; column < width; column += 2) {
                int a = rgb[start + column];
                int b = rgb[start + column + 1];
                int c = rgb[start + width + column];
                int d = rgb[start + width + column + 1];
                int redAndBlue = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
                int green = a + b + c + d - redAndBlue;
                half[start / 4 + column / 2] = redAndBlue >> 2 & 0xff00ff | green >> 2 & 0xff00;
            }
        }
    }
}
