package org.gearwright.ui.centre.internal;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.centre.internal.CentrePart;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;

/** Measures the part on the virtual centre or on devices, and shows it happen. */
public final class MeasurePage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return CentrePart.exists(model);
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new MeasurePanel(body, toolkit, document)
                .showIdle("Press Run to plan the measurement, check it for collisions and watch it.");
    }
}
