package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Progress;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.probing.internal.pretravel.Compensation;
import org.gearwright.probing.internal.pretravel.SphereRun;
import org.gearwright.probing.internal.pretravel.Training;
import org.gearwright.tasks.probing.internal.ProbeModel;
import org.gearwright.tasks.probing.internal.ProbeTraining;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright probe-train}. */
@Command(
        name = "probe-train",
        description =
                "Train a probe's pre-travel models on the sphere's results, score them, and save them with the probe.")
final class ProbeTrainCommand extends ReportingCommand {
    @Parameters(index = "0", paramLabel = "PROBE", description = "A probe model.")
    private @Nullable Path probe;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "RESULTS",
            description = "One file for each run on the sphere.")
    private List<Path> results = new ArrayList<>();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Of the held-out directions, the swarm and the weights (default: 1).")
    private long seed = 1;

    @Option(names = "--quick", description = "Train the networks only briefly. The smooth model is the same.")
    private boolean quick;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PROBE.gw",
            description = "Save here, and leave PROBE as it is.")
    private Optional<Path> output = Optional.empty();

    @Override
    protected Optional<Path> updatedFile() {
        return Optional.of(given(probe));
    }

    @Override
    protected Outcome execute() {
        if (output.isEmpty()) {
            outputs().announce(given(probe));
        }
        InputFile input = ModelFiles.open(given(probe));
        ProbeTraining done = ProbeTraining.of(
                ProbeModel.read(input), results, quick ? Training.QUICK : Training.FULL, seed, Progress.NONE);
        Compensation chosen = done.probe().compensation();
        JsonObject json = new JsonObject();
        json.addProperty("simulated", done.probe().isSimulated());
        json.addProperty("model", chosen.fit().method().label());
        json.addProperty(
                "effective_radius_mm",
                chosen.effectiveRadius(
                        done.probe().motion().speed(), done.probe().motion().approach()));
        json.add("fitted_radii_mm", Json.numbers(done.runs().stream().mapToDouble(SphereRun::effectiveRadius)));
        json.add(
                "held_out",
                Json.object(chosen.preTravel().fits(), fit -> fit.method().label(), fit -> {
                    JsonObject errors = new JsonObject();
                    errors.addProperty("mean_um", fit.heldOutMeanUm());
                    errors.addProperty("rms_um", fit.heldOutRmsUm());
                    errors.addProperty("max_um", fit.heldOutMaxUm());
                    return errors;
                }));

        return new Outcome(done.report(), json)
                .replaceableFrom(List.of(input))
                .from(done.files())
                .writing(
                        output.orElse(input.path()),
                        ModelFiles.toBytes(done.probe().model()));
    }
}
