package org.gearwright.ui.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.TeethScene;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.SceneCanvas;
import org.gearwright.ui.internal.widgets.StatusText;

/** A gear's teeth in three dimensions, to turn and zoom. */
public final class ToothPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return Part.exists(model);
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        StatusText status = new StatusText(body, 2);
        SceneCanvas canvas = Forms.named("teeth", new SceneCanvas(body, point -> {}));
        Forms.filling().hint(400, 300).applyTo(canvas);
        LatestJob job = new LatestJob(body, "Drawing the teeth");
        Runnable redraw = () -> {
            Model gear = document.snapshot();
            List<String> warnings = new CopyOnWriteArrayList<>();
            job.start(
                    progress -> {
                        Validation.require(gear);
                        return TeethScene.of(Part.of(gear), warnings::add);
                    },
                    scene -> {
                        canvas.show(Optional.of(scene));
                        status.showNote(
                                "Three tooth spaces as designed, with their fillets. Drag to turn them, and roll the wheel to zoom."
                                        + warnings.stream()
                                                .map(warning -> " Note that " + warning + ".")
                                                .collect(Collectors.joining()));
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
