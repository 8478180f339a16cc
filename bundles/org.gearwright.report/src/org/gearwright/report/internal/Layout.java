package org.gearwright.report.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.gearwright.report.internal.drawing.Bitmap;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;

/**
 * Where the parts of a report go. Lengths are in points, from the top left corner of the paper.
 *
 * @param appendsAll whether all that no frame shows follows, and not just warnings, inputs and overflow
 */
public record Layout(double width, double height, List<Frame> frames, boolean appendsAll) {
    public static final double POINTS_PER_MM = 72 / 25.4;
    /** With no frames, the whole report flows over A4 pages. */
    public static final Layout PLAIN = new Layout(210 * POINTS_PER_MM, 297 * POINTS_PER_MM, List.of(), true);

    /** What a frame shows. */
    public enum Content {
        TITLE_BLOCK,
        LOGO,
        TEXT,
        SUMMARY,
        TABLE,
        CHART
    }

    /**
     * One box on one page.
     *
     * @param page counted from 1
     * @param number which chart or table, counted from 1
     */
    public record Frame(
            Content content,
            int page,
            Xy corner,
            double width,
            double height,
            int number,
            String text,
            double textSize,
            Optional<Bitmap> picture) {}

    /** The same drawings go to the screen, to PDF and to HTML. */
    public List<Drawing> pages(Report report, LocalDate date) {
        return new FramedPages(this, report, date).finish();
    }
}
