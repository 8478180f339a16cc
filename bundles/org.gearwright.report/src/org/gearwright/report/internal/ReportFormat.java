package org.gearwright.report.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.gearwright.base.internal.InputException;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.font.Typefaces;

/** The forms that a report file can take. */
public enum ReportFormat {
    HTML,
    PDF;

    private static final Report.Warning NO_FONT = new Report.Warning(
            "no font on this system has some of the characters, so their codes stand in brackets; install fonts-noto-cjk or fonts-droid-fallback, or name a font file in GEARWRIGHT_FONT");

    public static ReportFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".pdf")) {
            return PDF;
        }
        if (name.endsWith(".html") || name.endsWith(".htm")) {
            return HTML;
        }
        throw new InputException(file + ": a report's name must end in .html or .pdf");
    }

    /** Without a layout, HTML flows with its window, and a PDF over A4 pages. */
    public byte[] render(Report report, Optional<Layout> layout) {
        return render(report, layout, warning -> {});
    }

    /** Tells also of a warning that the file gets for what it cannot print. */
    public byte[] render(Report report, Optional<Layout> layout, Consumer<Report.Warning> warned) {
        if (this == HTML && layout.isEmpty()) {
            return HtmlReport.render(report).getBytes(StandardCharsets.UTF_8);
        }
        Layout used = layout.orElse(Layout.PLAIN);
        List<Drawing> pages = used.pages(report, LocalDate.now());
        if (this == HTML) {
            return HtmlReport.render(report.title(), pages).getBytes(StandardCharsets.UTF_8);
        }
        if (!prints(pages)) {
            warned.accept(NO_FONT);
            pages = used.pages(
                    new Report(report.title(), List.of(NO_FONT)).followedBy(report.blocks()), LocalDate.now());
        }
        return PdfReport.render(report.title(), pages);
    }

    private static boolean prints(List<Drawing> pages) {
        return pages.stream()
                .flatMap(page -> page.marks().stream())
                .allMatch(mark -> !(mark instanceof Drawing.Label label)
                        || label.text().codePoints().allMatch(Typefaces::prints));
    }
}
