package org.gearwright.report.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.report.internal.drawing.Drawing;

/** The forms that a report file can take. */
public enum ReportFormat {
    HTML,
    PDF;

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
        if (this == HTML && layout.isEmpty()) {
            return HtmlReport.render(report).getBytes(StandardCharsets.UTF_8);
        }
        List<Drawing> pages = layout.orElse(Layout.PLAIN).pages(report, LocalDate.now());
        return this == PDF
                ? PdfReport.render(report.title(), pages)
                : HtmlReport.render(report.title(), pages).getBytes(StandardCharsets.UTF_8);
    }
}
