package org.gearwright.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.shading.Shader;

/** The 3D view: a scene with a bar for its views and its playback, and a read-out of the picked point. */
public final class ScenePane extends Composite {
    private static final String HELP = "Drag turns, right-drag moves, wheel zooms, click reads.";
    private static final List<String> VIEWS =
            List.of("Oblique", "From +x", "From −x", "From +y", "From −y", "From +z", "From −z");

    private final SceneCanvas canvas;
    private final Combo views;
    private final Button transparent;
    private final Playback playback;
    private final Label readOut;
    private Optional<Scene> scene = Optional.empty();

    /** {@code onPick} gets the index of the scene's point. */
    public ScenePane(Composite parent, FormToolkit toolkit, IntConsumer onPick) {
        super(parent, SWT.NONE);
        toolkit.adapt(this);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
        Composite bar = Forms.group(this, toolkit, 4, Forms.wide());
        bar.setData("org.gearwright.viewOnly", true);
        canvas = new SceneCanvas(this, onPick);
        Forms.filling().hint(200, 120).applyTo(canvas);
        readOut = Forms.named("read-out", toolkit.createLabel(this, ""));
        Forms.wide().hint(200, SWT.DEFAULT).applyTo(readOut);
        canvas.onHit(this::read);

        Forms.button(bar, "Fit", () -> canvas.fit(canvas.camera()));
        views = Forms.named("View", new Combo(bar, SWT.READ_ONLY));
        views.setItems(VIEWS.toArray(String[]::new));
        views.select(0);
        views.setToolTipText("Standard views");
        views.addListener(SWT.Selection, event -> turnTo(views.getSelectionIndex()));
        canvas.addListener(SWT.MouseDoubleClick, event -> views.select(0));
        transparent = Forms.check(bar, toolkit, "See through", this::showScene);
        playback =
                new Playback(Forms.group(bar, toolkit, 2, Forms.wide().align(SWT.FILL, SWT.CENTER)), toolkit, canvas);
    }

    public SceneCanvas canvas() {
        return canvas;
    }

    /** The camera stays where the user has put it, and so does a picked point if nothing has changed. */
    public void show(Optional<Scene> next) {
        if (!next.equals(scene)) {
            scene = next;
            showScene();
            read(Optional.empty());
        }
    }

    /** Marks a point of the scene, and reads it out. */
    public void select(OptionalInt point) {
        canvas.select(point);
        read(scene.filter(shown ->
                        point.isPresent() && point.getAsInt() < shown.points().size())
                .map(shown -> shown.trail().hit(point.getAsInt())));
    }

    /**
     * Offers playback over the positions from 0 to the one before {@code steps}; fewer than two take it away.
     *
     * @param seconds how long it takes to play them all, after which it starts again
     * @param onPosition hears where playing or the slider has got to, and should show that scene
     */
    public void setTimeline(int steps, double seconds, IntConsumer onPosition) {
        playback.setTimeline(steps, seconds, onPosition);
    }

    /** Moves the slider, and does not tell the timeline's listener. */
    public void setPosition(int position) {
        playback.setPosition(position);
    }

    public int position() {
        return playback.position();
    }

    private void showScene() {
        canvas.show(scene.map(shown -> transparent.getSelection() ? shown.seenThrough() : shown));
    }

    private void turnTo(int view) {
        if (view == 0) {
            canvas.goHome();
        } else {
            double[] eye = new double[3];
            eye[(view - 1) / 2] = view % 2 == 1 ? 1 : -1;
            canvas.fit(Camera.from(new Vec3(eye[0], eye[1], eye[2])));
        }
    }

    /** The facets are too coarse for more decimals. */
    private String textOf(Shader.Hit hit) {
        Vec3 point = hit.point();
        String place = "x " + Decimals.fixed(point.x(), 2) + ", y " + Decimals.fixed(point.y(), 2) + ", z "
                + Decimals.fixed(point.z(), 2) + " mm";
        return hit.value().isPresent()
                ? Decimals.fixed(hit.value().getAsDouble(), 2) + " "
                        + scene.map(Scene::unit).orElse("") + " at " + place
                : place + "; radius " + Decimals.fixed(point.radius(), 2) + ", at "
                        + Decimals.fixed(Math.toDegrees(point.azimuth()), 1) + "°";
    }

    private void read(Optional<Shader.Hit> hit) {
        String text = hit.map(this::textOf).orElse(scene.isPresent() ? HELP : "");
        if (!text.equals(readOut.getText())) {
            readOut.setText(text);
            readOut.setToolTipText(text);
        }
    }
}
