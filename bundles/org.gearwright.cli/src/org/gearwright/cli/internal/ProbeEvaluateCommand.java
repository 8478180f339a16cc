package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.cli.internal.common.SheetFlags;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.probing.internal.Matching;
import org.gearwright.tasks.probing.internal.OnMachine;
import org.gearwright.tasks.probing.internal.OnMachineReport;
import org.gearwright.tasks.probing.internal.ProbeModel;
import org.gearwright.tasks.probing.internal.ProbedGear;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright probe-evaluate}. */
@Command(
        name = "probe-evaluate",
        description =
                "State a gear's deviations from its probing results: with the radius only, with pre-travel, and matched. Positive is extra metal.")
final class ProbeEvaluateCommand extends ReportingCommand {
    @Parameters(index = "0", paramLabel = "PROBE", description = "A calibrated probe.")
    private @Nullable Path probe;

    @Parameters(index = "1", paramLabel = "RESULTS", description = "The file that the gear's program wrote.")
    private @Nullable Path results;

    @Option(
            names = "--gear",
            required = true,
            paramLabel = "GEAR",
            description = "The model that the program was written for.")
    private @Nullable Path gear;

    @Option(names = "--match", paramLabel = "KIND", description = MatchJson.KINDS + " (default: rotation).")
    private RigidMatch.Freedom match = Matching.USUAL.freedom();

    @Option(
            names = "--scope",
            paramLabel = "all|space|flank",
            description = "Which flanks share one motion (default: all).")
    private Matching.Scope scope = Matching.USUAL.scope();

    @Option(names = "--match-limit", paramLabel = "MM", description = MatchJson.LIMIT)
    private double limit = RigidMatch.USUAL_LIMIT_MM;

    @Option(
            names = "--grids",
            paramLabel = "PREFIX",
            description = "Write the first space's nominal and unmatched grids, for 'correct'.")
    private Optional<String> grids = Optional.empty();

    @Mixin
    private MemberFlag member = new MemberFlag();

    @Option(
            names = "--tolerance",
            paramLabel = "LIMIT",
            description = "Of each point after the match, in µm: 20 or -10:25. Exit 1 if it fails.")
    private List<String> tolerances = new ArrayList<>();

    @Mixin
    private SheetFlags sheet = new SheetFlags();

    @Override
    protected Outcome execute() {
        SheetFields fields = sheet.fields(tolerances);
        grids.ifPresent(OutputFiles::requireFolderOf);
        InputFile probeFile = ModelFiles.open(given(probe));
        InputFile gearFile = ModelFiles.open(given(gear));
        ProbedGear probed = ProbedGear.read(gearFile, member.chosen());
        probed.part().flankNames().forEach(flank -> announceGrid(OnMachine.nominalSuffix(flank)));
        OnMachine done = OnMachine.of(
                probed,
                ProbeModel.read(probeFile),
                given(results),
                new Matching(match, scope, limit),
                this::announceGrid);
        JsonObject json = new JsonObject();
        json.addProperty("model", done.compensation().fit().method().label());
        json.addProperty("rms_um", Topography.rmsUm(done.all(OnMachine.Result::matched)));
        json.addProperty("max_um", Topography.maxUm(done.all(OnMachine.Result::matched)));
        json.addProperty("unmatched_rms_um", Topography.rmsUm(done.all(OnMachine.Result::unmatched)));
        json.addProperty("radius_only_rms_um", Topography.rmsUm(done.all(OnMachine.Result::radiusOnly)));
        json.add("centre_mm", Json.of(OnMachineReport.centreOf(done)));
        json.addProperty("tilt_mrad", 1000 * OnMachineReport.tiltOf(done));
        json.addProperty("centring_radii", done.run().centringRadii());
        json.add(
                "thickness_um",
                Json.of(done.thicknessUm().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .average()));
        json.add("motions", Json.array(done.matches().entrySet().stream().map(entry -> {
            JsonObject motion = MatchJson.of(entry.getValue());
            motion.addProperty("of", entry.getKey());
            return motion;
        })));
        json.add("flanks", Json.array(done.flanks().stream().map(ProbeEvaluateCommand::json)));
        Outcome outcome = new Outcome(OnMachineReport.of(done, fields), json)
                .withDetails(() -> OnMachineReport.details(done, fields.tolerance()))
                .from(List.of(gearFile, probeFile, done.results().file()));
        grids.ifPresent(prefix ->
                done.grids().forEach((suffix, content) -> outcome.writing(Path.of(prefix + suffix), content)));
        return outcome;
    }

    private void announceGrid(String suffix) {
        grids.ifPresent(prefix -> outputs().announce(Path.of(prefix + suffix)));
    }

    private static JsonObject json(OnMachine.Result result) {
        List<GridIndex> order = result.matched().shape().indices();
        JsonObject json = new JsonObject();
        json.addProperty("space", result.flank().space());
        json.addProperty("flank", result.flank().name());
        json.add("radius_only_um", Json.deviations(result.radiusOnly(), order));
        json.add("unmatched_um", Json.deviations(result.unmatched(), order));
        json.add("deviations_um", Json.deviations(result.matched(), order));
        return json;
    }
}
