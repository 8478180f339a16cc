package org.gearwright.ui.process.internal;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.correct.SetupSheet;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.TabularTable;

/** The model's machine settings, also in the forms that older machines' dials have. */
public final class SetupSheetPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return !SetupSheet.of(model).rows().isEmpty();
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        TabularTable sheet = new TabularTable(body, SWT.BORDER);
        Forms.filling().hint(400, 200).applyTo(Forms.named("sheet", sheet.control()));
        Runnable refresh = () -> sheet.show(SetupSheet.of(document.model()));
        document.onChange(body, refresh);
        refresh.run();
    }
}
