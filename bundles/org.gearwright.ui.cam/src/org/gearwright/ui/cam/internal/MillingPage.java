package org.gearwright.ui.cam.internal;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;

/** The page on which a cam gets its cutter path and its program. */
public final class MillingPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Cam;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        new MillingPanel(body, toolkit, document).preview();
    }
}
