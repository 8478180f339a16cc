package org.gearwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Progress;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ProgramFlags;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.fiveaxis.internal.errors.CompensationMethod;
import org.gearwright.fiveaxis.internal.post.PostSettings;
import org.gearwright.nc.internal.cl.ClOptions;
import org.gearwright.tasks.machining.internal.MachineSetup;
import org.gearwright.tasks.machining.internal.PostedProgram;
import org.gearwright.tasks.machining.internal.ProgramOptions;
import org.gearwright.tasks.machining.internal.ProgramReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright post}. */
@Command(
        name = "post",
        description = "Turn a CL file into an error-compensated NC program, and prove it on the error model.")
final class PostCommand extends ReportingCommand {
    /** The way that arcs turn about their stated axis. */
    enum Arcs {
        CW,
        CCW
    }

    @Parameters(paramLabel = "CL", description = "An APT cutter-location file.")
    private @Nullable Path cl;

    @Option(names = "--machine", required = true, paramLabel = "MACHINE", description = "A machine's .gw file.")
    private @Nullable Path machine;

    @Option(names = "--errors", paramLabel = "CSV", description = ProgramFlags.ERRORS_HELP)
    private List<String> errors = new ArrayList<>();

    @Option(names = "--tcp", description = "Tool-tip mode: the controller does the kinematics.")
    private boolean toolTipMode;

    @Option(
            names = "--tolerance",
            paramLabel = "MM",
            description = "How far the tip may stray between blocks (default: 0.01). 0 adds no points.")
    private double toleranceMm = PostSettings.USUAL_TOLERANCE_MM;

    @Option(names = "--units", paramLabel = "mm|in", description = "The unit of a CL file that states none.")
    private Optional<LengthUnit> unit = Optional.empty();

    @Option(
            names = "--arcs",
            paramLabel = "cw|ccw",
            description = "How arcs turn about their axis (default: told from the CAM system).")
    private Optional<Arcs> arcs = Optional.empty();

    @Option(
            names = "--spindle",
            paramLabel = "RPM",
            description = "The speed until the CL file sets one; negative is anticlockwise.")
    private @Nullable Double spindleRpm;

    @Option(names = "--feed", paramLabel = "MM_PER_MIN", description = "The feed until the CL file sets one.")
    private @Nullable Double feedMmPerMinute;

    @Option(
            names = "--setup",
            paramLabel = "N",
            description = "Post only this set-up of a CL file that has several, counted from 1.")
    private Optional<Integer> setupNumber = Optional.empty();

    @Option(
            names = "--ignore",
            split = ",",
            paramLabel = "WORD",
            description = "Pass over these records, or words within records, which you know to be harmless.")
    private List<String> ignored = new ArrayList<>();

    @Option(names = "--number-tools", description = "Number the cutters 1, 2, ... where the CL file loads none.")
    private boolean numberTools;

    @Option(
            names = "--rotabl-about-origin",
            description = "CAMWorks: the frames after ROTABL are turned about the part's origin.")
    private boolean rotablAboutOrigin;

    @Option(names = "--no-rewind", description = "Fail at a rotary limit instead of retracting and rewinding.")
    private boolean noRewind;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "damped (default) or none; for comparison decouple, paper or newton.")
    private CompensationMethod method = CompensationMethod.DAMPED;

    @Option(
            names = "--passes",
            paramLabel = "N",
            description = "A fixed number of compensation passes, for comparison.")
    private Optional<Integer> passes = Optional.empty();

    @Mixin
    private ProgramFlags program = new ProgramFlags();

    @Override
    protected Outcome execute() {
        ClOptions reading = new ClOptions(
                unit,
                arcs.map(way -> way == Arcs.CW),
                ignored.stream().map(word -> word.toUpperCase(Locale.ROOT)).collect(Collectors.toSet()),
                numberTools,
                rotablAboutOrigin,
                optional(spindleRpm),
                optional(feedMmPerMinute),
                optional(setupNumber),
                ClOptions.USUAL_SPLINE_TOLERANCE_MM);
        ProgramOptions options = program.options(toleranceMm, toolTipMode, method, passes, !noRewind);
        PostedProgram posted = PostedProgram.fromCl(
                given(cl),
                reading,
                () -> MachineSetup.read(given(machine), errors),
                options,
                program.output(),
                outputs(),
                Progress.NONE);
        ProgramReport report = new ProgramReport(posted);
        return new Outcome(report.summary(), ProgramFlags.json(posted))
                .withDetails(report::details)
                .from(posted.machine().files())
                .from(options.files())
                .fromLong(given(cl))
                .failing(!posted.isProven());
    }
}
