package org.gearwright.model.internal;

import java.util.Arrays;

/** The units that attributes are shown and saved in. */
public enum Unit {
    NONE("", "", 1),
    MILLIMETRE("mm", "mm", 1),
    DEGREE("deg", "°", Math.PI / 180),
    PER_MILLIMETRE("1/mm", "/mm", 1),
    PERCENT("%", "%", 0.01);

    private final String key;
    private final String symbol;
    private final double inEngineUnits;

    Unit(String key, String symbol, double inEngineUnits) {
        this.key = key;
        this.symbol = symbol;
        this.inEngineUnits = inEngineUnits;
    }

    static Unit withKey(String key) {
        return Arrays.stream(values())
                .filter(unit -> unit.key.equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** The ASCII name, for JSON and flags. */
    public String key() {
        return key;
    }

    public String symbol() {
        return symbol;
    }

    /** To millimetres or radians. */
    public double toEngine(double value) {
        return value * inEngineUnits;
    }

    public double fromEngine(double value) {
        return value / inEngineUnits;
    }
}
