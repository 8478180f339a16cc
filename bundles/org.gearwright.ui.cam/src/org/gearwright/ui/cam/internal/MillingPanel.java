package org.gearwright.ui.cam.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.mill.CamCut;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.kind.cam.internal.CamCharts;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.CamProgram;
import org.gearwright.tasks.machining.internal.MachineSetup;
import org.gearwright.tasks.machining.internal.ProgramOptions;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Saving;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.SideForm;
import org.gearwright.ui.internal.widgets.StatusText;
import org.gearwright.ui.process.internal.DialectChoice;
import org.gearwright.ui.process.internal.ShopNumberFields;

/** Redraws a cam's cutter path whenever the cam or an option changes. Only saving writes a file. */
final class MillingPanel {
    private final ModelDocument document;
    private final Entry diameter;
    private final Entry stock;
    private final Entry tolerance;
    private final Entry stepDown;
    private final Entry blank;
    private final Entry feed;
    private final Entry rpm;
    private final ShopNumberFields numbers;
    private final Combo roughing;
    private final Combo direction;
    private final Combo moves;
    private final DialectChoice dialect;
    private final FileCombo machine;
    private final Button save;
    private final StatusText status;
    private final DrawingCanvas picture;
    private final LatestJob job;

    MillingPanel(Composite body, FormToolkit toolkit, ModelDocument document) {
        this.document = document;
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        SideForm side = new SideForm(body, toolkit, SideForm.ONE_COLUMN);
        Composite fields = toolkit.createComposite(side.content());
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 3).applyTo(fields);
        diameter = Entry.live(fields, toolkit, "Cutter diameter, mm", "10", this::preview);
        stock = Entry.live(fields, toolkit, "Stock to leave, mm", "0", this::preview);
        tolerance = Entry.live(
                fields, toolkit, "Tolerance, mm", Decimals.exact(CamProgram.USUAL_TOLERANCE_MM), this::preview);
        stepDown = Entry.live(fields, toolkit, "Step down, mm", "", this::preview);
        roughing = Forms.choice(
                fields, toolkit, "Passes", List.of("finishing only", "roughing and finishing"), this::preview);
        blank = Entry.live(fields, toolkit, "Blank diameter, mm", "", this::preview);
        direction = Forms.choice(fields, toolkit, "Direction", List.of("climb", "conventional"), this::preview);
        moves = Forms.choice(fields, toolkit, "Moves", List.of("tangent arcs", "lines"), this::preview);
        feed = Entry.live(fields, toolkit, "Feed, mm/min", Decimals.exact(CamCut.USUAL_FEED), this::preview);
        rpm = Entry.live(fields, toolkit, "Spindle, rpm", Decimals.exact(CamCut.USUAL_RPM), this::preview);
        numbers = new ShopNumberFields(fields, toolkit, this::preview);
        dialect = new DialectChoice(
                Forms.group(fields, toolkit, 3, Forms.wide().span(2, 1)), toolkit, document.file(), this::preview);
        machine = FileCombo.ofModels(
                Forms.group(fields, toolkit, 3, Forms.wide().span(2, 1)),
                toolkit,
                "Machine",
                document.file(),
                Machine.class::isInstance,
                this::preview);
        side.fit();
        Composite results = Forms.group(body, toolkit, 2, Forms.filling());
        status = new StatusText(results, 4);
        save = Forms.button(
                results,
                "Save program…",
                () -> Workspace.askForOutput(body.getShell(), document.file(), document.baseName() + ".nc", "*")
                        .ifPresent(file -> run(file, true)));
        save.setToolTipText("A name that ends in .apt gives APT instead");
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(save);
        picture = Forms.named("cutter path", new DrawingCanvas(results, 1));
        Forms.filling().span(2, 1).hint(320, 240).applyTo(picture);
        job = new LatestJob(body, "Finding the cutter path");
        document.onEdit(body, this::preview);
    }

    void preview() {
        run(Path.of(System.getProperty("java.io.tmpdir"), "gearwright-" + UUID.randomUUID() + ".nc"), false);
    }

    private void run(Path output, boolean keeps) {
        job.cancel();
        save.setEnabled(false);
        try {
            CamDesign design = CamDesign.of(document.snapshot());
            CamCut cut = cut();
            OptionalDouble toleranceMm = tolerance.optionalNumber();
            Optional<Path> machineFile = machine.savedFile();
            Path source = document.file();
            ProgramOptions options = ProgramOptions.usualFor(dialect.chosen()).with(numbers.read());
            job.start(
                    progress -> {
                        MachineSetup setup = machineFile
                                .map(file -> MachineSetup.read(file, List.of()))
                                .orElseGet(() -> MachineSetup.of(CamProgram.usualMachine(design)));
                        try (OutputFiles outputs =
                                new OutputFiles(Stream.concat(Stream.of(source), machineFile.stream())
                                        .toList())) {
                            CamProgram program = CamProgram.of(
                                    design,
                                    source.getFileName(),
                                    cut,
                                    toleranceMm,
                                    setup,
                                    options,
                                    output,
                                    outputs,
                                    progress);
                            if (keeps) {
                                Saving.commit(outputs);
                            }
                            return Map.entry(
                                    program,
                                    CamCharts.cutterPath(
                                            design.profile(), program.path().moves()));
                        }
                    },
                    made -> {
                        boolean saved = keeps && made.getKey().isProven();
                        if (saved) {
                            Workspace.refresh(output);
                        }
                        picture.show(List.of(made.getValue()));
                        status.show(
                                made.getKey().warnings(),
                                List.of((saved ? "Saved " + output + ". " : "")
                                        + made.getKey().overview()));
                        save.setEnabled(made.getKey().isProven());
                    },
                    this::fail);
        } catch (InputException fault) {
            fail(Messages.describe(fault));
        }
    }

    private CamCut cut() {
        double size = diameter.number();
        Optional<CamCut.Roughing> rough = roughing.getSelectionIndex() == 0
                ? Optional.empty()
                : Optional.of(new CamCut.Roughing(
                        blank.optionalNumber().orElse(0),
                        CamCut.Roughing.USUAL_STEP_PER_DIAMETER * size,
                        CamCut.Roughing.USUAL_ALLOWANCE_MM));
        return new CamCut(
                size,
                stock.number(),
                stepDown.optionalNumber().orElse(Double.POSITIVE_INFINITY),
                rough,
                direction.getSelectionIndex() == 0,
                moves.getSelectionIndex() == 0,
                feed.number(),
                rpm.number(),
                numbers.read().tool().orElse(0));
    }

    private void fail(String message) {
        picture.show(List.of());
        status.showError(message);
    }
}
