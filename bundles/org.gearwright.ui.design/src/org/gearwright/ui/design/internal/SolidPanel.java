package org.gearwright.ui.design.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.export.SolidScene;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.ScenePane;
import org.gearwright.ui.internal.widgets.StatusText;

/** The shaded solid, and for a pair its motion through one pitch. */
final class SolidPanel {
    private static final int STEPS_PER_PITCH = 120;
    private static final double SECONDS_PER_PITCH = 1.5;

    private final ModelDocument document;
    private final Composite notes;
    private final StatusText status;
    private final ScenePane pane;
    private final LatestJob job;
    private Optional<SolidScene> solid = Optional.empty();

    SolidPanel(Composite body, FormToolkit toolkit, ModelDocument document) {
        this.document = document;
        pane = new ScenePane(body, toolkit, point -> {});
        Forms.named("solid", pane.canvas());
        Forms.filling().hint(450, 280).applyTo(pane);
        notes = Forms.group(body, toolkit, 1, Forms.wide());
        status = new StatusText(notes, 2);
        job = new LatestJob(body, "Making the solid");
    }

    void start() {
        document.onEdit(pane, this::remake);
        remake();
    }

    private void remake() {
        Model model = document.snapshot();
        job.start(
                progress -> {
                    Validation.require(model);
                    return SolidScene.of(model);
                },
                made -> {
                    status.showNote(String.join(
                            " ",
                            made.warnings().stream()
                                    .map(warning -> "Note that " + warning + ".")
                                    .toList()));
                    show(Optional.of(made));
                },
                message -> {
                    status.showError(message);
                    show(Optional.empty());
                });
    }

    private void show(Optional<SolidScene> next) {
        solid = next;
        boolean noted = next.map(made -> !made.warnings().isEmpty()).orElse(true);
        notes.setVisible(noted);
        Forms.wide().exclude(!noted).applyTo(notes);
        notes.requestLayout();
        pane.setTimeline(
                solid.flatMap(SolidScene::pair).isPresent() ? STEPS_PER_PITCH : 0, SECONDS_PER_PITCH, this::roll);
        roll(pane.position());
    }

    private void roll(int step) {
        pane.show(solid.map(made -> made.scene((double) step / STEPS_PER_PITCH)));
    }
}
