package org.gearwright.cli.internal.cylindrical;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.cli.internal.common.FittedFlankCommand;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.kind.cylindrical.internal.MouldCorrection;
import org.gearwright.kind.cylindrical.internal.model.MouldCavity;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.tasks.internal.part.Part;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright correct-mould}. */
@Command(
        name = "correct-mould",
        aliases = "correct-mold",
        description = "Find the cavity flank that cancels a moulded gear's deviations.")
final class CorrectMouldCommand extends FittedFlankCommand {
    @Parameters(paramLabel = "CAVITY", description = "A mould-cavity model.")
    private @Nullable Path file;

    @Option(
            names = "--flank",
            required = true,
            paramLabel = "left|right",
            description = "The flank of the gear that was measured.")
    private String flank = "";

    @Option(
            names = "--cavity",
            paramLabel = "CSV",
            description = "Surface points of the cavity as it is now, if it is not as designed.")
    private Optional<Path> present = Optional.empty();

    @Option(names = "--size", paramLabel = "9x5", description = "The grid of the result (default: the model's).")
    private Optional<String> size = Optional.empty();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CSV",
            description = "Write the corrected cavity flank as a nominal grid.")
    private Optional<Path> output = Optional.empty();

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(file));
        if (!(ModelFiles.read(input) instanceof MouldCavity cavity)) {
            throw new InputException(file + ": this is not a mould-cavity; derive one with 'mould'");
        }
        MouldCorrection correction = MouldCorrection.of(
                cavity,
                flank,
                given(measured),
                points.options(),
                spline.options(),
                match,
                size.map(FlankGrid::parseSize).orElse(Part.of(cavity).gridShape()),
                present);
        JsonObject json = json(correction.part());
        json.add(
                "steel_um",
                Json.deviations(correction.change(), correction.change().shape().indices()));
        json.addProperty("shrinkage_percent", correction.shrinkagePercent());
        Outcome outcome =
                new Outcome(correction.report(), json).from(List.of(input)).from(correction.files());
        output.ifPresent(
                path -> outcome.writing(path, PointFiles.inMillimetres().toCsv(correction.corrected())));
        return outcome;
    }
}
