package org.gearwright.ui.internal.widgets;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.shading.Shader;

/** A scene in 3D: drag to orbit, right-drag to pan, wheel to zoom, click to pick, double-click to see all again. It orbits about a picked surface. */
public final class SceneCanvas extends PaintedCanvas {
    private static final double RADIANS_PER_PIXEL = 0.01;
    private static final double ZOOM_PER_NOTCH = 1.2;
    private static final int CLICK_SLACK = 3;

    private Optional<Scene> scene = Optional.empty();
    private Camera camera = Camera.HOME;
    private OptionalInt selected = OptionalInt.empty();
    private Xy pointer = new Xy(0, 0);
    private double dragged;
    private boolean held;
    private boolean playing;
    private Optional<Vec3> pivot = Optional.empty();
    private Consumer<Optional<Shader.Hit>> onSurface = hit -> {};

    /** {@code onPick} gets the index of the scene's point. */
    public SceneCanvas(Composite parent, IntConsumer onPick) {
        super(parent);
        setToolTipText("Drag to orbit, right-drag to pan, wheel to zoom, click to pick, double-click to see all");
        setPainter((width, height) ->
                scene.map(shown -> draw(shown, width, height)).stream().toList());
        addListener(SWT.MouseDown, event -> {
            pointer = new Xy(event.x, event.y);
            dragged = 0;
        });
        addListener(SWT.MouseUp, event -> {
            held = false;
            scene.filter(shown -> event.button == 1 && dragged <= CLICK_SLACK).ifPresent(shown -> {
                shown.pick(camera, getSize().x, getSize().y, pointer).ifPresent(onPick);
                Optional<Shader.Hit> hit = shown.pickSurface(camera, getSize().x, getSize().y, pointer);
                pivot = hit.map(Shader.Hit::point);
                onSurface.accept(hit);
            });
            redraw();
        });
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON_MASK) != 0) {
                drag(event.x - pointer.x(), event.y - pointer.y(), (event.stateMask & SWT.BUTTON1) != 0);
            }
        });
        addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            look(camera.zoomed(
                    Math.pow(ZOOM_PER_NOTCH, Math.signum(event.count)),
                    new Xy(event.x - getSize().x / 2.0, event.y - getSize().y / 2.0)));
        });
        addListener(SWT.MouseDoubleClick, event -> look(Camera.HOME));
    }

    public void show(Optional<Scene> next) {
        scene = next;
        pivot = Optional.empty();
        select(selected.stream()
                .filter(point -> next.isPresent() && point < next.get().points().size())
                .findAny());
    }

    public void select(OptionalInt point) {
        selected = point;
        redraw();
    }

    public Camera camera() {
        return camera;
    }

    /** Where a point of the scene is drawn. */
    public Xy placeOf(int point) {
        return scene.orElseThrow().project(camera, getSize().x, getSize().y).get(point);
    }

    private void drag(double right, double down, boolean orbits) {
        pointer = pointer.moved(right, down);
        dragged += Math.abs(right) + Math.abs(down);
        held = true;
        look(
                orbits
                        ? keepingPivot(camera.orbited(-right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL))
                        : camera.panned(right, down));
    }

    private Camera keepingPivot(Camera next) {
        return scene.flatMap(shown -> pivot.map(point -> {
                    Xy before = shown.view(camera, getSize().x, getSize().y).placeOf(point);
                    Xy after = shown.view(next, getSize().x, getSize().y).placeOf(point);
                    return next.panned(before.x() - after.x(), before.y() - after.y());
                }))
                .orElse(next);
    }

    /** What moves is drawn coarsely, in a quarter of the pixels. */
    private Drawing draw(Scene shown, int width, int height) {
        Sketch sketch = new Sketch();
        shown.draw(camera, width, height, selected, held || playing ? 1 : Scene.FINE)
                .paint(sketch);
        pivot.ifPresent(
                point -> Scene.mark(sketch, shown.view(camera, width, height).placeOf(point)));
        return sketch.finish(shown.title(), width, height);
    }

    /** Hears of every click, and whether it met a body. */
    public void onSurface(Consumer<Optional<Shader.Hit>> listener) {
        onSurface = listener;
    }

    public void setPlaying(boolean next) {
        playing = next;
        redraw();
    }

    public void look(Camera next) {
        camera = next;
        redraw();
    }
}
