package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.export.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright export}. */
@Command(name = "export", description = "Write a model's outline as DXF, SVG or CSV, or its solid as STL, in mm.")
final class ExportCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = "A .gw file.")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "Ends in .dxf, .svg, .stl or .csv.")
    private @Nullable Path output;

    @Option(
            names = "--tolerance",
            paramLabel = "MM",
            description = "How far chords and facets may leave the true shape (default: 0.001, or 0.01 for STL).")
    private @Nullable Double tolerance;

    @Mixin
    private MemberFlag member = new MemberFlag();

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(file));
        Export export = Export.of(member.pick(input), Export.Format.of(given(output)), optional(tolerance));
        JsonObject json = new JsonObject();
        json.addProperty("format", export.format().extension());
        json.addProperty(export.counted(), export.count());
        json.addProperty("tolerance_mm", export.tolerance());
        return new Outcome(
                        new Report("Wrote " + export.count() + " " + export.counted() + " to " + output, List.of())
                                .followedBy(export.warnings().stream()
                                        .map(Report.Warning::new)
                                        .toList()),
                        json)
                .from(List.of(input))
                .writing(given(output), export.content());
    }
}
