package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.ModelOutcomes;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.tasks.internal.part.Part;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright grid}. */
@Command(name = "grid", description = "Write a flank's nominal grid, for the measuring machine.")
final class GridCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = "A .gw file.")
    private @Nullable Path file;

    @Option(
            names = "--flank",
            required = true,
            paramLabel = "NAME",
            description = "Such as left, right, concave or convex; of a pair, pinion.left.")
    private String flank = "";

    @Option(
            names = "--size",
            paramLabel = "9x5",
            description = "Sections along the face, and points up the profile (default: the model's).")
    private Optional<String> size = Optional.empty();

    @Option(names = "--probe-radius", paramLabel = "MM", description = "Write the centres of a ball of this radius.")
    private double probeRadius;

    @Option(
            names = "--table-rotation",
            paramLabel = "DEG",
            description =
                    "Use this rotation. By default the reference point is turned onto the x axis; a face gear is not turned.")
    private @Nullable Double tableRotation;

    @Option(names = "--units", paramLabel = "mm|in", description = "The unit to write (default: mm).")
    private LengthUnit unit = LengthUnit.MILLIMETRE;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "CSV",
            description = "The file to write.")
    private @Nullable Path output;

    @Mixin
    private MemberFlag member = new MemberFlag();

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(file));
        Members.PartFlank picked = Members.flank(ModelFiles.read(input), member.chosen(), flank);
        Part part = picked.part();
        FlankGrid grid = FlankGrid.of(
                        part,
                        picked.name(),
                        size.map(FlankGrid::parseSize).orElse(part.gridShape()),
                        optional(tableRotation).stream().map(Math::toRadians).findAny())
                .forProbe(probeRadius);
        String what = grid.points().shape().size() + (probeRadius > 0 ? " ball centres" : " points");
        Report summary = new Report(
                "Wrote " + what + " to " + output,
                List.of(new Report.Tabular(
                        List.of("Reference", "x, mm", "y, mm", "z, mm", "Table rotation, deg"),
                        List.of(grid.referenceRow()))));
        return new Outcome(summary, ModelOutcomes.json(grid))
                .from(List.of(input))
                .writing(given(output), new PointFiles(unit, Map.of()).toCsv(grid.points()));
    }
}
