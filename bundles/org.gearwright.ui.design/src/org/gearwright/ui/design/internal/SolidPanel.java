package org.gearwright.ui.design.internal;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.tasks.internal.export.SolidScene;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.SceneCanvas;
import org.gearwright.ui.internal.widgets.StatusText;

/** The shaded solid, with its standard views, a read-out of the picked point, and for a pair its motion. */
final class SolidPanel {
    private static final String HELP =
            "Drag to turn, right-drag to move, and roll the wheel to zoom. Click a point to read it and turn about it.";
    private static final int FRAME_MILLISECONDS = 30;
    private static final double PITCHES_PER_SECOND = 0.7;

    private final ModelDocument document;
    private final StatusText status;
    private final SceneCanvas canvas;
    private final LatestJob job;
    private final Button transparent;
    private final Optional<Button> play;
    private final Runnable nextFrame = this::advance;
    private Optional<SolidScene> solid = Optional.empty();
    private double roll;
    private long lastFrameNanos;

    SolidPanel(Composite body, FormToolkit toolkit, ModelDocument document) {
        this.document = document;
        Composite row = Forms.group(body, toolkit, 6, Forms.wide());
        Forms.button(row, "Fit", () -> look(Camera.HOME));
        Forms.button(row, "From +z", () -> look(Camera.from(Pose.IDENTITY.z())));
        Forms.button(row, "From +x", () -> look(Camera.from(Pose.IDENTITY.x())));
        Forms.button(row, "From −y", () -> look(Camera.from(Pose.IDENTITY.y().times(-1))));
        transparent = Forms.check(row, toolkit, "See through", this::show);
        play = Kind.of(document.model())
                .as(PairKind.class)
                .map(pair -> Forms.check(row, toolkit, "Run", this::startOrStop));
        status = new StatusText(body, 2);
        canvas = Forms.named("solid", new SceneCanvas(body, point -> {}));
        Forms.filling().hint(400, 300).applyTo(canvas);
        canvas.onSurface(
                hit -> status.showNote(hit.map(found -> readOut(found.point())).orElseGet(this::help)));
        job = new LatestJob(body, "Making the solid");
    }

    void start() {
        document.onEdit(canvas, this::remake);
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
                    solid = Optional.of(made);
                    status.showNote(help());
                    show();
                },
                message -> {
                    solid = Optional.empty();
                    status.showError(message);
                    show();
                });
    }

    private String help() {
        return solid.stream()
                .flatMap(made -> made.warnings().stream())
                .map(warning -> " Note that " + warning + ".")
                .collect(Collectors.joining("", HELP, ""));
    }

    /** The facets are too coarse for more decimals. */
    private static String readOut(Vec3 point) {
        return "x " + Decimals.fixed(point.x(), 2) + ", y " + Decimals.fixed(point.y(), 2) + ", z "
                + Decimals.fixed(point.z(), 2) + " mm; radius " + Decimals.fixed(point.radius(), 2) + " mm, at "
                + Decimals.fixed(Math.toDegrees(point.azimuth()), 1) + "°";
    }

    private void look(Camera camera) {
        canvas.look(camera);
    }

    private void show() {
        canvas.show(solid.map(made -> made.scene(roll, transparent.getSelection())));
    }

    private void startOrStop() {
        boolean running = play.orElseThrow().getSelection();
        lastFrameNanos = System.nanoTime();
        canvas.setPlaying(running);
        canvas.getDisplay().timerExec(running ? 0 : -1, nextFrame);
    }

    private void advance() {
        if (!canvas.isDisposed()) {
            long now = System.nanoTime();
            roll += PITCHES_PER_SECOND * (now - lastFrameNanos) / 1e9;
            lastFrameNanos = now;
            show();
            canvas.getDisplay().timerExec(FRAME_MILLISECONDS, nextFrame);
        }
    }
}
