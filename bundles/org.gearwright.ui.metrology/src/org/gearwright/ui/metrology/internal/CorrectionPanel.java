package org.gearwright.ui.metrology.internal;

import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Product;
import org.gearwright.io.internal.InputFile;
import org.gearwright.metrology.internal.correction.CorrectionMethod;
import org.gearwright.model.internal.Validation;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.correct.CorrectionReport;
import org.gearwright.tasks.internal.correct.SettingCorrection;
import org.gearwright.tasks.internal.correct.SettingsJob;
import org.gearwright.tasks.internal.measure.FlankFiles;
import org.gearwright.tasks.internal.measure.NominalCheck;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Saving;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.Reports;
import org.gearwright.ui.internal.widgets.StatusText;

/** Recomputes the correction whenever an input changes, and applies only the one that is on the screen. */
final class CorrectionPanel {
    private final ModelDocument document;
    private final MeasurementPicker picker;
    private final Combo method;
    private final SettingsTable settings;
    private final DrawingCanvas charts;
    private final StatusText status;
    private final Button apply;
    private final Button saveReport;
    private final LatestJob job;
    private final LatestJob reportJob;
    private Optional<SettingCorrection> result = Optional.empty();

    CorrectionPanel(Composite body, FormToolkit toolkit, ModelDocument document) {
        this.document = document;
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        picker = new MeasurementPicker(
                Forms.section(body, toolkit, "Measurement", 7, Forms.wide().span(2, 1)),
                toolkit,
                document,
                this::recompute);
        Composite left = Forms.section(
                body,
                toolkit,
                "Settings to change",
                1,
                GridDataFactory.fillDefaults().grab(false, true));
        settings = new SettingsTable(left, document, this::recompute);
        Composite actions = Forms.group(left, toolkit, 4, Forms.wide());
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
        saveReport = Forms.button(actions, "Save report…", this::saveReport);
        Composite right = Forms.section(body, toolkit, "Topography", 1, Forms.filling());
        charts = Forms.named("charts", new DrawingCanvas(right, 2));
        Forms.filling().hint(420, 260).applyTo(charts);
        status = new StatusText(right, 7);
        job = new LatestJob(body, "Correcting the settings");
        reportJob = new LatestJob(body, "Writing the report");
        document.onChange(body, this::recompute);
    }

    /** Files found beside the model come with no unit, so the one in which they fit the model is chosen for them. */
    void start() {
        List<FlankFiles> found;
        try {
            found = picker.files();
        } catch (InputException fault) {
            recompute();
            return;
        }
        Part part = Part.of(document.snapshot());
        clear("Reading the measurement…");
        job.start(
                progress -> found.stream()
                        .findFirst()
                        .flatMap(files -> NominalCheck.fittingUnit(part, files.flank(), files.nominal())),
                unit -> {
                    unit.ifPresent(picker::chooseUnit);
                    recompute();
                },
                failure -> recompute());
    }

    private void recompute() {
        job.cancel();
        settings.showFlanks(picker.tickedFlanks());
        try {
            if (picker.tickedFlanks().isEmpty()) {
                clear("Tick a flank, and pick its nominal grid and its measured points.");
                return;
            }
            Validation.require(document.model());
            SettingsJob request = new SettingsJob(
                    document.snapshot(), picker.files(), picker.options(), settings.choice(), OptionalDouble.empty());
            CorrectionMethod chosen = CorrectionMethod.values()[method.getSelectionIndex()];
            result = Optional.empty();
            enableButtons();
            job.start(progress -> SettingCorrection.run(request, chosen, progress), this::show, this::fail);
        } catch (InputException | InvalidPathException fault) {
            fail(Messages.describe(fault));
        }
    }

    private void show(SettingCorrection computed) {
        Reports.remember(reportOf(computed));
        if (computed.repeatedUse().isPresent()) {
            clear(
                    "This measurement's correction is in the model. Cut a part with the new settings, and pick its measurement against the same nominal grid. Undo takes a correction back.");
            charts.show(computed.setups().stream()
                    .flatMap(setup -> IntStream.range(0, setup.setup().flanks().size())
                            .mapToObj(i -> setup.charts(i).get(0)))
                    .toList());
            return;
        }
        publish(Optional.of(computed));
        charts.show(computed.setups().stream()
                .flatMap(setup -> IntStream.range(0, setup.setup().flanks().size())
                        .mapToObj(setup::charts)
                        .flatMap(List::stream))
                .toList());
        status.show(
                computed.warnings().stream()
                        .map(warning -> "Warning: " + warning)
                        .toList(),
                computed.setups().stream()
                        .map(setup -> "For the " + setup.setup().title() + ": " + setup.assessment())
                        .toList());
    }

    private void fail(String message) {
        clear("");
        status.showError(message);
    }

    private void clear(String note) {
        publish(Optional.empty());
        charts.show(List.of());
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
        saveReport.setEnabled(result.isPresent());
    }

    private void apply() {
        try {
            result.ifPresent(shown -> document.become("Apply correction", shown.correctedModel()));
        } catch (InputException fault) {
            status.showError(Messages.describe(fault));
        }
    }

    private void saveReport() {
        // The dialog runs the event loop, during which the result may change.
        SettingCorrection shown = result.orElseThrow();
        List<List<String>> settings = Reports.settingsAround(charts);
        List<InputFile> inputs = Stream.concat(shown.files().stream(), Stream.of(document.asInput()))
                .toList();
        Workspace.askForOutput(
                        charts.getShell(), document.file(), document.baseName() + "-correction.pdf", "*.pdf;*.html")
                .ifPresent(file -> reportJob.start(
                        progress -> {
                            Saving.write(
                                    file,
                                    Reports.render(file, reportOf(shown), inputs, List.of(), settings),
                                    inputs.stream().map(InputFile::path).toList());
                            return file;
                        },
                        Workspace::refresh,
                        failure -> MessageDialog.openError(
                                charts.getShell(), Product.NAME, "The report was not saved.\n\n" + failure)));
    }

    private static Report reportOf(SettingCorrection shown) {
        return CorrectionReport.summary(shown).followedBy(CorrectionReport.details(shown));
    }
}
