package org.gearwright.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.cli.internal.common.SheetFlags;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.plan.PlanFeature;
import org.gearwright.measuring.internal.result.FlankMap;
import org.gearwright.measuring.internal.result.Readout;
import org.gearwright.measuring.internal.result.Thickness;
import org.gearwright.measuring.internal.run.Journal;
import org.gearwright.measuring.internal.run.PlanRun;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.metrology.internal.iso.Curve;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Standard;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.centre.internal.CentreJob;
import org.gearwright.tasks.centre.internal.CentrePart;
import org.gearwright.tasks.centre.internal.CentreResult;
import org.gearwright.tasks.centre.internal.MeasureResult;
import org.gearwright.tasks.centre.internal.MeasuredPart;
import org.gearwright.tasks.centre.internal.MeasuredWall;
import org.gearwright.tasks.centre.internal.Simulation;
import org.gearwright.tasks.centre.internal.WallResult;
import org.gearwright.tasks.internal.inspect.Requirement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gearwright measure}. */
@Command(name = "measure", description = "Measure a gear or a cam on the virtual centre, or through drivers.")
final class MeasureCommand extends ReportingCommand {
    private static final Set<Purpose> INSPECTED = Set.of(Purpose.PITCH, Purpose.PROFILE, Purpose.HELIX, Purpose.WALL);

    @Mixin
    private MeasuredPartFlags part = new MeasuredPartFlags();

    @Mixin
    private RigFlags where = new RigFlags();

    @Mixin
    private VirtualPartFlags virtual = new VirtualPartFlags();

    @Option(
            names = "--journal",
            paramLabel = "FILE",
            description = "Keep each point here as it comes. Needed with --devices.")
    private Optional<Path> journalFile = Optional.empty();

    @Option(names = "--resume", description = "Go on from the journal. The part must not have moved on the table.")
    private boolean resume;

    @Option(
            names = "--class",
            paramLabel = "N",
            description = "Hold a spur or helical gear to this class; exit 1 if it fails.")
    private Optional<Integer> toleranceClass = Optional.empty();

    @Option(names = "--standard", paramLabel = "NAME", description = "iso1328-2013 (default) or iso1328-1995.")
    private String standard = Standard.ISO1328_2013.key();

    @Option(
            names = "--traces-out",
            paramLabel = "CSV",
            description =
                    "Write traces, pitch and runout as the table that inspect reads, or a wall's points for cam-inspect.")
    private Optional<Path> tracesFile = Optional.empty();

    @Option(
            names = "--grids-out",
            paramLabel = "PREFIX",
            description = "Write each topography for correct, as PREFIX-TOOTH-FLANK.csv.")
    private Optional<String> gridsPrefix = Optional.empty();

    @Option(
            names = "--tolerance",
            paramLabel = "[NAME=]LIMIT",
            description =
                    "Of each point of a grid or of a cam's lift, as in 20 or -10:25; or of one value, as in fp=8. In µm, but degrees for a swinging follower. Repeatable; exit 1 if it fails.")
    private List<String> tolerances = new ArrayList<>();

    @Mixin
    private SheetFlags sheet = new SheetFlags();

    @Override
    protected Set<String> outputOptions() {
        return Set.of("--traces-out");
    }

