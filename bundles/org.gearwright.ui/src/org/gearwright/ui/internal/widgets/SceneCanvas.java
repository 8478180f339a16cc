package org.gearwright.ui.internal.widgets;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Xy;

/** A scene in 3D: drag to orbit, right-drag to pan, wheel to zoom, click to pick, double-click to see all again. */
public final class SceneCanvas extends PaintedCanvas {
    private static final double RADIANS_PER_PIXEL = 0.01;
    private static final double ZOOM_PER_NOTCH = 1.2;
    private static final int CLICK_SLACK = 3;

    private Optional<Scene> scene = Optional.empty();
    private Camera camera = Camera.HOME;
    private OptionalInt selected = OptionalInt.empty();
    private Xy pointer = new Xy(0, 0);
    private double dragged;

    /** {@code onPick} gets the index of the scene's point. */
    public SceneCanvas(Composite parent, IntConsumer onPick) {
        super(parent);
        setToolTipText("Drag to orbit, right-drag to pan, wheel to zoom, click to pick, double-click to see all");
        setPainter((width, height) -> scene.map(shown -> shown.draw(camera, width, height, selected)).stream()
                .toList());
        addListener(SWT.MouseDown, event -> {
            pointer = new Xy(event.x, event.y);
            dragged = 0;
        });
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON_MASK) != 0) {
                drag(event.x - pointer.x(), event.y - pointer.y(), (event.stateMask & SWT.BUTTON1) != 0);
            }
        });
        addListener(
                SWT.MouseUp,
                event -> scene.filter(shown -> event.button == 1 && dragged <= CLICK_SLACK)
                        .ifPresent(shown -> shown.pick(camera, getSize().x, getSize().y, pointer)
                                .ifPresent(onPick)));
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
        look(
                orbits
                        ? camera.orbited(-right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL)
                        : camera.panned(right, down));
    }

    private void look(Camera next) {
        camera = next;
        redraw();
    }
}
