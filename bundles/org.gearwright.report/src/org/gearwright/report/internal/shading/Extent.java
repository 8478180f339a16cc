package org.gearwright.report.internal.shading;

/** The box round some places of a picture. It starts empty, with each side beyond the opposite one. */
final class Extent {
    float left = Float.MAX_VALUE;
    float right = -Float.MAX_VALUE;
    float top = Float.MAX_VALUE;
    float bottom = -Float.MAX_VALUE;

    void add(float x, float y) {
        if (x < left) {
            left = x;
        }
        if (x > right) {
            right = x;
        }
        if (y < top) {
            top = y;
        }
        if (y > bottom) {
            bottom = y;
        }
    }

    void add(Extent other) {
        if (other.left <= other.right) {
            add(other.left, other.top);
            add(other.right, other.bottom);
        }
    }
}