    @Override
    protected Outcome execute() {
        Optional<Simulation> simulation =
                where.isVirtual(virtual.areUsed()) ? Optional.of(virtual.simulation(part.member())) : Optional.empty();
        if (journalFile.isEmpty() && (resume || simulation.isEmpty())) {
            throw new InputException("--devices and --resume need --journal FILE");
        }
        journalFile.ifPresent(path -> Journal.requireUsable(path, resume));
        MeasuredPartFlags.Inputs inputs = part.read();
        Requirement requirement = requirement(inputs.part());
        SheetFields fields = sheet.fields(tolerances(false));
        CentreJob job = inputs.job();
        if (gridsPrefix.isPresent()
                && (!(job.part() instanceof MeasuredPart toothed)
                        || toothed.design().isEmpty()
                        || job.plan().features().stream()
                                .allMatch(feature -> feature.label().grid().isEmpty()))) {
            throw new InputException("--grids-out needs a GEAR, and a plan with griddedTeeth above zero");
        }
        if ((toleranceClass.isPresent() || tracesFile.isPresent())
                && job.plan().features().stream()
                        .noneMatch(feature -> INSPECTED.contains(feature.label().purpose()))) {
            throw new InputException("--class and --traces-out need a plan with pitch, or with tracedTeeth above zero");
        }
        if (fields.tolerance().isPresent()
                && job.plan().features().stream()
                        .map(PlanFeature::label)
                        .noneMatch(label -> label.grid().isPresent() || label.purpose() == Purpose.WALL)) {
            throw new InputException(
                    "--tolerance without a name needs a wall, or a plan with griddedTeeth above zero; for one value, name it, as in fp=8");
        }
        inputs.filesOf(job).forEach(file -> outputs().protect(file.path()));
        gridsPrefix.ifPresent(prefix -> job.plan().features().stream()
                .map(PlanFeature::label)
                .filter(label -> label.grid().isPresent())
                .forEach(label -> outputs().announce(gridFile(prefix, label.number(), label.flank()))));
        CentreResult result = measure(job, simulation, requirement);
        Outcome outcome = new Outcome(result.report(fields), json(result))
                .withDetails(result::details)
                .from(inputs.filesOf(job))
                .from(simulation.flatMap(Simulation::actual).stream().toList());
        journalFile.ifPresent(outcome::fromLong);
        tracesFile.ifPresent(path -> outcome.writing(path, result.tracesCsv()));
        if (result instanceof MeasureResult gear) {
            gridsPrefix.ifPresent(prefix -> gear.topographies()
                    .forEach(map -> outcome.writing(gridFile(prefix, map.tooth(), map.flank()), gear.gridCsv(map))));
        }
        return outcome;
    }

    private static Path gridFile(String prefix, int tooth, String flank) {
        return Path.of(prefix + "-" + tooth + "-" + flank + ".csv");
    }

    /** Checked before anything moves. */
    private Requirement requirement(CentrePart measured) {
        Standard edition = Standard.named(standard);
        if (measured instanceof MeasuredWall && (toleranceClass.isPresent() || gridsPrefix.isPresent())) {
            throw new InputException(
                    "--class and --grids-out are for parts with teeth; --traces-out writes a wall's points");
        }
        if (measured instanceof MeasuredPart
                && measured.gear().isEmpty()
                && (toleranceClass.isPresent() || tracesFile.isPresent())) {
            throw new InputException("--class and --traces-out are for spur and helical gears");
        }
        Requirement requirement =
                new Requirement(edition, optional(toleranceClass), Requirement.parseOwn(tolerances(true)), false);
        measured.requireJudgeable(requirement);
        return requirement;
    }

    private List<String> tolerances(boolean named) {
        return tolerances.stream().filter(entry -> entry.contains("=") == named).toList();
    }

    private CentreResult measure(CentreJob job, Optional<Simulation> simulation, Requirement requirement) {
        PlanRun run = job.newRun(Progress.NONE);
        where.confirmHoming(job.centre());
        try (Rig rig = job.open(simulation)) {
            return RigFlags.haltingOnExit(
                    rig,
                    progress -> job.measure(
                            run, rig, new CentreJob.Records(simulation, journalFile, resume, requirement), progress));
        }
    }

    private static JsonObject json(CentreResult result) {
        Readout evaluation = result.evaluation();
        JsonObject json = MeasuringPlanCommand.json(result.job());
        json.add(
                "eccentricity_um",
                Json.of(evaluation.eccentricityUm().stream()
                        .mapToDouble(Vec3::length)
                        .findAny()));
        json.add(
                "wobble_um_per_100mm",
                Json.of(evaluation.wobbleUm().stream().mapToDouble(Vec3::length).findAny()));
        if (result instanceof MeasureResult gear) {
            addTeeth(gear, json);
        } else {
            addWalls((WallResult) result, json);
        }
        json.add("ball_centres_mm", Json.array(evaluation.loosePoints().stream().map(Json::of)));
        return json;
    }

