package org.gearwright.tasks.internal.correct;

import java.util.List;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.InputFile;
import org.gearwright.metrology.internal.correction.Conditioning;
import org.gearwright.metrology.internal.correction.FreeSetting;
import org.gearwright.metrology.internal.correction.MeasuredFlank;
import org.gearwright.metrology.internal.correction.SettingChange;
import org.gearwright.tasks.internal.measure.FlankMeasurement;

/**
 * Measured flanks that are cut with the same settings, and so are solved together.
 *
 * @param unmeasured other flanks that these settings cut
 */
public record Setup(
        List<FlankMeasurement> flanks, List<String> unmeasured, List<Adjustable> settings, List<FreeSetting> free) {
    /** "concave flank" or "concave and convex flanks". */
    public String title() {
        return Texts.listed(flankNames()) + (flanks.size() == 1 ? " flank" : " flanks");
    }

    public List<String> flankNames() {
        return flanks.stream().map(FlankMeasurement::flank).toList();
    }

    public List<InputFile> files() {
        return flanks.stream()
                .flatMap(flank -> flank.measurement().files().stream())
                .toList();
    }

    List<MeasuredFlank> onModel() {
        return flanks.stream().map(FlankMeasurement::onModel).toList();
    }

    List<Change> inUsersUnits(List<SettingChange> changes) {
        return changes.stream()
                .map(change -> {
                    Adjustable setting = settings.stream()
                            .filter(known -> known.name().equals(change.name()))
                            .findFirst()
                            .orElseThrow();
                    return new Change(
                            setting,
                            setting.unit().fromEngine(change.amount()),
                            change.uncertainty().stream()
                                    .map(setting.unit()::fromEngine)
                                    .findAny(),
                            change.atLimit());
                })
                .toList();
    }

    /** The doubts about the files, and the settings that they cannot tell apart. */
    List<String> warnings(Conditioning conditioning) {
        return Stream.concat(
                        flanks.stream().flatMap(flank -> flank.warnings().stream()),
                        conditioning.inseparable().stream()
                                .map(set -> "the measurement cannot " + (set.size() == 1 ? "see " : "separate ")
                                        + Texts.listed(set) + "; lock " + (set.size() == 1 ? "it" : "some of them")))
                .toList();
    }

    static String describe(Conditioning conditioning, double noiseUm) {
        return "The data fix " + conditioning.rank() + " of " + conditioning.settings()
                + " settings, with condition number " + Decimals.fixed(conditioning.condition(), 0)
                + ". Uncertainties are one standard deviation, for noise of " + Decimals.fixed(noiseUm, 2)
                + " µm on each point.";
    }
}
