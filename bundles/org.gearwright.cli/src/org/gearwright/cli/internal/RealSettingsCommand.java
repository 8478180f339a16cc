package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Progress;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.tasks.internal.correct.Change;
import org.gearwright.tasks.internal.correct.RealSetup;
import org.gearwright.tasks.internal.correct.SettingsJob;
import picocli.CommandLine.Command;

/** {@code gearwright real-settings}. */
@Command(
        name = "real-settings",
        description = {
            "Find the settings that a part was really cut with, and name those that the data cannot separate.",
            "The part's turn on the table (tableTurn) is unknown unless locked; its height (height) is known unless freed."
        })
final class RealSettingsCommand extends SettingsCommand {
    @Override
    Outcome execute(SettingsJob job) {
        List<RealSetup> setups = RealSetup.find(job, Progress.NONE);
        List<Change> errors =
                setups.stream().flatMap(setup -> setup.errors().stream()).toList();
        List<Topography> remainder = setups.stream()
                .flatMap(setup -> setup.found().remainder().stream())
                .toList();
        JsonObject json = new JsonObject();
        json.addProperty("residual_rms_um", Topography.rmsUm(remainder));
        json.addProperty("residual_max_um", Topography.maxUm(remainder));
        json.add("real", bySetting(errors, error -> OptionalDouble.of(error.newValue())));
        json.add("errors", bySetting(errors, error -> OptionalDouble.of(error.amount())));
        json.add("uncertainties", bySetting(errors, Change::uncertainty));
        json.add(
                "poorly_known",
                Json.strings(setups.stream()
                        .flatMap(setup -> setup.poorlyKnown().stream())
                        .toList()));
        json.add(
                "setups",
                Json.array(setups.stream()
                        .map(setup -> json(
                                setup.setup(),
                                setup.found().conditioning(),
                                setup.found().noiseUm()))));
        return new Outcome(RealSetup.report(job.model(), setups), json)
                .from(setups.stream()
                        .flatMap(setup -> setup.setup().files().stream())
                        .toList());
    }
}
