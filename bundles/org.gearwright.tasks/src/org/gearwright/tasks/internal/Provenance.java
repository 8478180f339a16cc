package org.gearwright.tasks.internal;

import java.util.List;
import org.gearwright.base.internal.Product;
import org.gearwright.io.internal.InputFile;
import org.gearwright.report.internal.Report;

/** The closing section of a report: which files and which version gave its figures. */
public final class Provenance {
    private Provenance() {}

    public static List<Report.Block> of(List<InputFile> inputs) {
        return List.of(
                new Report.Heading("Inputs"),
                new Report.Tabular(
                        List.of("File", "SHA-256"),
                        inputs.stream()
                                .map(file -> List.of(String.valueOf(file.path().getFileName()), file.sha256()))
                                .distinct()
                                .toList()),
                new Report.Paragraph("Computed by " + Product.NAME + " " + Product.VERSION + "."));
    }
}
