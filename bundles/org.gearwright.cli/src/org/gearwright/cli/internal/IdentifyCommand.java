package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Progress;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ProgramFlags;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.fiveaxis.internal.errors.Identification;
import org.gearwright.tasks.machining.internal.ErrorFile;
import org.gearwright.tasks.machining.internal.IdentifiedErrors;
import org.gearwright.tasks.machining.internal.MachineSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright identify}. */
@Command(name = "identify", description = "Fit a machine's location errors to the readings of a probe-ball test.")
final class IdentifyCommand extends ReportingCommand {
    @Parameters(index = "0", paramLabel = "MACHINE", description = "The machine, with the ball at its part origin.")
    private @Nullable Path machine;

    @Parameters(index = "1", paramLabel = "READINGS.csv", description = "Columns: each rotary axis, bar, x, y, z.")
    private @Nullable Path readings;

    @Option(
            names = "--errors",
            paramLabel = "CSV",
            description = "Known beforehand, and held. " + ProgramFlags.ERRORS_HELP)
    private List<String> errors = new ArrayList<>();

    @Option(
            names = "--fit",
            split = ",",
            paramLabel = "NAME",
            description = "Fit these as well, such as the squarenesses EC0Y,EA0Z,EB0Z.")
    private List<String> added = new ArrayList<>();

    @Option(names = "--hold", split = ",", paramLabel = "NAME", description = "Do not fit these.")
    private List<String> held = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "ERRORS.csv",
            description = "Write the known and the fitted errors.")
    private Optional<Path> output = Optional.empty();

    @Override
    protected Outcome execute() {
        MachineSetup setup = MachineSetup.read(given(machine), errors);
        IdentifiedErrors result = IdentifiedErrors.of(setup, given(readings), added, held, Progress.NONE);
        Identification fit = result.fit();
        JsonObject json = new JsonObject();
        json.add("errors", inMicro(result.ofMachine(), Identification.Estimate::value));
        json.add(
                "ball",
                inMicro(
                        fit.fitted().stream()
                                .filter(estimate -> !result.ofMachine().contains(estimate))
                                .toList(),
                        Identification.Estimate::value));
        json.add("uncertainties", inMicro(fit.fitted(), Identification.Estimate::uncertainty));
        json.addProperty("rank", fit.rank());
        json.addProperty("condition", fit.condition());
        json.addProperty("residual_rms_um", 1000 * fit.afterRmsMm());
        Outcome outcome = new Outcome(result.report(), json).from(setup.files()).from(List.of(result.readingsFile()));
        output.ifPresent(file -> outcome.writing(file, ErrorFile.toCsv(result.allErrors())));
        return outcome;
    }

    private static JsonObject inMicro(
            List<Identification.Estimate> estimates, ToDoubleFunction<Identification.Estimate> value) {
        return Json.object(
                estimates,
                estimate -> estimate.name().toString(),
                estimate -> new JsonPrimitive(
                        value.applyAsDouble(estimate) / estimate.name().engineUnitsPerMicro()));
    }
}
