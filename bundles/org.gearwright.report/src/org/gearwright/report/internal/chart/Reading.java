package org.gearwright.report.internal.chart;

import java.util.Optional;
import org.gearwright.base.internal.Decimals;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.font.Typefaces;

/**
 * A measured value as every sheet prints it. One that is out of tolerance is red and bold, and has a star for black and white.
 *
 * @param decimals the least; it gets more where rounding would carry it across a limit
 * @param plus whether a positive value has its sign
 */
public record Reading(double value, int decimals, boolean plus, Optional<Allowed> allowed) {
    public static final String LEGEND =
            "* Out of tolerance. Values are judged and classed unrounded, and get more decimals where rounding would cross a limit.";
    private static final String MARK = "* ";
    private static final String OUT = "OUT";
    private static final int MOST_DECIMALS = 12;

    /** A gear's deviation, to a tenth of a micrometre. */
    public static Reading ofUm(double um, Optional<Allowed> allowed) {
        return new Reading(um, 1, false, allowed);
    }

    /** The last cell of a table's row. */
    public static String result(boolean judged, boolean out) {
        return !judged ? "not judged" : out ? OUT : "ok";
    }

    /** Whether a table's cell is to be set as out of tolerance. */
    public static boolean isMarked(String cell) {
        return cell.equals(OUT)
                || cell.startsWith(MARK) && Decimals.parse(unmarked(cell)).isPresent();
    }

    public static String unmarked(String cell) {
        return cell.startsWith(MARK) ? cell.substring(MARK.length()) : cell;
    }

    public boolean isOut() {
        return isOut(value);
    }

    public String text() {
        int shown = decimals;
        while (shown < MOST_DECIMALS && isOut(Double.parseDouble(Decimals.fixed(value, shown))) != isOut()) {
            shown++;
        }
        return (isOut() ? MARK : "") + (plus ? Decimals.signed(value, shown) : Decimals.fixed(value, shown));
    }

    /** Flush right in a cell of a chart, and smaller if it is too long for it. */
    void paint(Sketch sketch, Xy corner, Xy opposite, Colour colour) {
        if (isOut()) {
            sketch.box(corner.moved(1, 1), opposite.moved(-1, -1), Colour.OUT.towards(Colour.WHITE, 0.9));
            sketch.frame(corner.moved(1, 1), opposite.moved(-1, -1), Colour.OUT, 0.9);
        }
        double width = opposite.x() - corner.x();
        double size = Math.min(11, (width - 6) / Typefaces.width(text(), 1));
        double end = Math.min(width - 3, width / 2 + Math.max(16, Typefaces.width(text(), size) - width / 2 + 3));
        sketch.label(new Drawing.Label(
                new Xy(corner.x() + end, opposite.y() - 4.5),
                text(),
                size,
                Drawing.Anchor.END,
                isOut() ? Colour.OUT : colour,
                isOut()));
    }

    private boolean isOut(double number) {
        return allowed.filter(limits -> !limits.admits(number)).isPresent();
    }
}
