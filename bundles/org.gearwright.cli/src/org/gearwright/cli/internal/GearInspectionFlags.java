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
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.gear.KlingelnbergFile;
import org.gearwright.metrology.internal.iso.Findings;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Standard;
import org.gearwright.metrology.internal.iso.TracePlace;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.internal.inspect.GearInspection;
import org.gearwright.tasks.internal.inspect.InspectionReport;
import org.gearwright.tasks.internal.inspect.Requirement;
import org.gearwright.tasks.internal.inspect.TraceOptions;
import org.gearwright.tasks.internal.inspect.Verdict;
import org.gearwright.tasks.internal.measure.PointOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code inspect} that concern a cylindrical gear's traces, and what it prints for them. */
final class GearInspectionFlags {
    private static final List<String> CURVE_KEYS = List.of("slope_um", "total_um", "form_um", "crowning_um");

    @Option(
            names = "--gear",
            paramLabel = "GEAR",
            description = "The model that a table of traces, ball centres or scanned points belongs to.")
    private Optional<Path> gear = Optional.empty();

    @Option(names = "--class", paramLabel = "N", description = "Hold the gear to this class; exit 1 if it fails.")
    private Optional<Integer> toleranceClass = Optional.empty();

    @Option(names = "--standard", paramLabel = "NAME", description = "iso1328-2013 (default) or iso1328-1995.")
    private Optional<String> standard = Optional.empty();

    @Option(
            names = "--tolerance",
            paramLabel = "[NAME=]UM",
            description =
                    "Your own, as in Fa=12 or fHa=-3:8; repeatable. For each point of a grid, as in 20 or -10:25.")
    private List<String> own = new ArrayList<>();

    @Option(names = "--file-tolerances", description = "Hold the gear to the tolerances in its .mka or .mew file.")
    private boolean fromFile;

    @Option(names = "--profile-range", paramLabel = "D1:D2", description = "Evaluate profiles between these diameters.")
    private String profileRange = "";

    @Option(names = "--helix-range", paramLabel = "Z1:Z2", description = "Evaluate helices between these heights.")
    private String helixRange = "";

    @Option(names = "--filter", paramLabel = "MM", description = "The Gaussian filter's cut-off; 0 for none.")
    private @Nullable Double cutOff;

    @Option(names = "--sector", paramLabel = "K", description = "The pitches in Fpk (default: an eighth of the teeth).")
    private Optional<Integer> sector = Optional.empty();

    @Option(names = "--remove-eccentricity", description = "State the values about the teeth's own axis.")
    private boolean removeEccentricity;

    @Mixin
    private MemberFlag member = new MemberFlag();

    boolean areUsed() {
        return gear.isPresent()
                || member.chosen().isPresent()
                || toleranceClass.isPresent()
                || standard.isPresent()
                || own.stream().anyMatch(entry -> entry.contains("="))
                || fromFile
                || !(profileRange + helixRange).isEmpty()
                || cutOff != null
                || sector.isPresent()
                || removeEccentricity;
    }

    List<String> tolerances() {
        return own;
    }

    Outcome inspect(Path file, PointOptions points, SheetFields fields) {
        TraceOptions options = new TraceOptions(
                TraceOptions.parseRange(profileRange),
                TraceOptions.parseRange(helixRange),
                BaseCommand.optional(cutOff),
                BaseCommand.optional(sector),
                removeEccentricity);
        Requirement requirement = new Requirement(
                standard.map(Standard::named).orElse(Standard.ISO1328_2013),
                BaseCommand.optional(toleranceClass),
                Requirement.parseOwn(own),
                fromFile);
        if (KlingelnbergFile.isNamedLikeOne(file) == gear.isPresent()) {
            throw new InputException(file
                    + (gear.isPresent()
                            ? ": a machine's file describes its own gear; leave --gear out"
                            : ": this is not named .mka or .mew; for a table of traces, give its model with --gear"));
        }
        member.requireModel(gear);
        Optional<InputFile> model = gear.map(ModelFiles::open);
        GearInspection inspection = model.map(
                        input -> GearInspection.ofTable(member.part(input), file, points, options, requirement))
                .orElseGet(() -> GearInspection.ofMachineFile(file, options, requirement));
        return new Outcome(InspectionReport.of(inspection).withFields(fields), json(inspection))
                .from(Stream.concat(model.stream(), Stream.of(inspection.file()))
                        .toList());
    }

    private static JsonObject json(GearInspection inspection) {
        Findings findings = inspection.findings();
        JsonObject json = new JsonObject();
        json.add("curves", Json.array(findings.curves().stream().map(curve -> {
            JsonObject entry = json(curve.place());
            entry.addProperty("level", curve.place().level());
            IntStream.range(0, CURVE_KEYS.size())
                    .forEach(i -> entry.add(
                            CURVE_KEYS.get(i),
                            Json.of(curve.valueOf(curve.place().kind().items().get(i)))));
            return entry;
        })));
        json.add(
                "twists",
                Json.array(
                        findings.twists(inspection.teeth().outwards()).stream().map(twist -> {
                            JsonObject entry = json(twist.place());
                            entry.addProperty("twist_um", twist.um());
                            return entry;
                        })));
        json.add("pitch_um", Json.object(List.copyOf(findings.pitch().keySet()), FlankSide::label, side -> {
            Map<Item, Double> values = findings.pitch().get(side);
            return Json.object(
                    values.keySet().stream().sorted().toList(),
                    Item::symbol,
                    item -> new JsonPrimitive(values.get(item)));
        }));
        json.add("runout_um", Json.of(findings.runout()));
        json.add(
                "eccentricity_um",
                Json.of(inspection.eccentricity().stream()
                        .mapToDouble(Vec3::length)
                        .findAny()));
        json.add(
                "eccentricity_deg",
                Json.of(inspection.eccentricity().stream()
                        .mapToDouble(shift -> Math.toDegrees(shift.azimuth()))
                        .findAny()));
        json.add("verdicts", Json.array(inspection.verdicts().stream().map(GearInspectionFlags::json)));
        json.add("assumptions", Json.strings(inspection.notes()));
        json.addProperty("standard", inspection.requirement().standard().key());
        json.add("class", json(inspection.achievedClass()));
        return json;
    }

    private static JsonObject json(TracePlace place) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", place.kind().label());
        json.addProperty("tooth", place.tooth());
        json.addProperty("flank", place.flank().label());
        return json;
    }

    private static JsonObject json(Verdict verdict) {
        JsonObject json = new JsonObject();
        json.addProperty("name", verdict.item().symbol());
        json.addProperty("flank", verdict.flank().label());
        json.addProperty("worst_um", verdict.worstUm());
        verdict.allowed().ifPresent(allowed -> {
            json.add("allowed_um", Json.numbers(DoubleStream.of(allowed.least(), allowed.most())));
            json.addProperty("passed", !verdict.fails());
        });
        json.add("class", json(verdict.achievedClass()));
        return json;
    }

    private static JsonElement json(OptionalInt value) {
        return value.isPresent() ? new JsonPrimitive(value.getAsInt()) : JsonNull.INSTANCE;
    }
}
