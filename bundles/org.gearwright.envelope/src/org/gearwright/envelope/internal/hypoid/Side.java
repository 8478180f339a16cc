package org.gearwright.envelope.internal.hypoid;

import org.gearwright.envelope.internal.ConeTool;

/** The two flanks of a curved tooth. */
public enum Side {
    CONVEX("convex", ConeTool.Blade.INNER),
    CONCAVE("concave", ConeTool.Blade.OUTER);

    private final String label;
    private final ConeTool.Blade blade;

    Side(String label, ConeTool.Blade blade) {
        this.label = label;
        this.blade = blade;
    }

    public String label() {
        return label;
    }

    /** The flank of the mate that this one touches. */
    public Side mate() {
        return this == CONCAVE ? CONVEX : CONCAVE;
    }

    /** 1 if the blade cuts outwards from the cutter's axis, else −1. */
    public int sign() {
        return this == CONCAVE ? 1 : -1;
    }

    ConeTool.Blade blade() {
        return blade;
    }
}
