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
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.editor.FormHost;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.ReportTables;
import org.gearwright.ui.internal.widgets.SideForm;
import org.gearwright.ui.internal.widgets.StatusText;

/** The model's attributes beside a picture and the values that follow from them. A kind may replace it with a page of its own. */
public final class DesignPage extends FormHost {
    private static final int ROOM_FOR_RESULTS = 820;

    @Override
    public boolean appliesTo(Model model) {
        return true;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        SideForm inputs = new SideForm(body, toolkit, ROOM_FOR_RESULTS);
        Composite results = Forms.group(body, toolkit, 1, Forms.filling());
        StatusText status = new StatusText(results, 3);
        Composite shown = Forms.group(results, toolkit, 2, Forms.filling());
        DrawingCanvas picture = Forms.named("picture", new DrawingCanvas(shown, 1));
        Forms.filling().hint(160, 220).applyTo(picture);
        ReportTables figures = new ReportTables(shown, toolkit);
        GridDataFactory.fillDefaults().hint(1, 220).applyTo(figures.control());
        new ModelFileButtons(results, toolkit, document, Members.flankNames(document.model()), this::commit);
        Runnable showStatus = () -> showStatus(status, document);
        createForm(inputs, toolkit, document, attribute -> true, showStatus);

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
        document.onEdit(body, redraw);
        UserPreferences.onChange(body, UserPreferences.LENGTH_UNIT, redraw);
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
