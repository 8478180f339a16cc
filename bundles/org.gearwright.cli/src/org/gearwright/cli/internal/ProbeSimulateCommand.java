package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.probing.internal.ProbeModel;
import org.gearwright.tasks.probing.internal.ProbedGear;
import org.gearwright.tasks.probing.internal.ProbingSimulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright probe-simulate}. */
@Command(
        name = "probe-simulate",
        description =
                "Run a probing program on a simulated grinder, with the sphere or a gear on its table. Exits 1 on an alarm or a crash.")
final class ProbeSimulateCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "PROBE", description = "A probe model.")
    private @Nullable Path probe;

    @Parameters(index = "1", paramLabel = "NC", description = "A program from 'probe-program', in either dialect.")
    private @Nullable Path program;

    @Option(names = "--gear", paramLabel = "GEAR", description = "A model that has flanks, made with its own settings.")
    private Optional<Path> gear = Optional.empty();

    @Option(
            names = "--form",
            paramLabel = "FLANK=CSV",
            description = "Deviations to plant: columns section, point, deviation, in µm, 9x5.")
    private Map<String, Path> forms = new LinkedHashMap<>();

    @Option(
            names = "--error",
            paramLabel = "SETTING=AMOUNT",
            description = "What the grinder adds to a setting, or to a size of a gear that has none, in mm or degrees.")
    private Map<String, Double> errors = new LinkedHashMap<>();

    @Option(
            names = "--setup-error",
            paramLabel = "UM",
            description = "Of the clamping, in each of its six motions (default: 20).")
    private double setUpError = ProbingSimulation.USUAL_SET_UP_ERROR_UM;

    @Option(names = "--noise", paramLabel = "UM", description = "The standard deviation of a touch (default: 0.3).")
    private double noise = ProbingSimulation.USUAL_NOISE_UM;

    @Option(names = "--seed", paramLabel = "N", description = "Of the noise (default: 1).")
    private long seed = 1;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "CSV",
            description = "The results to write.")
    private @Nullable Path output;

    @Mixin
    private MemberFlag member = new MemberFlag();

    @Override
    protected Outcome execute() {
        member.requireModel(gear);
        if (gear.isEmpty() && !(forms.isEmpty() && errors.isEmpty())) {
            throw new InputException("--form and --error need --gear");
        }
        List<InputFile> inputs =
                new ArrayList<>(List.of(ModelFiles.open(given(probe)), ProbingSimulation.openProgram(given(program))));
        gear.map(ModelFiles::open).ifPresent(inputs::add);
        Map<String, ProbingSimulation.Form> planted = new LinkedHashMap<>();
        forms.forEach((flank, file) -> planted.put(flank, ProbingSimulation.Form.read(file)));
        planted.values().forEach(form -> inputs.add(form.file()));
        ProbingSimulation simulation = new ProbingSimulation(ProbeModel.read(inputs.get(0)), setUpError, noise, seed);
        byte[] results = gear.isEmpty()
                ? simulation.onSphere(inputs.get(1), Progress.NONE)
                : simulation.onGear(
                        inputs.get(1), ProbedGear.read(inputs.get(2), member.chosen()), errors, planted, Progress.NONE);
        JsonObject json = new JsonObject();
        json.addProperty("simulated", true);
        json.addProperty("noise_um", noise);
        json.addProperty("setup_error_um", setUpError);
        return new Outcome(new Report("Wrote simulated touches to " + output, List.of()), json)
                .from(inputs)
                .writing(given(output), results);
    }
}
