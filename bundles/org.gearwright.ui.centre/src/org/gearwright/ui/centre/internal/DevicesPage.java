package org.gearwright.ui.centre.internal;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.ui.internal.editor.FormHost;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.SideForm;

/** A centre's drivers and ports, beside a connection test and the routines on the reference sphere. */
public final class DevicesPage extends FormHost {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof MeasuringCentre;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);

        createForm(
                new SideForm(body, toolkit, SideForm.ONE_COLUMN),
                toolkit,
                document,
                attribute -> List.of("Devices", "Compensation").contains(attribute.section()),
                () -> {});
        new CalibrationPanel(Forms.group(body, toolkit, 1, Forms.filling()), toolkit, document, this::commit)
                .say("Nothing is connected until you press Test connection or Calibrate.");
    }
}
