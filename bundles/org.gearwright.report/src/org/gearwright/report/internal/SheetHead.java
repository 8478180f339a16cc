package org.gearwright.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gearwright.report.internal.chart.Reading;
import org.gearwright.report.internal.drawing.Bitmap;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.font.Typefaces;

/** Draws a title block: heading, company and logo; the fields; the part's data; the verdict, and places to sign. In points. */
final class SheetHead {
    private static final double PADDING = 4;
    private static final double LEADING = 1.2;
    private static final double LOGO_HEIGHT = 30;
    private static final double LOGO_WIDTH = 100;
    private static final int FIELD_COLUMNS = 4;
    private static final int FACT_COLUMNS = 6;

    private final Sketch sketch = new Sketch();
    private final TitleBlock block;
    private final double width;
    private double y;

    private SheetHead(TitleBlock block, double width) {
        this.block = block;
        this.width = width;
    }

    /** As tall as its texts need. The lines stand under the heading. */
    static Drawing draw(TitleBlock block, List<String> lines, Optional<Bitmap> logo, double width) {
        SheetHead head = new SheetHead(block, width);
        head.top(lines, logo);
        head.cells(block.fieldCells(), FIELD_COLUMNS, 9.5, true);
        head.cells(block.facts(), FACT_COLUMNS, 8.5, false);
        block.verdict().ifPresent(head::verdict);
        head.sketch.frame(new Xy(0, 0), new Xy(width, head.y), Colour.INK, 1);
        if (block.verdict().filter(Judgement::judged).isPresent()) {
            head.y = head.text(Reading.LEGEND, new Xy(0, head.y + 2), width, 6.5, Colour.MUTED, false);
        }
        return head.sketch.finish(block.heading(), width, head.y);
    }

    private void top(List<String> lines, Optional<Bitmap> logo) {
        double right = width - PADDING;
        if (logo.isPresent()) {
            Bitmap picture = logo.get();
            double scale = Math.min(LOGO_WIDTH / picture.width(), LOGO_HEIGHT / picture.height());
            right -= scale * picture.width();
            sketch.picture(new Drawing.Picture(
                    new Xy(right, PADDING + (LOGO_HEIGHT - scale * picture.height()) / 2),
                    scale * picture.width(),
                    scale * picture.height(),
                    picture));
            right -= PADDING;
        }
        String company = block.fields().get(SheetFields.Field.COMPANY);
        double room = Math.min(0.45 * right, Typefaces.width(company, 11) + 1);
        List<String> companyLines = Lines.wrap(company, room, part -> Typefaces.width(part, 11));
        double baseline = companyLines.size() == 1 ? 10 : PADDING - 2;
        for (String line : companyLines) {
            baseline += 11 * LEADING;
            sketch.bold(new Xy(right - 2, baseline), line, 11, Drawing.Anchor.END, Colour.INK);
        }
        double left = right - room - 4 * PADDING;
        boolean alone = lines.isEmpty() && !block.simulated();
        double foot = text(block.heading(), new Xy(2 * PADDING, alone ? 9 : 3), left, 15, Colour.ACCENT, true);
        if (block.simulated()) {
            foot = text(
                    TitleBlock.SIMULATED + ": no real part was measured",
                    new Xy(2 * PADDING, foot + 1),
                    left,
                    8.5,
                    Colour.INK,
                    true);
        }
        for (String line : lines) {
            foot = text(line, new Xy(2 * PADDING, foot + 1), left, 8.5, Colour.INK, false);
        }
        y = Math.max(LOGO_HEIGHT + PADDING, Math.max(foot, baseline + 2)) + PADDING;
    }

    /** Rows of so many cells. Where they do not come out even, the first cell or the last takes the room that is left. */
    private void cells(List<TitleBlock.Fact> facts, int columns, double size, boolean wideFirst) {
        int spare = Math.floorMod(-facts.size(), columns);
        int next = 0;
        while (next < facts.size()) {
            sketch.line(Colour.INK, next == 0 ? 0.7 : 0.3, new Xy(0, y), new Xy(width, y));
            List<Double> edges = new ArrayList<>();
            double foot = y;
            for (int column = 0; column < columns; next++) {
                int span = next == (wideFirst ? 0 : facts.size() - 1) ? 1 + spare : 1;
                double left = width * column / columns;
                double room = width * span / columns - 2 * PADDING;
                TitleBlock.Fact fact = facts.get(next);
                double under = text(fact.label(), new Xy(left + PADDING, y + 1), room, 6.5, Colour.MUTED, false);
                foot = Math.max(foot, text(fact.text(), new Xy(left + PADDING, under), room, size, Colour.INK, false));
                edges.add(left);
                column += span;
            }
            for (double edge : edges) {
                sketch.line(Colour.INK, 0.3, new Xy(edge, y), new Xy(edge, foot + 1.5));
            }
            y = foot + 1.5;
        }
    }

    private void verdict(Judgement verdict) {
        Judgement.State state = verdict.state();
        double room = width / 2 - 14 - PADDING;
        int lines = Lines.wrap(verdict.reasons(), room, part -> Typefaces.width(part, 8))
                .size();
        double foot = y + Math.max(38, 25 + 8 * LEADING * lines);
        sketch.box(new Xy(0, y), new Xy(width / 2, foot), state.colour().towards(Colour.WHITE, 0.91));
        sketch.box(new Xy(0, y), new Xy(7, foot), state.colour());
        double size = Math.min(13, (room - 1) / Typefaces.width(state.headline(), 1));
        text(state.headline(), new Xy(14, y + 3), room, size, state.colour(), true);
        text(verdict.reasons(), new Xy(14, y + 21), room, 8, Colour.INK, false);
        for (int i = 0; i < TitleBlock.SIGNATURES.size(); i++) {
            double left = width * (2 + i) / 4;
            sketch.line(Colour.INK, 0.3, new Xy(left, y), new Xy(left, foot));
            text(TitleBlock.SIGNATURES.get(i), new Xy(left + PADDING, y + 1), width / 4, 6.5, Colour.MUTED, false);
        }
        sketch.line(Colour.INK, 0.7, new Xy(0, y), new Xy(width, y));
        y = foot;
    }

    /** Gives the height at which the text ends. */
    private double text(String text, Xy corner, double room, double size, Colour colour, boolean bold) {
        double top = corner.y();
        for (String line : Lines.wrap(text, room, part -> Typefaces.width(part, size))) {
            sketch.label(
                    new Drawing.Label(new Xy(corner.x(), top + size), line, size, Drawing.Anchor.START, colour, bold));
            top += size * LEADING;
        }
        return top;
    }
}
