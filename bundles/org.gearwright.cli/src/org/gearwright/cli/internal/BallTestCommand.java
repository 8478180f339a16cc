package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ProgramFlags;
import org.gearwright.fiveaxis.internal.post.PostSettings;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.machining.internal.BallTestProgram;
import org.gearwright.tasks.machining.internal.MachineSetup;
import org.gearwright.tasks.machining.internal.ProgramOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright ball-test}. */
@Command(
        name = "ball-test",
        description =
                "Write the probe-ball measuring program, for a ball at the machine's part origin and a probe of its tool length.")
final class BallTestCommand extends BaseCommand {
    @Parameters(paramLabel = "MACHINE", description = "A machine's .gw file.")
    private @Nullable Path machine;

    @Option(
            names = "--bar",
            paramLabel = "MM",
            description = "From the probe's tip to the ball's centre (default: 50). Two bars show spindle tilts too.")
    private List<Double> bars = new ArrayList<>();

    @Option(
            names = "--readings",
            paramLabel = "CSV",
            description = "Write a table to enter the readings in. It must not exist.")
    private Optional<Path> readings = Optional.empty();

    @Mixin
    private ProgramFlags program = new ProgramFlags();

    @Override
    protected Set<String> outputOptions() {
        return Set.of("--readings");
    }

    @Override
    protected Outcome execute() {
        readings.ifPresent(
                file -> outputs().requireNew(file, "the file exists and may hold readings; choose another name"));
        MachineSetup setup = MachineSetup.read(given(machine), List.of());
        ProgramOptions options = program.options(PostSettings.USUAL_TOLERANCE_MM);
        BallTestProgram test =
                BallTestProgram.of(setup, bars.isEmpty() ? List.of(50.0) : bars, options, program.output());
        JsonObject json = new JsonObject();
        json.addProperty("readings", test.stops().size());
        json.addProperty("blocks", test.post().blocks());
        Outcome outcome = new Outcome(
                        new Report(
                                "Wrote a program with " + test.stops().size() + " stops to " + program.output(),
                                test.warnings().stream()
                                        .<Report.Block>map(Report.Warning::new)
                                        .toList()),
                        json)
                .from(setup.files())
                .from(options.files())
                .writing(program.output(), test.program());
        readings.ifPresent(file -> outcome.writing(file, test.readingsTemplate()));
        return outcome;
    }
}
