package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gearwright.base.internal.Progress;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.correction.Correction;
import org.gearwright.metrology.internal.correction.CorrectionMethod;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.correct.Change;
import org.gearwright.tasks.internal.correct.CorrectedSetup;
import org.gearwright.tasks.internal.correct.CorrectionReport;
import org.gearwright.tasks.internal.correct.CorrectionScenes;
import org.gearwright.tasks.internal.correct.SettingCorrection;
import org.gearwright.tasks.internal.correct.SettingsJob;
import org.gearwright.tasks.internal.correct.ThicknessChange;
import org.gearwright.tasks.internal.measure.FlankMeasurement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gearwright correct}. */
@Command(
        name = "correct",
        description = "Find the changes to the machine settings that cancel the measured deviations.")
final class CorrectCommand extends SettingsCommand {
    @Option(
            names = "--method",
            paramLabel = "gentle|fit|linear",
            description =
                    "gentle (default): the smallest change within 0.5 µm RMS of the best fit. fit: the best fit. linear: one linear step, for comparison.")
    private CorrectionMethod method = CorrectionMethod.GENTLE;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CORRECTED.gw",
            description = "Write the model with the corrections added.")
    private Optional<Path> output = Optional.empty();

    @Override
    Outcome execute(SettingsJob job) {
        SettingCorrection result = SettingCorrection.run(job, method, Progress.NONE);
        JsonObject json = new JsonObject();
        json.addProperty("method", method.label());
        addResiduals(json, result.before(), result.after());
        json.add("corrections", bySetting(result.changes(), change -> OptionalDouble.of(change.amount())));
        json.add("uncertainties", bySetting(result.changes(), Change::uncertainty));
        json.add(
                "at_bound",
                Json.strings(result.changes().stream()
                        .filter(Change::atLimit)
                        .map(this::nameOf)
                        .toList()));
        json.add("setups", Json.array(result.setups().stream().map(CorrectCommand::json)));
        json.add("flanks", flanks(result));
        json.add(
                "thickness_before_um",
                Json.of(result.thickness().stream()
                        .mapToDouble(ThicknessChange::beforeUm)
                        .findAny()));
        json.add(
                "thickness_after_um",
                Json.of(result.thickness().stream()
                        .mapToDouble(ThicknessChange::afterUm)
                        .findAny()));
        Outcome outcome = new Outcome(CorrectionReport.summary(result), json)
                .withDetails(() -> Stream.concat(
                                CorrectionScenes.figures(result).stream(), CorrectionReport.details(result).stream())
                        .toList())
                .from(result.files());
        output.ifPresent(path -> outcome.writing(path, ModelFiles.toBytes(corrected(result))));
        return outcome;
    }

    private static JsonObject json(CorrectedSetup setup) {
        Correction correction = setup.correction();
        JsonObject json = json(setup.setup(), correction.conditioning(), correction.noiseUm());
        addResiduals(json, correction.before(), correction.after());
        json.addProperty("best_rms_um", correction.bestRmsUm());
        json.addProperty("linear_prediction_rms_um", Topography.rmsUm(correction.linearPrediction()));
        json.add(
                "form_error_rms_um",
                Json.of(setup.formError().stream()
                        .mapToDouble(Topography::rmsUm)
                        .findAny()));
        json.add(
                "form_error_max_um",
                Json.of(setup.formError().stream()
                        .mapToDouble(Topography::maxUm)
                        .findAny()));
        return json;
    }

    private static JsonObject flanks(SettingCorrection result) {
        JsonObject flanks = new JsonObject();
        for (CorrectedSetup setup : result.setups()) {
            Correction correction = setup.correction();
            for (int i = 0; i < correction.before().size(); i++) {
                FlankMeasurement flank = setup.setup().flanks().get(i);
                JsonObject json = new JsonObject();
                addResiduals(
                        json,
                        List.of(correction.before().get(i)),
                        List.of(correction.after().get(i)));
                json.add("depth_change_mm", Json.of(setup.depthChangeMm(i)));
                json.add(
                        "before_um",
                        Json.deviations(
                                correction.before().get(i),
                                flank.measurement().measured().fileOrder()));
                json.add(
                        "after_um",
                        Json.deviations(
                                correction.after().get(i),
                                flank.measurement().measured().fileOrder()));
                flanks.add(flank.flank(), json);
            }
        }
        return flanks;
    }

    private static void addResiduals(JsonObject json, List<Topography> before, List<Topography> after) {
        json.addProperty("before_rms_um", Topography.rmsUm(before));
        json.addProperty("before_max_um", Topography.maxUm(before));
        json.addProperty("after_rms_um", Topography.rmsUm(after));
        json.addProperty("after_max_um", Topography.maxUm(after));
    }
}
