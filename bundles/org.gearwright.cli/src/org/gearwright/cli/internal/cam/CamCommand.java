package org.gearwright.cli.internal.cam;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.cam.internal.mill.CamCut;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ProgramFlags;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.CamProgram;
import org.gearwright.kind.cam.internal.model.Follower;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.machining.internal.MachineSetup;
import org.gearwright.tasks.machining.internal.ProgramOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright cam}. */
@Command(name = "cam", description = "Write the NC program that mills a cam, or its APT if the output ends in .apt.")
final class CamCommand extends ReportingCommand {
    @Parameters(paramLabel = "CAM", description = "A cam's .gw file.")
    private @Nullable Path cam;

    @Option(names = "--tool-diameter", required = true, paramLabel = "D", description = "Of the end mill, in mm.")
    private double toolDiameter;

    @Option(names = "--stock", paramLabel = "E", description = "Left on the profile, in mm (default: 0).")
    private double stock;

    @Option(
            names = "--tolerance",
            paramLabel = "MM",
            description = "How far the path may be from the exact one (default: 0.005).")
    private @Nullable Double toleranceMm;

    @Option(names = "--lines", description = "Write chords and no arcs.")
    private boolean lines;

    @Option(names = "--conventional", description = "Mill conventionally, and not climb.")
    private boolean conventional;

    @Option(
            names = "--step-down",
            paramLabel = "MM",
            description = "The deepest cut of one pass (default: the whole depth).")
    private double stepDown = Double.POSITIVE_INFINITY;

    @Option(names = "--rough", description = "Rough first: a disc from a round blank, a groove from its middle.")
    private boolean rough;

    @Option(names = "--blank-diameter", paramLabel = "MM", description = "Of a disc's round blank. Implies --rough.")
    private @Nullable Double blankDiameter;

    @Option(
            names = "--step-over",
            paramLabel = "MM",
            description = "The widest roughing cut (default: 40 %% of the cutter).")
    private @Nullable Double stepOver;

    @Option(
            names = "--allowance",
            paramLabel = "MM",
            description = "Left by roughing for the last pass (default: 0.2).")
    private @Nullable Double allowance;

    @Option(names = "--feed", paramLabel = "MM/MIN", description = "Default: 300. Plunges take half.")
    private double feed = CamCut.USUAL_FEED;

    @Option(names = "--spindle", paramLabel = "RPM", description = "Clockwise (default: 3000).")
    private double rpm = CamCut.USUAL_RPM;

    @Option(
            names = "--machine",
            paramLabel = "MACHINE",
            description = "Default: a three-axis mill, with an A table for a barrel.")
    private Optional<Path> machine = Optional.empty();

    @Option(names = "--errors", paramLabel = "CSV", description = ProgramFlags.ERRORS_HELP)
    private List<String> errors = new ArrayList<>();

    @Mixin
    private ProgramFlags program = new ProgramFlags();

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(cam));
        CamDesign design = CamDesign.of(ModelFiles.read(input));
        MachineSetup setup = machine.map(file -> MachineSetup.read(file, errors))
                .orElseGet(
                        () -> MachineSetup.of(CamProgram.usualMachine(design)).with(errors));
        if (rough && blankDiameter == null && design.model().getFollower() != Follower.BARREL) {
            throw new InputException("--rough needs --blank-diameter for a disc cam");
        }
        if (!rough && blankDiameter == null && (stepOver != null || allowance != null)) {
            throw new InputException(
                    "--step-over and --allowance are for roughing, and need --rough or --blank-diameter");
        }
        if (CamProgram.isApt(program.output()) && (machine.isPresent() || !errors.isEmpty())) {
            throw new InputException(
                    "APT knows no machine; give --machine and --errors to 'post', or name an NC output");
        }
        Optional<CamCut.Roughing> roughing = rough || blankDiameter != null
                ? Optional.of(new CamCut.Roughing(
                        optional(blankDiameter).orElse(0),
                        optional(stepOver).orElse(CamCut.Roughing.USUAL_STEP_PER_DIAMETER * toolDiameter),
                        optional(allowance).orElse(CamCut.Roughing.USUAL_ALLOWANCE_MM)))
                : Optional.empty();
        CamCut cut =
                new CamCut(toolDiameter, stock, stepDown, roughing, !conventional, !lines, feed, rpm, program.tool());
        ProgramOptions options = program.options(0);
        CamProgram result = CamProgram.of(
                design,
                given(cam),
                cut,
                optional(toleranceMm),
                setup,
                options,
                program.output(),
                outputs(),
                Progress.NONE);
        JsonObject json = result.posted().map(ProgramFlags::json).orElseGet(JsonObject::new);
        json.addProperty("blocks", result.cuttingBlocks());
        json.addProperty("max_path_error_um", 1000 * result.pathErrorMm());
        json.addProperty("wall_error_um", 1000 * result.path().wallErrorMm());
        return new Outcome(result.report(), json)
                .from(List.of(input))
                .from(setup.files())
                .from(options.files())
                .failing(!result.isProven());
    }
}
