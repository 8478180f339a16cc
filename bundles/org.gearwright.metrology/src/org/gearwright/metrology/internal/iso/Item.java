package org.gearwright.metrology.internal.iso;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** What is stated about a cylindrical gear. Symbols differ by letter case: fp is not Fp. */
public enum Item {
    SINGLE_PITCH("fp", "Single pitch"),
    TOTAL_PITCH("Fp", "Total cumulative pitch"),
    PROFILE_SLOPE("fHa", "Profile slope"),
    PROFILE_FORM("ffa", "Profile form"),
    PROFILE_TOTAL("Fa", "Profile total"),
    HELIX_SLOPE("fHb", "Helix slope"),
    HELIX_FORM("ffb", "Helix form"),
    HELIX_TOTAL("Fb", "Helix total"),
    RUNOUT("Fr", "Runout"),
    ADJACENT_PITCH("fu", "Adjacent pitch difference"),
    PITCH_RANGE("Rp", "Pitch range"),
    SECTOR_PITCH("Fpk", "Sector pitch"),
    PROFILE_CROWNING("Ca", "Profile crowning"),
    HELIX_CROWNING("Cb", "Helix crowning"),
    PROFILE_TWIST("Sa", "Profile twist"),
    HELIX_TWIST("Sb", "Helix twist");

    /** Those that decide the class. */
    public static final List<Item> CLASSED = List.copyOf(EnumSet.range(SINGLE_PITCH, RUNOUT));

    private final String symbol;
    private final String label;

    Item(String symbol, String label) {
        this.symbol = symbol;
        this.label = label;
    }

    public static Item withSymbol(String symbol) {
        return Arrays.stream(values())
                .filter(item -> item.symbol.equals(symbol.replace('α', 'a').replace('β', 'b')))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no deviation " + Texts.quoted(symbol) + "; in this letter case, there are "
                                + Arrays.stream(values()).map(Item::symbol).collect(Collectors.joining(", "))));
    }

    public String symbol() {
        return symbol;
    }

    public String label() {
        return label;
    }

    public boolean isSigned() {
        return this == PROFILE_SLOPE || this == HELIX_SLOPE || compareTo(PROFILE_CROWNING) >= 0;
    }
}
