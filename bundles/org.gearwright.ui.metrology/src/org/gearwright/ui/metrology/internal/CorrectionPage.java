package org.gearwright.ui.metrology.internal;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;

/** The page on which a measurement becomes corrected settings. */
public final class CorrectionPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return Part.exists(model)
                && Attribute.allOf(model).stream()
                        .anyMatch(attribute -> attribute.role() == Attribute.Role.USUAL_SETTING);
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        new CorrectionPanel(body, toolkit, document).recompute();
    }
}
