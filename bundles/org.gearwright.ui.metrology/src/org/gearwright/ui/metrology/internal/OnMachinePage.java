package org.gearwright.ui.metrology.internal;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;

/** The guided run that measures a gear on the machine. */
public final class OnMachinePage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return Part.exists(model);
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new OnMachinePanel(body, toolkit, document).start();
    }
}
