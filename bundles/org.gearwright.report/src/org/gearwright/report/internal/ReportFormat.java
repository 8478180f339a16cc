package org.gearwright.report.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.gearwright.base.internal.InputException;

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

    public byte[] render(Report report) {
        return this == PDF
                ? PdfReport.render(report)
                : HtmlReport.render(report).getBytes(StandardCharsets.UTF_8);
    }
}
