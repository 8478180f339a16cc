package org.gearwright.tasks.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gearwright.base.internal.Product;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.LongText;
import org.gearwright.report.internal.Report;

/** The closing section of a report: which files, settings and version gave its figures. */
public final class Provenance {
    private Provenance() {}

    /** Long files are not kept in memory, and are read again for their checksum. Each setting is a name and a value. */
    public static List<Report.Block> of(List<InputFile> inputs, List<Path> longFiles, List<List<String>> settings) {
        List<List<String>> files = Stream.concat(
                        longFiles.stream()
                                .map(file -> List.of(String.valueOf(file.getFileName()), LongText.sha256(file))),
                        inputs.stream()
                                .map(file -> List.of(String.valueOf(file.path().getFileName()), file.sha256())))
                .distinct()
                .toList();
        return List.of(
                new Report.Heading(Report.INPUTS),
                files.isEmpty()
                        ? new Report.Paragraph("No file was read.")
                        : new Report.Tabular(List.of("File", "SHA-256"), files),
                new Report.Tabular(List.of("Setting", "Value"), settings),
                new Report.Paragraph("Computed by " + Product.NAME + " " + Product.VERSION + "."));
    }

    /** The report, led by what the readers of its files left out or doubt, unless it says so itself. */
    public static Report warnedOf(Report report, List<InputFile> inputs) {
        return new Report(
                        report.title(),
                        InputFile.warningsOf(inputs).stream()
                                .<Report.Block>map(Report.Warning::new)
                                .filter(warning -> !report.blocks().contains(warning))
                                .toList())
                .followedBy(report.blocks());
    }
}
