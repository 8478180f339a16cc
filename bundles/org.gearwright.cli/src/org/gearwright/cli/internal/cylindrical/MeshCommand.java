package org.gearwright.cli.internal.cylindrical;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.cylindrical.internal.PairDesign;
import org.gearwright.kind.cylindrical.internal.model.GearPair;
import org.gearwright.model.internal.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright mesh}. */
@Command(
        name = "mesh",
        description = "Check that a gear pair runs. Exits 1 on interference or a contact ratio under 1.")
final class MeshCommand extends ReportingCommand {
    @Parameters(paramLabel = "PAIR", description = "A gear-pair model.")
    private @Nullable Path file;

    @Option(names = "--pinion", paramLabel = "GEAR.gw", description = "Write the pinion as a gear of its own.")
    private Optional<Path> pinion = Optional.empty();

    @Option(names = "--wheel", paramLabel = "GEAR.gw", description = "Write the wheel, with its solved shift.")
    private Optional<Path> wheel = Optional.empty();

    @Override
    protected Set<String> outputOptions() {
        return Set.of("--pinion", "--wheel");
    }

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(file));
        if (!(ModelFiles.read(input) instanceof GearPair pair)) {
            throw new InputException(file + ": this is not a gear-pair; make one with 'new gear-pair'");
        }
        PairDesign design = PairDesign.of(pair);
        JsonObject json = new JsonObject();
        design.figures().forEach(figure -> json.addProperty(figure.key(), figure.value()));
        json.add("faults", Json.strings(design.faults()));
        Outcome outcome = new Outcome(PairDesign.summaryOf(pair).report(), json)
                .from(List.of(input))
                .failing(!design.faults().isEmpty());
        pinion.ifPresent(path -> outcome.writing(path, ModelFiles.toBytes(design.pinion())));
        wheel.ifPresent(path -> outcome.writing(path, ModelFiles.toBytes(design.wheel())));
        return outcome;
    }
}
