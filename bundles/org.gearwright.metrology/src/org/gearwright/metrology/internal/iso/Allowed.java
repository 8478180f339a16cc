package org.gearwright.metrology.internal.iso;

import java.util.Arrays;
import java.util.Optional;
import org.gearwright.base.internal.Decimals;

/** The values that a deviation may take, in micrometres. */
public record Allowed(double least, double most) {
    private static final double SLACK_UM = 1e-9;
    private static final double LARGEST_UM = 1e9;

    public static Allowed upTo(double size) {
        return new Allowed(-size, size);
    }

    /** Reads a size such as "12", or limits such as "-3:8". Empty if it is neither, or allows nothing. */
    public static Optional<Allowed> parse(String typed) {
        double[] ends = Arrays.stream(typed.split(":", -1))
                .mapToDouble(end -> Decimals.parseTyped(end).orElse(Double.NaN))
                .toArray();
        return Optional.of(ends.length == 1 ? upTo(ends[0]) : new Allowed(ends[0], ends[1]))
                .filter(allowed -> ends.length <= 2
                        && allowed.least < allowed.most
                        && Math.max(-allowed.least, allowed.most) <= LARGEST_UM);
    }

    public boolean admits(double um) {
        return um >= least - SLACK_UM && um <= most + SLACK_UM;
    }

    public String textFor(Item item) {
        return text(item.isSigned());
    }

    /** Not rounded, so that a printed value can be held against it. */
    public String text(boolean signed) {
        return least == -most
                ? (signed ? "±" : "") + Decimals.exact(most)
                : Decimals.exact(least) + " to " + Decimals.exact(most);
    }
}
