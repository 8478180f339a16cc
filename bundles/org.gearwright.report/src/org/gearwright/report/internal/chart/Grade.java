package org.gearwright.report.internal.chart;

import java.util.Optional;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.font.Typefaces;

/**
 * How one item of one flank fares, over all teeth.
 *
 * @param reached its class; empty if it has no classes
 * @param required empty unless its limit is that of a class
 */
public record Grade(Item item, Reading worst, String reached, String required) {
    static final double ROW = 17;
    static final double LIMIT_WIDTH = 54;
    static final double CLASS_WIDTH = 52;

    /** Gives a gear's grades. */
    @FunctionalInterface
    public interface Source {
        /** Empty if the item was not measured. */
        Optional<Grade> of(Item item, FlankSide side);

        default Optional<Allowed> allowed(Item item, FlankSide side) {
            return of(item, side).flatMap(grade -> grade.worst.allowed());
        }
    }

    /** The heads of the two columns, each placed by the middle of its top edge. */
    static void paintHeads(Sketch sketch, Xy limit, Xy classes) {
        paintCell(sketch, limit, "Limit", LIMIT_WIDTH, Colour.MUTED, false);
        paintCell(sketch, classes, "Class/req.", CLASS_WIDTH, Colour.MUTED, false);
    }

    void paint(Sketch sketch, Xy limit, Xy classes) {
        String allowed = worst.allowed().map(limits -> limits.textFor(item)).orElse("–");
        paintCell(sketch, limit, allowed, LIMIT_WIDTH, Colour.INK, false);
        boolean missed = worst.isOut() && !required.isEmpty();
        if (!reached.isEmpty()) {
            String text = (missed ? "* " : "") + reached + " / " + (required.isEmpty() ? "–" : required);
            paintCell(sketch, classes, text, CLASS_WIDTH, missed ? Colour.OUT : Colour.INK, missed);
        }
    }

    static void paintCell(Sketch sketch, Xy top, String text, double width, Colour colour, boolean bold) {
        double size = Math.min(11, (width - 4) / Typefaces.width(text, 1));
        sketch.label(new Drawing.Label(top.moved(0, ROW - 4.5), text, size, Drawing.Anchor.MIDDLE, colour, bold));
    }
}
