package org.gearwright.nc.internal.cl;

import java.util.List;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;

/** A feed as the file states it: millimetres in a minute, or in a turn of the spindle. */
record Feed(double millimetres, boolean perTurn) {
    private static final List<String> UNITS = List.of("MMPM", "IPM", "PERMIN", "MMPR", "IPR", "PERREV");

    static Feed of(double value, String unit, ClContext context) {
        if (!isUnit(unit) || value <= 0) {
            throw new InputException("the feed must be above 0, in " + Texts.listed(UNITS));
        }
        double unitMm =
                unit.startsWith("MM") ? 1 : unit.startsWith("I") ? LengthUnit.INCH.millimetres() : context.unitMm();
        return new Feed(value * unitMm, unit.endsWith("PR") || unit.equals("PERREV"));
    }

    static boolean isUnit(String word) {
        return UNITS.contains(word);
    }

    /** The record's unit word, or "". */
    static String takeUnit(ClValues values) {
        return values.takeOneOf(UNITS.toArray(String[]::new));
    }

    double mmPerMinute(double rpm) {
        if (perTurn && rpm == 0) {
            throw new InputException("the feed is per turn, but no SPINDL speed comes before this move");
        }
        return perTurn ? millimetres * Math.abs(rpm) : millimetres;
    }
}
