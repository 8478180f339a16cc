package org.gearwright.ui.cylindrical.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.metrology.internal.iso.Standard;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.inspect.ToleranceSheet;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.ReportPane;

/** The gear's ISO 1328-1 tolerances in a class. */
public final class TolerancesPage implements ModelPage {
    private static final String USUAL_CLASS = "6";

    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Gear;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new Panel(body, toolkit, document).list();
    }

    /** The page's controls. */
    private static final class Panel {
        private final ModelDocument document;
        private final Combo standard;
        private final Combo toleranceClass;
        private final ReportPane<Report> pane;

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            this.document = document;
            Composite row = Forms.group(body, toolkit, 4, Forms.wide());
            standard = Forms.choice(
                    row,
                    toolkit,
                    "Standard",
                    Arrays.stream(Standard.values()).map(Standard::title).toList(),
                    this::list);
            toleranceClass = Forms.choice(
                    row,
                    toolkit,
                    "Class",
                    Standard.ISO1328_1995.classes().mapToObj(String::valueOf).toList(),
                    this::list);
            toleranceClass.setText(USUAL_CLASS);
            pane = new ReportPane<>(
                    body, toolkit, document.file(), 1, report -> report, report -> List.of(document.asInput()));
            document.onEdit(body, this::list);
        }

        void list() {
            pane.run(() -> {
                Validation.require(document.model());
                Gear gear = GearModels.require(document.snapshot());
                Standard edition = Standard.named(standard.getText());
                int wanted = Integer.parseInt(toleranceClass.getText());
                return progress -> new ToleranceSheet(GearModels.toleranced(gear), edition, wanted).report();
            });
        }
    }
}
