package org.gearwright.ui.design.internal;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.export.Shapes;
import org.gearwright.tasks.internal.export.SolidScene;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.ReportPane;

/** A part's or a pair's attributes, sizes and pictures, as the sheet that goes with its drawing. */
public final class DataSheetPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return Shapes.exist(model);
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        ReportPane<Report> pane = new ReportPane<>(
                body, toolkit, document.file(), 1, report -> report, report -> List.of(document.asInput()));
        Runnable compute = () -> pane.run(() -> {
            Validation.require(document.model());
            Model model = document.snapshot();
            return progress -> ModelSummary.of(model).report().followedBy(SolidScene.figureOf(model));
        });
        document.onChange(body, compute);
        compute.run();
    }
}
