package org.gearwright.ui.metrology.internal;

import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.correction.CorrectionMethod;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.correct.CorrectionReport;
import org.gearwright.tasks.internal.correct.CorrectionScenes;
import org.gearwright.tasks.internal.correct.SettingCorrection;
import org.gearwright.tasks.internal.correct.SettingsJob;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.ReportButtons;
import org.gearwright.ui.internal.widgets.Reports;
import org.gearwright.ui.internal.widgets.StatusText;

/** Recomputes the correction whenever an input changes, and applies only the one that is on the screen. */
final class CorrectionPanel {
    private record Shown(SettingCorrection computed, List<Drawing> charts) {}

    private final ModelDocument document;
    private final MeasurementPicker picker;
    private final Combo method;
    private final SettingsTable settings;
    private final CorrectionPictures pictures;
    private final StatusText status;
    private final Button apply;
    private final ReportButtons reporting;

    private final LatestJob job;
    /** What Apply last put into the model, with the model as it was. Its report can be saved until the model changes again. */
    private Optional<Map.Entry<Model, ReportButtons.Subject>> applied = Optional.empty();

    private Optional<SettingCorrection> result = Optional.empty();

    CorrectionPanel(Composite body, FormToolkit toolkit, ModelDocument document) {
        this.document = document;
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        picker = new MeasurementPicker(
                Forms.group(body, toolkit, 7, Forms.wide().span(2, 1)), toolkit, document, this::recompute);
        Composite left =
                Forms.group(body, toolkit, 1, GridDataFactory.fillDefaults().grab(false, true));
        settings = new SettingsTable(left, document, this::recompute);
        Composite actions = Forms.group(left, toolkit, 5, Forms.wide());
        method = Forms.choice(
                actions,
                toolkit,
                "Method",
                Arrays.stream(CorrectionMethod.values())
                        .map(CorrectionMethod::label)
                        .toList(),
                this::recompute);
        method.setToolTipText(Arrays.stream(CorrectionMethod.values())
                .map(offered -> offered.label() + ": " + offered.description())
                .collect(Collectors.joining("\n")));
        apply = Forms.button(actions, "Apply", this::apply);
        apply.setToolTipText("Add the changes to the model's settings. Undo takes them back.");
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .hint(90, SWT.DEFAULT)
                .applyTo(apply);
        reporting = new ReportButtons(actions, document.file(), "-correction.pdf");
        status = new StatusText(left, 5);
        pictures = new CorrectionPictures(body, toolkit);
        job = new LatestJob(body, "Correcting the settings");

        document.onChange(body, this::recompute);
    }

    void recompute() {
        job.cancel();
        settings.showFlanks(picker.tickedFlanks());
        try {
            if (picker.tickedFlanks().isEmpty()) {
                clear(MeasurementPicker.NOTHING_TICKED);
                return;
            }
            Validation.require(document.model());
            Supplier<SettingsJob> request = picker.job(document.snapshot(), settings.choice(), OptionalDouble.empty());
            CorrectionMethod chosen = CorrectionMethod.values()[method.getSelectionIndex()];
            result = Optional.empty();
            enableButtons();
            job.start(
                    progress -> {
                        SettingCorrection computed = SettingCorrection.run(request.get(), chosen, progress);
                        return new Shown(computed, chartsOf(computed));
                    },
                    this::show,
                    this::fail);
        } catch (InputException | InvalidPathException fault) {
            fail(Messages.describe(fault));
        }
    }

    /** Once a correction is in the model, a prediction from the same measurement would mislead. */
    private static List<Drawing> chartsOf(SettingCorrection computed) {
        return computed.setups().stream()
                .flatMap(setup ->
                        IntStream.range(0, setup.setup().flanks().size()).mapToObj(setup::charts))
                .flatMap(pair -> pair.stream().limit(computed.repeatedUse().isPresent() ? 1 : pair.size()))
                .toList();
    }

    private void show(Shown shown) {
        SettingCorrection computed = shown.computed;
        Reports.remember(() -> reportOf(computed));
        if (computed.repeatedUse().isPresent()) {
            clear(
                    "This measurement's correction is in the model. Cut a part with the new settings, and pick its measurement against the same nominal grid. Undo takes a correction back.");
            pictures.show(shown.charts, Optional.empty());
            return;
        }
        publish(Optional.of(computed));
        pictures.show(shown.charts, Optional.of(computed));
        status.show(
                computed.warnings().stream()
                        .map(warning -> "Warning: " + warning)
                        .toList(),
                Stream.concat(
                                Stream.of("From " + Decimals.fixed(Topography.rmsUm(computed.before()), 2)
                                        + " µm RMS to a predicted "
                                        + Decimals.fixed(Topography.rmsUm(computed.after()), 2) + "."),
                                computed.setups().stream()
                                        .map(setup -> "For the " + setup.setup().title() + ": " + setup.assessment()))
                        .toList());
    }

    private void fail(String message) {
        clear("");
        status.showError(message);
    }

    private void clear(String note) {
        publish(Optional.empty());
        pictures.show(List.of(), Optional.empty());
        status.showNote(note);
    }

    private void publish(Optional<SettingCorrection> next) {
        result = next;
        settings.showChanges(next.map(SettingCorrection::changes).orElse(List.of()));
        document.publish(SettingCorrection.class, next);
        enableButtons();
    }

    private void enableButtons() {
        apply.setEnabled(result.isPresent());
        reporting.hold(result.map(this::subjectOf)
                .or(() -> applied.filter(last -> EcoreUtil.equals(last.getKey(), document.model()))
                        .map(Map.Entry::getValue)));
    }

    private void apply() {
        try {
            result.ifPresent(shown -> {
                Model corrected = shown.correctedModel();
                applied = Optional.of(Map.entry(corrected, subjectOf(shown)));
                document.become("Apply correction", corrected);
            });
        } catch (InputException fault) {
            status.showError(Messages.describe(fault));
        }
    }

    private ReportButtons.Subject subjectOf(SettingCorrection shown) {
        return new ReportButtons.Subject(
                () -> reportOf(shown).followedBy(CorrectionScenes.figures(shown)),
                Stream.concat(shown.files().stream(), Stream.of(document.asInput()))
                        .toList(),
                List.of());
    }

    private static Report reportOf(SettingCorrection shown) {
        return CorrectionReport.summary(shown).followedBy(CorrectionReport.details(shown));
    }
}
