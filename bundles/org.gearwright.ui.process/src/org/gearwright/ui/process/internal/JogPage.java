package org.gearwright.ui.process.internal;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;

/** A machine in three dimensions. */
public final class JogPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Machine;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        new JogPanel(body, toolkit, document).start();
    }
}
