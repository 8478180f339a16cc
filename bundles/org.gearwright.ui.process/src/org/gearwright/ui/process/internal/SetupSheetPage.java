package org.gearwright.ui.process.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.correct.SetupSheet;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.ReportButtons;
import org.gearwright.ui.internal.widgets.TabularTable;

/** The model's machine settings, also in the forms that older machines' dials have. */
public final class SetupSheetPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return Part.exists(model) && !SetupSheet.of(model).rows().isEmpty();
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        Composite buttons = Forms.group(body, toolkit, 2, GridDataFactory.swtDefaults());
        ReportButtons reporting = new ReportButtons(buttons, document.file(), "-set-up.pdf");
        TabularTable sheet = new TabularTable(body, SWT.BORDER);
        Forms.filling().hint(400, 200).applyTo(Forms.named("sheet", sheet.control()));
        Runnable refresh = () -> {
            Report.Tabular settings = SetupSheet.of(document.model());
            Report report = new Report("Set-up sheet: " + ModelSummary.titleOf(document.model()), List.of(settings));
            sheet.show(settings);
            reporting.hold(
                    Optional.of(new ReportButtons.Subject(() -> report, List.of(document.asInput()), List.of())));
        };
        document.onChange(body, refresh);
        refresh.run();
    }
}
