package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.WorkOffsets;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.probing.internal.program.ControlSetup;
import org.gearwright.probing.internal.program.Controller;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.tasks.probing.internal.ProbeModel;
import org.gearwright.tasks.probing.internal.ProbedGear;
import org.gearwright.tasks.probing.internal.ProbingJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright probe-program}. */
@Command(
        name = "probe-program",
        description =
                "Write a probing program for a gear, or without --gear for the calibration sphere. Exits 1 if the probe does not fit.")
final class ProbeProgramCommand extends ReportingCommand {
    @Parameters(paramLabel = "PROBE", description = "A probe model.")
    private @Nullable Path probe;

    @Option(names = "--gear", paramLabel = "GEAR", description = "Any model that has flanks.")
    private Optional<Path> gear = Optional.empty();

    @Option(names = "--dialect", paramLabel = "NAME", description = "linuxcnc (default) or sinumerik.")
    private String dialect = Controller.LINUXCNC.label();

    @Option(
            names = "--speeds",
            split = ",",
            paramLabel = "MM/MIN",
            description = "For the sphere (default: 80,100,120,150).")
    private List<Double> speeds = new ArrayList<>();

    @Option(
            names = "--spaces",
            split = ",",
            paramLabel = "N",
            description = "The gear's tooth spaces to probe (default: 1).")
    private List<Integer> spaces = new ArrayList<>();

    @Option(
            names = "--tilt",
            paramLabel = "DEG",
            description =
                    "Of the table's axis, from +Z towards -X (default: 0 if the stylus then reaches, else until the teeth stand upright).")
    private @Nullable Double tilt;

    @Option(names = "--size", paramLabel = "9x5", description = "The grid on each flank (default: the model's).")
    private Optional<String> size = Optional.empty();

    @Option(
            names = "--results",
            paramLabel = "NAME",
            description = "The file that the control writes, without its ending.")
    private Optional<String> results = Optional.empty();

    @Option(
            names = "--work-offset",
            paramLabel = "N",
            description = "1 to 6, or G54 to G59 (default: 1 for a gear, 2 for the sphere).")
    private String workOffset = "";

    @Option(
            names = "--tool",
            paramLabel = "N",
            description = "The probe's tool number (default: 1, with a warning and a stop to check it).")
    private Optional<Integer> tool = Optional.empty();

    @Option(names = "--table-speed", paramLabel = "DEG/MIN", description = "The table's top speed (default: 720).")
    private double tableSpeed = ControlSetup.USUAL_TABLE_DEGREES_PER_MINUTE;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "NC",
            description = "The file to write.")
    private @Nullable Path output;

    @Mixin
    private MemberFlag member = new MemberFlag();

    @Override
    protected Outcome execute() {
        member.requireModel(gear);
        if (gear.isPresent() ? !speeds.isEmpty() : !spaces.isEmpty() || size.isPresent() || tilt != null) {
            throw new InputException(
                    "--tilt, --spaces and --size need --gear, and --speeds is for the sphere; a gear is probed at the probe's speed");
        }
        List<InputFile> inputs = Stream.concat(Stream.of(given(probe)), gear.stream())
                .map(ModelFiles::open)
                .toList();
        ProbeModel model = ProbeModel.read(inputs.get(0));
        ControlSetup setup =
                new ControlSetup(Controller.named(dialect), WorkOffsets.parse(workOffset), optional(tool), tableSpeed);
        ProbingJob job = gear.isEmpty()
                ? ProbingJob.forSphere(
                        model,
                        setup,
                        results.orElse(ProbingJob.SPHERE_RESULTS),
                        speeds.isEmpty() ? ProbingJob.USUAL_SPEEDS : speeds)
                : forGear(ProbedGear.read(inputs.get(1), member.chosen()), model, setup);
        JsonObject json = new JsonObject();
        json.addProperty("touches", job.program().touches());
        json.addProperty("tilt_deg", job.tiltDegrees());
        json.addProperty("approach_mm", job.program().approach());
        json.addProperty("least_clearance_mm", job.program().leastClearance());
        return new Outcome(job.report().followedBy(job.warningsAboutName(given(output))), json)
                .withDetails(job::pictures)
                .from(inputs)
                .writing(given(output), job.bytes());
    }

    private ProbingJob forGear(ProbedGear probed, ProbeModel model, ControlSetup setup) {
        return ProbingJob.forGear(
                probed,
                model,
                setup,
                results.orElse(ProbingJob.GEAR_RESULTS),
                size.map(FlankGrid::parseSize).orElse(probed.part().gridShape()),
                spaces.isEmpty() ? List.of(1) : spaces,
                optional(tilt));
    }
}
