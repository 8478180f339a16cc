package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ProbeFlags;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.io.internal.InputFile;
import org.gearwright.metrology.internal.correction.Conditioning;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.correct.Change;
import org.gearwright.tasks.internal.correct.Limit;
import org.gearwright.tasks.internal.correct.SettingChoice;
import org.gearwright.tasks.internal.correct.SettingCorrection;
import org.gearwright.tasks.internal.correct.SettingsJob;
import org.gearwright.tasks.internal.correct.Setup;
import org.gearwright.tasks.internal.measure.FlankFiles;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.tasks.internal.part.PairKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that finds machine settings from measured flanks. */
abstract class SettingsCommand extends ReportingCommand {
    @Parameters(paramLabel = "MODEL", description = "The .gw file with the settings that the part was cut with.")
    private @Nullable Path model;

    @Option(
            names = "--nominal",
            required = true,
            paramLabel = "FLANK=CSV",
            description = "The grid that the flank should have. Repeatable.")
    private List<String> nominal = new ArrayList<>();

    @Option(
            names = "--measured",
            required = true,
            paramLabel = "FLANK=CSV",
            description = "The same grid as measured. Repeatable.")
    private List<String> measured = new ArrayList<>();

    @Option(names = "--settings", split = ",", paramLabel = "NAME", description = "Change only these settings.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--free", split = ",", paramLabel = "NAME", description = "Change these as well as the usual ones.")
    private List<String> freed = new ArrayList<>();

    @Option(names = "--lock", split = ",", paramLabel = "NAME", description = "Hold these settings.")
    private List<String> locked = new ArrayList<>();

    @Option(
            names = "--bound",
            paramLabel = "LIMIT",
            description = "Limit a change: radial=0.2 or radial=-0.1:0.3; 0.2mm or 0.25deg for all. Repeatable.")
    private List<String> bounds = new ArrayList<>();

    @Option(
            names = "--noise",
            paramLabel = "UM",
            description = "One point's noise, for the uncertainties (default: from the best fit).")
    private @Nullable Double noiseUm;

    @Mixin
    private ProbeFlags points = new ProbeFlags();

    @Mixin
    private MemberFlag member = new MemberFlag();

    private String prefix = "";
    private Function<SettingCorrection, Model> corrected = SettingCorrection::correctedModel;

    abstract Outcome execute(SettingsJob job);

    @Override
    protected final Optional<Path> updatedFile() {
        return Optional.of(given(model));
    }

    @Override
    protected final Outcome execute() {
        InputFile input = ModelFiles.open(given(model));
        List<FlankFiles> files = flankFiles();
        Model whole = ModelFiles.read(input);
        Optional<PairKind.Member> chosen = Members.named(
                whole, member.chosen(), files.stream().map(FlankFiles::flank).toList());
        Model part = Members.single(whole, chosen);
        prefix = chosen.map(each -> each.key() + ".").orElse("");
        corrected = correction ->
                chosen.map(each -> correction.correctedPair(whole, each)).orElseGet(correction::correctedModel);
        SettingChoice choice = new SettingChoice(
                only.isEmpty() ? Optional.empty() : Optional.of(own(only)),
                own(freed),
                own(locked),
                own(bounds).stream().map(Limit::parse).toList());
        return execute(new SettingsJob(
                        part,
                        files.stream()
                                .map(each -> new FlankFiles(own(each.flank()), each.nominal(), each.measured()))
                                .toList(),
                        points.options(),
                        choice,
                        optional(noiseUm)))
                .replaceableFrom(List.of(input));
    }

    /** The file's model, which may be a pair, with the correction added. */
    final Model corrected(SettingCorrection correction) {
        return corrected.apply(correction);
    }

    /** As a pair's member has it. */
    private String own(String name) {
        return name.regionMatches(true, 0, prefix, 0, prefix.length()) ? name.substring(prefix.length()) : name;
    }

    private List<String> own(List<String> names) {
        return names.stream().map(this::own).toList();
    }

    /** The setting's name in the file's model. */
    final String nameOf(Change change) {
        return prefix + change.setting().name();
    }

    /** The start of a set-up's JSON: its flanks and its conditioning. */
    static JsonObject json(Setup setup, Conditioning conditioning, double noiseUm) {
        JsonObject json = new JsonObject();
        json.add("flanks", Json.strings(setup.flankNames()));
        json.addProperty("settings", conditioning.settings());
        json.addProperty("rank", conditioning.rank());
        json.addProperty("condition", conditioning.condition());
        json.addProperty("noise_um", noiseUm);
        json.add("inseparable", Json.array(conditioning.inseparable().stream().map(Json::strings)));
        return json;
    }

    final JsonObject bySetting(List<Change> changes, Function<Change, OptionalDouble> value) {
        return Json.object(changes, this::nameOf, change -> Json.of(value.apply(change)));
    }

    private List<FlankFiles> flankFiles() {
        Map<String, Path> nominalByFlank = byFlank("--nominal", nominal);
        Map<String, Path> measuredByFlank = byFlank("--measured", measured);
        if (!nominalByFlank.keySet().equals(measuredByFlank.keySet())) {
            throw new InputException("--nominal is given for " + Texts.listed(nominalByFlank.keySet())
                    + " but --measured for " + Texts.listed(measuredByFlank.keySet()) + "; each flank needs both");
        }
        nominalByFlank.values().forEach(outputs()::protect);
        measuredByFlank.values().forEach(outputs()::protect);
        return measuredByFlank.keySet().stream()
                .map(flank -> new FlankFiles(flank, nominalByFlank.get(flank), measuredByFlank.get(flank)))
                .toList();
    }

    static Map<String, Path> byFlank(String flag, List<String> values) {
        Map<String, Path> files = new LinkedHashMap<>();
        for (String value : values) {
            String[] sides = value.split("=", 2);
            if (sides.length < 2 || sides[1].isEmpty()) {
                throw new InputException(
                        flag + " is " + Texts.quoted(value) + "; write it as FLANK=FILE, like concave=points.csv");
            }
            if (files.put(sides[0].toLowerCase(Locale.ROOT), Path.of(sides[1])) != null) {
                throw new InputException(flag + " is given twice for the " + sides[0] + " flank");
            }
        }
        return files;
    }
}
