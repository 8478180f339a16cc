package org.gearwright.tasks.internal.correct;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.InputFile;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.correction.CorrectionMethod;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.AppliedMeasurement;
import org.gearwright.model.internal.gw.GwFactory;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.measure.FlankMeasurement;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.tasks.internal.part.Part;

/** Corrected machine settings for a model, from measurements of a part cut with it. */
public record SettingCorrection(Model model, CorrectionMethod method, List<CorrectedSetup> setups) {
    public static SettingCorrection run(SettingsJob job, CorrectionMethod method, Progress progress) {
        progress.step("Reading the measurement");
        return new SettingCorrection(
                job.model(),
                method,
                job.setups(false).stream()
                        .map(setup -> CorrectedSetup.solve(setup, method, job.noiseMm(), progress))
                        .toList());
    }

    public List<Change> changes() {
        return setups.stream().flatMap(setup -> setup.changes().stream()).toList();
    }

    public List<Topography> before() {
        return setups.stream()
                .flatMap(setup -> setup.correction().before().stream())
                .toList();
    }

    public List<Topography> after() {
        return setups.stream()
                .flatMap(setup -> setup.correction().after().stream())
                .toList();
    }

    public Optional<ThicknessChange> thickness() {
        return ThicknessChange.of(Part.of(model), setups);
    }

    public List<InputFile> files() {
        return setups.stream().flatMap(setup -> setup.setup().files().stream()).toList();
    }

    public List<String> warnings() {
        return Stream.concat(repeatedUse().stream(), setups.stream().flatMap(setup -> setup.warnings().stream()))
                .toList();
    }

    /** Why this correction must not be applied: the model already holds one from the same points. */
    public Optional<String> repeatedUse() {
        return flanks().filter(flank -> model.getApplied().stream()
                        .anyMatch(applied -> applied.getFingerprint()
                                .equals(flank.measurement().fingerprint())))
                .findFirst()
                .map(
                        flank -> flank.measurement().measured().file().path()
                                + ": this measurement has already corrected the model, and a second use would double the correction; measure a part cut with the new settings");
    }

    /** A copy of the model with the changes added and the measurements noted. */
    public Model correctedModel() {
        repeatedUse().ifPresent(reason -> {
            throw new InputException(reason);
        });
        Model corrected = EcoreUtil.copy(model);
        try {
            changes()
                    .forEach(change -> Attribute.named(
                                    corrected, change.setting().name())
                            .enter(Decimals.upTo(
                                    change.newValue(),
                                    Math.max(10, change.setting().decimals() + 5))));
            Validation.require(corrected);
        } catch (InputException fault) {
            throw fault.at("the correction leaves a setting's range, so bound it");
        }
        flanks().forEach(flank -> {
            AppliedMeasurement applied = GwFactory.eINSTANCE.createAppliedMeasurement();
            applied.setFlank(flank.flank());
            applied.setFile(
                    String.valueOf(flank.measurement().measured().file().path().getFileName())
                            .replaceAll("\\p{Cc}", "?"));
            applied.setFingerprint(flank.measurement().fingerprint());
            corrected.getApplied().add(applied);
        });
        return corrected;
    }

    /** The same for the pair that the model is a member of. */
    public Model correctedPair(Model pair, PairKind.Member member) {
        Model part = correctedModel();
        Model corrected = EcoreUtil.copy(pair);
        for (Change change : changes()) {
            String name = change.setting().name();
            Attribute.named(corrected, member.key() + "." + name)
                    .enter(Decimals.exact(Attribute.named(part, name).number()));
        }
        corrected.getApplied().clear();
        corrected.getApplied().addAll(EcoreUtil.copyAll(part.getApplied()));
        return corrected;
    }

    private Stream<FlankMeasurement> flanks() {
        return setups.stream().flatMap(setup -> setup.setup().flanks().stream());
    }
}
