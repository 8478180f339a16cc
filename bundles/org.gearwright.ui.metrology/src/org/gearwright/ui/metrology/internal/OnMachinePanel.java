package org.gearwright.ui.metrology.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.base.internal.WorkOffsets;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.model.internal.Validation;
import org.gearwright.probing.internal.program.ControlSetup;
import org.gearwright.probing.internal.program.Controller;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.probing.internal.GuidedRun;
import org.gearwright.tasks.probing.internal.Matching;
import org.gearwright.tasks.probing.internal.model.Probe;
import org.gearwright.ui.internal.Saving;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.ReportPane;
import org.gearwright.ui.internal.widgets.ToleranceEntry;

/** The controls of the guided run: its inputs, its five steps, and the report of the chosen step. */
final class OnMachinePanel {
    private static final String TABLES = ".*\\.(csv|tsv|txt|dat|mpf|xlsx)";

    private final ModelDocument document;
    private final GuidedRun run = new GuidedRun();
    private final FileCombo probe;
    private final FileCombo sphereResults;
    private final FileCombo gearResults;
    private final Combo dialect;
    private final Entry tool;
    private final Entry workOffset;
    private final Entry tableSpeed;
    private final Entry tilt;
    private final Entry spaces;
    private final Combo match;
    private final Combo scope;
    private final ToleranceEntry tolerance;
    private final List<Button> steps = new ArrayList<>();
    private final Label advice;
    private final ReportPane<GuidedRun.Shown> pane;
    private GuidedRun.Step step = GuidedRun.Step.SPHERE;

    OnMachinePanel(Composite body, FormToolkit toolkit, ModelDocument document) {
        this.document = document;
        String base = Pattern.quote(document.baseName());
        Composite files = Forms.section(
                body, toolkit, "The probe and its results; without results, the simulator stands in", 9, Forms.wide());
        probe = FileCombo.ofModels(files, toolkit, "Probe", document.file(), Probe.class::isInstance, this::show)
                .preferring(".*");
        sphereResults =
                new FileCombo(files, toolkit, "Sphere", document.file(), TABLES, () -> go(GuidedRun.Step.PRE_TRAVEL));
        gearResults = new FileCombo(files, toolkit, "Gear", document.file(), TABLES, () -> go(GuidedRun.Step.SET_UP))
                .preferring(base + ".results.*");
        Composite options = Forms.group(body, toolkit, 10, Forms.wide());
        dialect = Forms.choice(
                options,
                toolkit,
                "Dialect",
                Arrays.stream(Controller.values()).map(Controller::label).toList(),
                this::show);
        dialect.select(Math.max(0, dialect.indexOf(UserPreferences.dialect())));
        tool = new Entry(options, toolkit, "Tool", "", "the probe's number", this::show);
        workOffset = new Entry(options, toolkit, "Work offset", "", "gear 1, sphere 2", this::show);
        tableSpeed = new Entry(options, toolkit, "Table, °/min", "", "720", this::show);
        tilt = new Entry(options, toolkit, "Tilt, °", "", "automatic", this::show);
        spaces = new Entry(options, toolkit, "Spaces", "1", "such as 1 13 25", this::show);
        match = Forms.choice(
                options,
                toolkit,
                "Match",
                Arrays.stream(RigidMatch.Freedom.values())
                        .map(RigidMatch.Freedom::label)
                        .toList(),
                () -> go(GuidedRun.Step.MATCH));
        match.select(Matching.USUAL.freedom().ordinal());
        scope = Forms.choice(
                options,
                toolkit,
                "One motion for",
                Arrays.stream(Matching.Scope.values())
                        .map(Matching.Scope::label)
                        .toList(),
                () -> go(GuidedRun.Step.MATCH));
        tolerance = new ToleranceEntry(options, toolkit, "Tolerance, µm", () -> go(GuidedRun.Step.MATCH));
        Composite row = Forms.group(body, toolkit, GuidedRun.Step.values().length + 1, Forms.wide());
        for (GuidedRun.Step each : GuidedRun.Step.values()) {
            Button button = Forms.named(each.label(), toolkit.createButton(row, each.label(), SWT.TOGGLE));
            button.addListener(SWT.Selection, event -> go(each));
            steps.add(button);
        }
        advice = toolkit.createLabel(row, "", SWT.WRAP);
        Forms.wide().align(SWT.FILL, SWT.CENTER).hint(200, SWT.DEFAULT).applyTo(advice);
        pane = new ReportPane<>(body, toolkit, document.file(), 3, GuidedRun.Shown::report, this::inputsOf);
        pane.offer("Save step's file…", this::save);
    }

