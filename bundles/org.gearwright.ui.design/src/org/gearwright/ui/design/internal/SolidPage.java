package org.gearwright.ui.design.internal;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.export.Shapes;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;

/** A part or a pair in three dimensions. */
public final class SolidPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return Shapes.exist(model);
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new SolidPanel(body, toolkit, document).start();
    }
}
