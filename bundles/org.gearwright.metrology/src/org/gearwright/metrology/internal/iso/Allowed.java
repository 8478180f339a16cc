package org.gearwright.metrology.internal.iso;

import org.gearwright.base.internal.Decimals;

/** The values that a deviation may take, in micrometres. */
public record Allowed(double least, double most) {
    private static final double SLACK_UM = 1e-9;

    public static Allowed upTo(double size) {
        return new Allowed(-size, size);
    }

    public boolean admits(double um) {
        return um >= least - SLACK_UM && um <= most + SLACK_UM;
    }

    public String textFor(Item item) {
        return least == -most
                ? (item.isSigned() ? "±" : "") + Decimals.upTo(most, 2)
                : Decimals.upTo(least, 2) + " to " + Decimals.upTo(most, 2);
    }
}
