package org.gearwright.ui.design.internal;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;

/** How a pair runs without load, in any mounting, as designed and as measured. */
public final class ContactPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return Kind.of(model).as(PairKind.class).isPresent();
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        new ContactPanel(body, toolkit, document).reload();
    }
}
