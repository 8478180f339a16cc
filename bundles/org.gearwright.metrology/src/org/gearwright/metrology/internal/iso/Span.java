package org.gearwright.metrology.internal.iso;

import org.gearwright.base.internal.Decimals;

/** A stretch of a trace, in millimetres, with {@code from} below {@code to}. */
public record Span(double from, double to) {
    private static final double SLACK_MM = 1e-9;

    public static Span between(double one, double other) {
        return new Span(Math.min(one, other), Math.max(one, other));
    }

    public double length() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    public boolean contains(double position) {
        return position >= from - SLACK_MM && position <= to + SLACK_MM;
    }

    @Override
    public String toString() {
        return Decimals.upTo(from, 3) + " to " + Decimals.upTo(to, 3) + " mm";
    }
}