    private static void addWalls(WallResult result, JsonObject json) {
        json.addProperty("turn_deg", result.evaluation().turnDegrees());
        if (result.job().mounted().part().shape().isGroove()) {
            json.addProperty("groove_rise_um", result.evaluation().riseUm());
        }
        json.add(
                "max_deviation_um",
                Json.of(result.walls().stream()
                        .mapToDouble(wall -> Datasets.largestSize(wall.trace().deviationsUm()))
                        .max()));
        Supplier<DoubleStream> lifts =
                () -> result.walls().stream().flatMapToDouble(wall -> Datasets.stream(wall.liftErrors()));
        json.add("min_lift_error_" + result.liftKey(), Json.of(lifts.get().min()));
        json.add("max_lift_error_" + result.liftKey(), Json.of(lifts.get().max()));
        json.add("walls", Json.array(result.walls().stream().map(wall -> {
            JsonObject one = new JsonObject();
            one.addProperty("name", wall.trace().wall());
            one.add("angles_deg", Json.numbers(Datasets.stream(wall.trace().degrees())));
            one.add("deviations_um", Json.numbers(Datasets.stream(wall.trace().deviationsUm())));
            one.add("lift_errors_" + result.liftKey(), Json.numbers(Datasets.stream(wall.liftErrors())));
            return one;
        })));
    }

    private static void addTeeth(MeasureResult result, JsonObject json) {
        Map<Item, Double> worst = result.worstUm();
        json.add(
                "worst_um",
                Json.object(List.copyOf(worst.keySet()), Item::symbol, item -> new JsonPrimitive(worst.get(item))));
        json.add(
                "class",
                result.inspection().stream()
                        .flatMapToInt(sheet -> sheet.achievedClass().stream())
                        .<JsonElement>mapToObj(JsonPrimitive::new)
                        .findAny()
                        .orElse(JsonNull.INSTANCE));
        Optional<Thickness> thickness = result.thickness();
        json.add(
                "thickness_mm",
                Json.of(thickness.stream().mapToDouble(Thickness::meanMm).findAny()));
        json.add(
                "thickness_um",
                Json.of(thickness.stream()
                        .mapToDouble(found -> found.um().getAverage())
                        .findAny()));
        json.addProperty(
                "turn_deg", Math.toDegrees(result.evaluation().alignment().turn()));
        json.add(
                "pitch_um",
                Json.object(
                        List.copyOf(result.pitch().keySet()),
                        flank -> flank,
                        flank -> Json.numbers(
                                Datasets.stream(result.pitch().get(flank).um()))));
        json.add(
                "curves",
                Json.array(result.inspection().stream()
                        .flatMap(sheet -> sheet.findings().curves().stream())
                        .map(MeasureCommand::json)));
        json.add("topographies", Json.array(result.topographies().stream().map(MeasureCommand::json)));
    }

    private static JsonObject json(Curve curve) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", curve.place().kind().label());
        json.addProperty("tooth", curve.place().tooth());
        json.addProperty("flank", curve.place().flank().label());
        json.addProperty("level", curve.place().level());
        List<String> keys = List.of("slope_um", "total_um", "form_um", "crowning_um");
        IntStream.range(0, keys.size())
                .forEach(i -> json.add(
                        keys.get(i),
                        Json.of(curve.valueOf(curve.place().kind().items().get(i)))));
        return json;
    }

    private static JsonObject json(FlankMap map) {
        JsonObject json = new JsonObject();
        json.addProperty("tooth", map.tooth());
        json.addProperty("flank", map.flank());
        json.addProperty("rms_um", map.topography().rmsUm());
        json.addProperty("max_um", map.topography().maxUm());
        json.add(
                "deviations_um",
                Json.deviations(map.topography(), map.topography().shape().indices()));
        return json;
    }
}
