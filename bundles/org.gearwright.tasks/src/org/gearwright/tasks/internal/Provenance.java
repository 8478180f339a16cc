package org.gearwright.tasks.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gearwright.base.internal.Product;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.LongText;
import org.gearwright.report.internal.Report;

/** The closing section of a report: which files and which version gave its figures. */
public final class Provenance {
    private Provenance() {}

    public static List<Report.Block> of(List<InputFile> inputs) {
        return of(inputs, List.of());
    }

    /** Long files are not kept in memory, and are read again for their checksum. */
    public static List<Report.Block> of(List<InputFile> inputs, List<Path> longFiles) {
        return List.of(
                new Report.Heading("Inputs"),
                new Report.Tabular(
                        List.of("File", "SHA-256"),
                        Stream.concat(
                                        longFiles.stream()
                                                .map(file -> List.of(
                                                        String.valueOf(file.getFileName()), LongText.sha256(file))),
                                        inputs.stream()
                                                .map(file -> List.of(
                                                        String.valueOf(
                                                                file.path().getFileName()),
                                                        file.sha256())))
                                .distinct()
                                .toList()),
                new Report.Paragraph("Computed by " + Product.NAME + " " + Product.VERSION + "."));
    }
}
