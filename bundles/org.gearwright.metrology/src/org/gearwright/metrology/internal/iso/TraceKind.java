package org.gearwright.metrology.internal.iso;

import java.util.List;
import java.util.Locale;

/** The two directions in which a flank is traced. */
public enum TraceKind {
    PROFILE(Item.PROFILE_SLOPE, Item.PROFILE_TOTAL, Item.PROFILE_FORM, Item.PROFILE_CROWNING, Item.PROFILE_TWIST),
    HELIX(Item.HELIX_SLOPE, Item.HELIX_TOTAL, Item.HELIX_FORM, Item.HELIX_CROWNING, Item.HELIX_TWIST);

    private final List<Item> items;
    private final Item twist;

    TraceKind(Item slope, Item total, Item form, Item crowning, Item twist) {
        items = List.of(slope, total, form, crowning);
        this.twist = twist;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Slope, total, form and crowning. */
    public List<Item> items() {
        return items;
    }

    public Item slope() {
        return items.get(0);
    }

    public Item twist() {
        return twist;
    }
}
