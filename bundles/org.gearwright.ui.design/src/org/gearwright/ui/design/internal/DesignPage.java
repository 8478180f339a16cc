package org.gearwright.ui.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.ui.internal.editor.FormHost;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.ReportTables;
import org.gearwright.ui.internal.widgets.StatusText;

/** The model's attributes beside a picture and the values that follow from them. A kind may replace it with a page of its own. */
public final class DesignPage extends FormHost {
    @Override
    public boolean appliesTo(Model model) {
        return true;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        Composite inputs = Forms.group(body, toolkit, 2, GridDataFactory.fillDefaults());
        List<Composite> columns = List.of(
                Forms.group(inputs, toolkit, 1, GridDataFactory.fillDefaults()),
                Forms.group(inputs, toolkit, 1, GridDataFactory.fillDefaults()));
        Composite results = Forms.group(body, toolkit, 1, Forms.wide());
        StatusText status = new StatusText(results, 3);
        Composite shown = Forms.group(results, toolkit, 2, Forms.wide());
        DrawingCanvas picture = Forms.named("picture", new DrawingCanvas(shown, 1));
        Forms.wide().hint(220, 440).applyTo(picture);
        ReportTables figures = new ReportTables(shown, toolkit);
        GridDataFactory.fillDefaults().hint(1, 220).applyTo(figures.control());
        new ModelFileButtons(results, toolkit, document, Members.flankNames(document.model()), this::commit);
        Runnable showStatus = () -> showStatus(status, document);
        createForm(columns, toolkit, document, attribute -> true, showStatus);

        LatestJob job = new LatestJob(body, "Generating the flanks");
        Runnable redraw = () -> {
            Model model = document.snapshot();
            job.start(
                    progress -> Optional.of(model)
                            .filter(valid -> Validation.problems(valid).isEmpty())
                            .map(ModelSummary::of),
                    summary -> {
                        picture.show(summary.map(ModelSummary::drawings).orElse(List.of()));
                        figures.showFigures(summary.map(ModelSummary::figures).orElse(List.of()));
                        figures.control().setVisible(figures.neededWidth() > 0);
                        GridDataFactory.fillDefaults()
                                .hint(figures.neededWidth() + 4, 220)
                                .applyTo(figures.control());
                        shown.layout();
                        document.publish(ModelSummary.class, summary);
                        showStatus.run();
                    },
                    status::showError);
        };
        document.onChange(body, redraw);
        redraw.run();
    }

    private void showStatus(StatusText status, ModelDocument document) {
        Optional<ModelSummary> summary = document.result(ModelSummary.class);
        status.show(
                Stream.concat(faults().stream(), summary.stream().flatMap(shown -> shown.warnings().stream()))
                        .toList(),
                summary.stream()
                        .flatMap(shown -> shown.grids().stream())
                        .map(grid -> "Table rotation for the " + grid.flank() + " flank: "
                                + Decimals.fixed(Math.toDegrees(grid.tableRotation()), 4) + "°")
                        .toList());
    }
}
