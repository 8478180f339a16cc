package org.gearwright.ui.design.internal;

import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.kind.face.internal.FaceSummary;
import org.gearwright.kind.face.internal.model.FaceGear;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.SceneCanvas;
import org.gearwright.ui.internal.widgets.StatusText;

/** A face gear's teeth in three dimensions, to turn and zoom. */
public final class ToothPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof FaceGear;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        StatusText status = new StatusText(body, 2);
        SceneCanvas canvas = Forms.named("teeth", new SceneCanvas(body, point -> {}));
        Forms.filling().hint(400, 300).applyTo(canvas);
        LatestJob job = new LatestJob(body, "Drawing the teeth");
        Runnable redraw = () -> {
            FaceGear gear = (FaceGear) document.snapshot();
            job.start(
                    progress -> {
                        Validation.require(gear);
                        return FaceSummary.scene(gear);
                    },
                    scene -> {
                        canvas.show(Optional.of(scene));
                        status.showNote(
                                "Three tooth spaces as designed, with their fillets. Drag to turn them, and roll the wheel to zoom.");
                    },
                    message -> {
                        canvas.show(Optional.empty());
                        status.showError(message);
                    });
        };
        document.onEdit(body, redraw);
        redraw.run();
    }
}
