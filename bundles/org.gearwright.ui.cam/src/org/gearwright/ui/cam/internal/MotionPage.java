package org.gearwright.ui.cam.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.motion.Segments;
import org.gearwright.kind.cam.internal.CamCharts;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.editor.Diagrams;
import org.gearwright.ui.internal.editor.FormHost;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.PlotsCanvas;
import org.gearwright.ui.internal.widgets.StatusText;

/** A cam's segments beside their timing diagram and derivatives, and the mechanism turning under a slider. */
public final class MotionPage extends FormHost {
    private Optional<SegmentTable> table = Optional.empty();

    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Cam;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).applyTo(body);
        Panel panel = new Panel(body, toolkit, document);
        table = Optional.of(panel.segments);
        document.onEdit(body, panel::follow);
        UserPreferences.onChange(body, UserPreferences.LENGTH_UNIT, panel::follow);
        panel.follow();
    }

    @Override
    public Optional<String> commit() {
        cells().forEach(SegmentRow.Cell::commit);
        return super.commit()
                .or(() -> cells().flatMap(cell -> cell.fault().stream()).findFirst());
    }

    @Override
    public void revert() {
        cells().forEach(SegmentRow.Cell::revert);
        super.revert();
    }

    @Override
    public boolean hasPendingInput() {
        return super.hasPendingInput() || cells().anyMatch(SegmentRow.Cell::isPending);
    }

    private Stream<SegmentRow.Cell> cells() {
        return table.stream().flatMap(SegmentTable::cells);
    }

    private boolean isTextPending() {
        return super.hasPendingInput();
    }

    /** The page's controls. */
    private final class Panel {
        private final ModelDocument document;
        private final SegmentTable segments;
        private final StatusText status;
        private final DrawingCanvas mechanism;
        private final TimingPart timing;
        private final PlotsCanvas derivatives;
        private final Scale slider;
        private final LatestJob plotting;
        private final LatestJob turning;
        private final LatestJob checking;
        private Optional<CamProfile> profile = Optional.empty();
        private List<String> warnings = List.of();
        private List<String> figures = List.of();

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            this.document = document;
            Composite left = Forms.group(body, toolkit, 1, Forms.filling().hint(300, 300));
            Composite right = Forms.group(body, toolkit, 1, Forms.filling());
            segments = new SegmentTable(left, toolkit, document, this::showState);
            createForm(left, toolkit, document, attribute -> attribute.name().equals("motion"), this::showState);
            Composite below = Forms.group(left, toolkit, 2, Forms.filling());
            status = new StatusText(below, 1);
            Forms.filling().hint(200, 170).applyTo(status.control());
            mechanism = Forms.named("mechanism", new DrawingCanvas(below, 1));
            Forms.filling().hint(260, 170).applyTo(mechanism);
            timing = new TimingPart(document, status::showNote);
            GraphicalViewer viewer = Diagrams.viewer(
                    right,
                    "timing",
                    (parent, model) -> model instanceof Integer index ? new KnotPart(timing, index) : timing);
            Forms.filling().hint(300, 100).applyTo(viewer.getControl());
            viewer.getControl()
                    .setToolTipText(
                            "Click a segment to select it. Drag a handle sideways to move its end, and up or down to change its lift");
            viewer.setContents(document);
            viewer.getControl()
                    .addListener(
                            SWT.MouseDown,
                            event -> segments.segments()
                                    .ifPresent(all -> segments.select(timing.segmentAt(event.x, event.y, all))));
            derivatives = Forms.named("derivatives", new PlotsCanvas(right, this::turnTo));
            Forms.filling().hint(300, 295).applyTo(derivatives);
            Composite angle = Forms.group(right, toolkit, 2, Forms.wide());
            toolkit.createLabel(angle, "Cam angle");
            slider = Forms.named("angle", new Scale(angle, SWT.HORIZONTAL));
            slider.setMaximum(360);
            Forms.wide().applyTo(slider);
            slider.addListener(SWT.Selection, event -> turnTo(slider.getSelection()));
            plotting = new LatestJob(body, "Plotting the motion");
            turning = new LatestJob(body, "Turning the cam");
            checking = new LatestJob(body, "Checking the cam");
        }

        void follow() {
            segments.followModel();
            Cam cam = (Cam) document.snapshot();
            Optional<Segments> listed = segments.segments();
            plotting.start(
                    progress -> MotionPlots.of(cam, listed),
                    plots -> {
                        profile = plots.profile();
                        timing.show(plots);
                        derivatives.show(plots.derivatives());
                        turnTo(slider.getSelection());
                    },
                    status::showError);
            Model model = document.snapshot();
            checking.start(
                    progress -> ModelSummary.of(model),
                    summary -> found(
                            summary.warnings(),
                            summary.figures().stream()
                                    .map(figure -> figure.label() + ": " + figure.text())
                                    .toList()),
                    fault -> found(List.of(fault), List.of()));
        }

        private void found(List<String> doubts, List<String> values) {
            warnings = doubts;
            figures = values;
            showState();
        }

        private void turnTo(double degrees) {
            int angle = (int) Math.round(degrees);
            slider.setSelection(angle);
            timing.moveCursor(angle);
            derivatives.moveCursor(OptionalDouble.of(angle));
            Optional<CamProfile> shown = profile;
            turning.start(
                    progress -> shown.map(cam -> CamCharts.mechanism(cam, Math.toRadians(angle))).stream()
                            .toList(),
                    mechanism::show,
                    status::showError);
        }

        private void showState() {
            pendingInputChanged();
            timing.highlight(segments.segments(), segments.selected());
            List<String> faults = new ArrayList<>(segments.faults());
            // The table's words for an open motion are plainer than the model's.
            if (segments.isOpen() && !isTextPending()) {
                status.show(
                        faults,
                        List.of(
                                "Go on editing, or select a segment and press Close to let it make up the difference."));
                return;
            }
            faults.addAll(faults().isEmpty() ? warnings : faults());
            boolean ofPoints = segments.segments().isEmpty() && faults().isEmpty();
            status.show(
                    faults,
                    Stream.concat(
                                    Stream.of("This motion is a table of points, and has no segments.")
                                            .filter(note -> ofPoints),
                                    figures.stream())
                            .toList());
        }
    }
}
