package org.gearwright.ui.process.internal;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;

/** The page on which a CL file becomes a proven program. */
public final class ProgramPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Machine;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        new ProgramPanel(body, toolkit, document).invalidate();
    }
}
