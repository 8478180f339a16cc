package org.gearwright.report.internal.drawing;

/** A place on a drawing: x to the right and y downwards. */
public record Xy(double x, double y) {
    public Xy moved(double right, double down) {
        return new Xy(x + right, y + down);
    }
}
