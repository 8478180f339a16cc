package org.gearwright.base.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The units that users' files come in. */
public enum LengthUnit {
    MILLIMETRE("mm", "millimetres", 1, List.of("mm", "millimetre", "millimeter", "millimetres", "millimeters", "毫米")),
    INCH("in", "inches", 25.4, List.of("in", "inch", "inches", "\"", "zoll", "英寸", "英吋"));

    private final String symbol;
    private final String plural;
    private final double millimetres;
    private final List<String> spellings;

    LengthUnit(String symbol, String plural, double millimetres, List<String> spellings) {
        this.symbol = symbol;
        this.plural = plural;
        this.millimetres = millimetres;
        this.spellings = spellings;
    }

    public static Optional<LengthUnit> named(String text) {
        String spelling = text.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.contains(spelling))
                .findFirst();
    }

    public String symbol() {
        return symbol;
    }

    public String plural() {
        return plural;
    }

    /** The length of one unit. */
    public double millimetres() {
        return millimetres;
    }

    public LengthUnit other() {
        return this == INCH ? MILLIMETRE : INCH;
    }
}
