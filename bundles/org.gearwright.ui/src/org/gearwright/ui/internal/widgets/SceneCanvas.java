package org.gearwright.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.shading.Grain;
import org.gearwright.report.internal.shading.Shader;

/**
 * A scene in 3D: drag to orbit, right-drag to pan, wheel to zoom, click to pick, double-click to see all again. It orbits about a picked
 * point. Frames are drawn off the UI thread, one at a time and always for the latest state; the last one stays on the screen meanwhile.
 */
public final class SceneCanvas extends PaintedCanvas {
    private static final double RADIANS_PER_PIXEL = 0.01;
    private static final double ZOOM_PER_NOTCH = 1.2;
    private static final int CLICK_SLACK = 3;

    private final LatestJob drawing = new LatestJob(this, "Drawing the 3D view").unlisted();
    private final LatestJob picking = new LatestJob(this, "Picking in the 3D view").unlisted();
    private final IntConsumer onPick;
    private Consumer<Optional<Shader.Hit>> onHit = hit -> {};

    private Optional<Scene> scene = Optional.empty();
    private Camera camera = Camera.HOME;
    private OptionalInt selected = OptionalInt.empty();
    private Optional<Vec3> pivot = Optional.empty();

    /** Until the user moves the camera, it follows the scene's own view and the canvas's size. */
    private boolean atHome = true;

    private boolean fitting = true;
    private boolean needsFit;

    private List<Drawing> frame = List.of();
    private boolean busy;
    private boolean stale;
    private int zoom = 100;

    private Xy pointer = new Xy(0, 0);
    private double dragged;
    private boolean held;
    private boolean playing;

    private record Drawn(Camera camera, Drawing picture) {}

    private record Picked(OptionalInt point, Optional<Shader.Hit> hit, Optional<Vec3> place) {}

    /** {@code onPick} gets the index of the scene's point. */
    public SceneCanvas(Composite parent, IntConsumer onPick) {
        super(parent);
        this.onPick = onPick;
        setPainter((width, height) -> frame);
        addListener(SWT.Resize, event -> {
            needsFit = fitting;
            refresh();
        });
        addListener(SWT.MouseDown, event -> {
            pointer = new Xy(event.x, event.y);
            dragged = 0;
        });
        addListener(SWT.MouseUp, this::release);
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
        addListener(SWT.MouseDoubleClick, event -> goHome());
    }

    public void show(Optional<Scene> next) {
        needsFit |= fitting && !next.map(Scene::focus).equals(scene.map(Scene::focus));
        if (atHome && next.isPresent() && !next.map(Scene::home).equals(scene.map(Scene::home))) {
            camera = next.get().home();
            needsFit = true;
        }
        scene = next;
        pivot = Optional.empty();
        picking.cancel();
        select(selected);
    }

    public void select(OptionalInt point) {
        int count = scene.map(shown -> shown.points().size()).orElse(0);
        selected = point.stream().filter(index -> index < count).findAny();
        refresh();
    }

    public Camera camera() {
        return camera;
    }

    /** Where a point of the scene is drawn. */
    public Xy placeOf(int point) {
        Scene shown = scene.orElseThrow();
        return shown.view(camera, getSize().x, getSize().y)
                .placeOf(shown.trail().at(point));
    }

    /** Hears of every click, and of the point that it met. That of a line is given in the line's own frame. */
    void onHit(Consumer<Optional<Shader.Hit>> listener) {
        onHit = listener;
    }

    /** What moves is drawn without smoothing. */
    void setPlaying(boolean next) {
        playing = next;
        refresh();
    }

    /** Whether a frame is being drawn. */
    boolean isBusy() {
        return busy;
    }

    void goHome() {
        fit(scene.map(Scene::home).orElse(Camera.HOME));
        atHome = true;
    }

    /** Shows all of the scene from this camera's side. */
    void fit(Camera side) {
        camera = side;
        atHome = false;
        fitting = true;
        needsFit = true;
        refresh();
    }

    private void look(Camera next) {
        camera = next;
        atHome = false;
        fitting = false;
        needsFit = false;
        refresh();
    }

    private void drag(double right, double down, boolean orbits) {
        pointer = pointer.moved(right, down);
        dragged += Math.abs(right) + Math.abs(down);
        if (dragged > CLICK_SLACK) {
            held = true;
            look(
                    orbits
                            ? keepingPivot(camera.orbited(-right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL))
                            : camera.panned(right, down));
        }
    }

    private Camera keepingPivot(Camera next) {
        return scene.flatMap(shown -> pivot.map(point -> {
                    Xy before = shown.view(camera, getSize().x, getSize().y).placeOf(point);
                    Xy after = shown.view(next, getSize().x, getSize().y).placeOf(point);
                    return next.panned(before.x() - after.x(), before.y() - after.y());
                }))
                .orElse(next);
    }

    private void release(Event event) {
        if (held) {
            held = false;
            refresh();
        } else if (event.button == 1) {
            scene.ifPresent(shown -> pick(shown.shader(camera, getSize().x, getSize().y), new Xy(event.x, event.y)));
        }
    }

    private void pick(Shader shader, Xy place) {
        picking.start(
                progress -> {
                    OptionalInt point = shader.pickPoint(place);
                    if (point.isPresent()) {
                        int index = point.getAsInt();
                        return new Picked(
                                point,
                                Optional.of(shader.trail().hit(index)),
                                Optional.of(shader.trail().at(index)));
                    }
                    Optional<Shader.Hit> hit = shader.pick(place);
                    return new Picked(point, hit, hit.map(Shader.Hit::point));
                },
                picked -> {
                    picked.point.ifPresent(onPick);
                    pivot = picked.place;
                    onHit.accept(picked.hit);
                    refresh();
                },
                this::showFailure);
    }

    /** A frame in hand is finished and not cancelled, or a steady drag would never show one. */
    private void refresh() {
        stale = true;
        if (busy) {
            return;
        }
        stale = false;
        if (scene.isEmpty() || getSize().x <= 0 || getSize().y <= 0) {
            frame = List.of();
            redraw();
            return;
        }
        Scene shown = scene.get();
        Camera asked = camera;
        boolean fits = needsFit;
        int width = getSize().x;
        int height = getSize().y;
        OptionalInt point = selected;
        Optional<Vec3> marked = pivot;
        // Asking for the monitor takes a millisecond.
        zoom = held || playing ? zoom : getMonitor().getZoom();
        Grain grain = Grain.onScreen(zoom, held || playing);
        needsFit = false;
        busy = true;
        drawing.start(
                progress -> {
                    Camera used = fits ? shown.fitted(asked, width, height) : asked;
                    Sketch sketch = new Sketch();
                    shown.draw(used, width, height, point, grain).paint(sketch);
                    marked.ifPresent(place ->
                            Scene.mark(sketch, shown.view(used, width, height).placeOf(place)));
                    return new Drawn(used, sketch.finish(shown.title(), width, height));
                },
                drawn -> {
                    camera = camera == asked ? drawn.camera : camera;
                    finish(drawn.picture);
                },
                message -> finish(failure(message)));
    }

    private void finish(Drawing picture) {
        busy = false;
        frame = List.of(picture);
        redraw();
        if (stale) {
            refresh();
        }
    }

    private void showFailure(String message) {
        frame = List.of(failure(message));
        redraw();
    }

    private Drawing failure(String message) {
        Sketch sketch = new Sketch();
        sketch.label(new Xy(10, 18), message, 12, Drawing.Anchor.START, Colour.EXTRA_METAL);
        return sketch.finish(message, getSize().x, getSize().y);
    }
}
