package org.gearwright.ui.design.internal;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.io.internal.PointFiles;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.FlankGrid;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.StatusText;

/** The model's attributes beside a picture that follows them. */
public final class DesignPage implements ModelPage {
    private Optional<AttributeForm> form = Optional.empty();
    private Runnable pendingListener = () -> {};

    @Override
    public boolean appliesTo(Model model) {
        return true;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        Composite fields = Forms.group(body, toolkit, 2, GridDataFactory.fillDefaults());
        Composite results = Forms.group(body, toolkit, 1, Forms.filling());
        StatusText status = new StatusText(results, 4);
        DrawingCanvas picture = Forms.named("picture", new DrawingCanvas(results, 1));
        Forms.filling().hint(320, 380).applyTo(picture);
        Composite exports = Forms.group(results, toolkit, 4, Forms.wide());
        for (String flank : Part.of(document.model()).flankNames()) {
            Forms.button(
                    exports, toolkit, "Save " + flank + " grid…", () -> saveGrid(body.getShell(), document, flank));
        }
        Runnable showStatus = () -> showStatus(status, document);
        form = Optional.of(new AttributeForm(fields, toolkit, document, () -> {
            pendingListener.run();
            showStatus.run();
        }));
        LatestJob job = new LatestJob(body, "Generating the flanks");
        Runnable redraw = () -> {
            Model model = document.snapshot();
            job.start(
                    progress -> Optional.of(model)
                            .filter(valid -> Validation.problems(valid).isEmpty())
                            .map(ModelSummary::of),
                    summary -> {
                        picture.show(summary.map(ModelSummary::drawings).orElse(List.of()));
                        document.publish(ModelSummary.class, summary);
                        showStatus.run();
                    },
                    status::showError);
        };
        document.onChange(body, redraw);
        redraw.run();
    }

    @Override
    public Optional<String> commit() {
        return form.flatMap(AttributeForm::commit);
    }

    @Override
    public void revert() {
        form.ifPresent(AttributeForm::revert);
    }

    @Override
    public boolean hasPendingInput() {
        return form.map(AttributeForm::hasPendingInput).orElse(false);
    }

    @Override
    public void onPendingInput(Runnable listener) {
        pendingListener = listener;
    }

    private void showStatus(StatusText status, ModelDocument document) {
        Optional<ModelSummary> summary = document.result(ModelSummary.class);
        status.show(
                Stream.concat(
                                form.map(AttributeForm::faults).orElse(List.of()).stream(),
                                summary.stream().flatMap(shown -> shown.warnings().stream()))
                        .toList(),
                summary.stream()
                        .flatMap(shown -> shown.grids().stream())
                        .map(grid -> "Table rotation for the " + grid.flank() + " flank: "
                                + Decimals.fixed(Math.toDegrees(grid.tableRotation()), 4) + "°")
                        .toList());
    }

    private void saveGrid(Shell shell, ModelDocument document, String flank) {
        try {
            commit().ifPresent(reason -> {
                throw new InputException(reason);
            });
            Validation.require(document.model());
            FlankGrid grid = FlankGrid.of(Part.of(document.model()), flank, GridShape.STANDARD, OptionalDouble.empty());
            Workspace.askForOutput(shell, document.file(), document.baseName() + "-" + flank + "-grid.csv", "*.csv")
                    .ifPresent(file -> {
                        OutputFiles.write(file, new PointFiles(LengthUnit.MILLIMETRE, Map.of()).toCsv(grid.points()));
                        Workspace.refresh(file);
                    });
        } catch (InputException | UncheckedIOException failure) {
            Messages.failure("The grid was not saved", failure);
        }
    }
}
