package org.gearwright.ui.cam.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.kind.cam.internal.CamCharts;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.ui.internal.editor.Diagrams;
import org.gearwright.ui.internal.editor.FormHost;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.PlotsCanvas;
import org.gearwright.ui.internal.widgets.StatusText;

/** A cam's timing diagram and derivatives, beside the mechanism turning under a slider. */
public final class MotionPage extends FormHost {
    private Optional<CamProfile> profile = Optional.empty();

    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Cam;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).applyTo(body);
        Composite top = Forms.group(body, toolkit, 1, Forms.wide().span(2, 1));
        Composite left = Forms.group(body, toolkit, 1, Forms.filling());
        Composite right = Forms.group(body, toolkit, 2, Forms.filling());
        StatusText status =
                new StatusText(Forms.group(right, toolkit, 1, Forms.wide().span(2, 1)), 7);
        DrawingCanvas mechanism = Forms.named("mechanism", new DrawingCanvas(right, 1));
        Forms.filling().span(2, 1).hint(300, 260).applyTo(mechanism);
        toolkit.createLabel(right, "Cam angle");
        Scale slider = Forms.named("angle", new Scale(right, SWT.HORIZONTAL));
        slider.setMaximum(360);
        Forms.wide().applyTo(slider);
        TimingPart timing = new TimingPart(document, status::showNote);
        GraphicalViewer viewer = Diagrams.viewer(
                left,
                "timing",
                (parent, model) -> model instanceof Integer index ? new KnotPart(timing, index) : timing);
        Forms.wide().hint(300, 200).applyTo(viewer.getControl());
        viewer.getControl()
                .setToolTipText("Drag a handle sideways to move a segment's end, and up or down to change its lift");
        viewer.setContents(document);
        PlotsCanvas derivatives = Forms.named("derivatives", new PlotsCanvas(left, degrees -> {
            slider.setSelection((int) Math.round(degrees));
            slider.notifyListeners(SWT.Selection, new Event());
        }));
        Forms.filling().hint(300, 270).applyTo(derivatives);
        Runnable turn = () -> {
            timing.moveCursor(slider.getSelection());
            derivatives.moveCursor(OptionalDouble.of(slider.getSelection()));
            mechanism.show(
                    profile.map(shown -> CamCharts.mechanism(shown, Math.toRadians(slider.getSelection()))).stream()
                            .toList());
        };
        slider.addListener(SWT.Selection, event -> turn.run());
        createForm(
                List.of(top),
                toolkit,
                document,
                attribute -> attribute.name().equals("motion"),
                () -> Optional.of(faults())
                        .filter(faults -> !faults.isEmpty())
                        .ifPresent(faults -> status.show(faults, List.of())));
        LatestJob job = new LatestJob(body, "Checking the cam");
        Runnable follow = () -> {
            Optional<CamDesign> design = attempt(() -> CamDesign.of(document.snapshot()));
            profile = design.flatMap(sound -> attempt(sound::profile));
            timing.show(design);
            derivatives.show(design.map(sound -> sound.plots().subList(1, 4)).orElse(List.of()));
            turn.run();
            Model model = document.snapshot();
            job.start(
                    progress -> ModelSummary.of(model),
                    summary -> status.show(
                            summary.warnings(),
                            summary.figures().stream()
                                    .map(figure -> figure.label() + ": " + figure.text())
                                    .toList()),
                    status::showError);
        };
        document.onEdit(body, follow);
        follow.run();
    }

    /** The checks that follow say what is wrong. */
    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException unsound) {
            return Optional.empty();
        }
    }
}
