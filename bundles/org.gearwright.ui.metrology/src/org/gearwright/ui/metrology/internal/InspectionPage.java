package org.gearwright.ui.metrology.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.inspect.GearInspection;
import org.gearwright.tasks.internal.inspect.InspectionReport;
import org.gearwright.tasks.internal.inspect.Requirement;
import org.gearwright.tasks.internal.inspect.TraceOptions;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.ColumnsEntry;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.PointControls;
import org.gearwright.ui.internal.widgets.ReportPane;

/** A gear's traces or ball centres, evaluated to ISO 1328-1. */
public final class InspectionPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return Part.mayHaveInvolutes(model);
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new Panel(body, toolkit, document).inspect();
    }

    /** The page's controls. */
    private static final class Panel {
        private final ModelDocument document;
        private final FileChoice traces;
        private final PointControls points;
        private final ColumnsEntry columns;
        private final InspectionControls controls;
        private final ReportPane<GearInspection> pane;

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            this.document = document;
            Composite source = Forms.group(body, toolkit, 9, Forms.wide());
            traces = new FileChoice(source, toolkit, document, "measured", "traces", this::inspect);
            points = new PointControls(source, toolkit, this::inspect);
            columns = new ColumnsEntry(source, toolkit, "x=2 y=3 z=4", this::inspect);
            controls = new InspectionControls(body, toolkit, false, this::inspect);
            pane = new ReportPane<>(
                    body,
                    toolkit,
                    document.file(),
                    1,
                    InspectionReport::of,
                    done -> List.of(document.asInput(), done.file()));
            document.onChange(body, this::inspect);
        }

        void inspect() {
            pane.run(() -> {
                Validation.require(document.model());
                Model gear = document.snapshot();
                Path file = traces.required();
                PointOptions pointOptions = points.options(columns);
                TraceOptions options = controls.options();
                Requirement requirement = controls.requirement();
                return progress -> GearInspection.ofTable(gear, file, pointOptions, options, requirement);
            });
        }
    }
}
