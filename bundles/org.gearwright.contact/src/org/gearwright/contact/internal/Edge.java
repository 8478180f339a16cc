package org.gearwright.contact.internal;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** A border of one of the two flanks. A root is where the flank ends towards it. */
public enum Edge {
    PINION_TOE,
    PINION_HEEL,
    PINION_ROOT,
    PINION_TIP,
    WHEEL_TOE,
    WHEEL_HEEL,
    WHEEL_ROOT,
    WHEEL_TIP;

    private static final double NEAR_SHARE = 5e-4;

    /** As "pinion.tip". */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    static Set<Edge> at(FlankTable.Spot pinion, FlankTable.Spot wheel) {
        double[] shares = {pinion.along, pinion.up, wheel.along, wheel.up};
        Set<Edge> edges = EnumSet.noneOf(Edge.class);
        for (Edge edge : values()) {
            if (Math.abs(shares[edge.ordinal() / 2] - edge.ordinal() % 2) < NEAR_SHARE) {
                edges.add(edge);
            }
        }
        return edges;
    }
}