    /** With results at hand it opens on the last step, and otherwise on the first. */
    void start() {
        document.onEdit(advice, this::show);
        go(gearResults.file().isPresent() ? GuidedRun.Step.MATCH : GuidedRun.Step.SPHERE);
    }

    private void go(GuidedRun.Step next) {
        step = next;
        IntStream.range(0, steps.size()).forEach(i -> steps.get(i).setSelection(i == next.ordinal()));
        advice.setText("Step " + next.label() + ": " + next.advice());
        advice.requestLayout();
        show();
    }

    private void show() {
        pane.run(() -> {
            Validation.require(document.model());
            if (spaces.numbers().stream().anyMatch(number -> number != number.intValue())) {
                throw new InputException(
                        "Spaces is " + Texts.quoted(spaces.text()) + "; give whole numbers with blanks between them");
            }
            GuidedRun.Choices choices = new GuidedRun.Choices(
                    document.snapshot(),
                    probe.savedFile()
                            .orElseThrow(() -> new InputException(
                                    "Pick a probe. To make one, create a new model of the kind Touch probe.")),
                    new ControlSetup(
                            Controller.values()[dialect.getSelectionIndex()],
                            WorkOffsets.parse(workOffset.text()),
                            tool.optionalWholeNumber(),
                            tableSpeed.optionalNumber().orElse(ControlSetup.USUAL_TABLE_DEGREES_PER_MINUTE)),
                    spaces.numbers().stream().map(Double::intValue).toList(),
                    tilt.optionalNumber(),
                    sphereResults.file(),
                    gearResults.file(),
                    new Matching(
                            RigidMatch.Freedom.values()[match.getSelectionIndex()],
                            Matching.Scope.values()[scope.getSelectionIndex()],
                            RigidMatch.USUAL_LIMIT_MM),
                    tolerance.read());
            GuidedRun.Step wanted = step;
            return progress -> run.run(wanted, choices, progress);
        });
    }

    private List<InputFile> inputsOf(GuidedRun.Shown shown) {
        return Stream.concat(Stream.of(document.asInput()), shown.inputs().stream())
                .toList();
    }

    /** A calibrated probe may replace the file that it came from; nothing else may replace an input. */
    private void save(GuidedRun.Shown shown) {
        String ending = shown.suffix().substring(shown.suffix().lastIndexOf('.'));
        Workspace.askForOutput(
                        advice.getShell(), document.file(), document.baseName() + shown.suffix(), "*" + ending, "*")
                .ifPresent(file -> {
                    List<Report.Warning> warnings = shown.program()
                            .map(job -> job.warningsAboutName(file))
                            .orElse(List.of());
                    Stream<Path> kept = shown.inputs().stream()
                            .skip(step == GuidedRun.Step.PRE_TRAVEL ? 1 : 0)
                            .map(InputFile::path);
                    try (OutputFiles files = new OutputFiles(
                            Stream.concat(Stream.of(document.file()), kept).toList())) {
                        shown.inputs().forEach(files::update);
                        files.add(file, shown.content());
                        Saving.commit(files);
                    }
                    Workspace.refresh(file);
                    warnings.forEach(warning -> MessageDialog.openWarning(advice.getShell(), "Saved", warning.text()));
                });
    }
}
