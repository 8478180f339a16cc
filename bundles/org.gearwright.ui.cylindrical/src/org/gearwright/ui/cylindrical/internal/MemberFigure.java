package org.gearwright.ui.cylindrical.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.chart.Viewport;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.ui.internal.widgets.ScreenPen;

/** One gear. It fills the whole view, but takes the pointer only on its own disc or ring. */
final class MemberFigure extends Figure {
    private static final Colour PINION_FILL = new Colour(0xcf, 0xdf, 0xf2);

    private final MeshScene scene;
    private final MeshScene.Member member;

    MemberFigure(MeshScene scene, MeshScene.Member member) {
        this.scene = scene;
        this.member = member;
        setPreferredSize(1, 1);
        setCursor(member == MeshScene.Member.WHEEL ? Cursors.SIZEWE : Cursors.HAND);
    }

    /** As paths, since GEF's own point lists hold only whole pixels. */
    static void trace(List<List<Vec3>> polygons, Viewport view, Consumer<Path> paint) {
        Path path = new Path(Display.getCurrent());
        try {
            for (List<Vec3> polygon : polygons) {
                List<Xy> places = polygon.stream()
                        .map(point -> view.place(new Xy(point.x(), point.y())))
                        .toList();
                path.moveTo((float) places.get(0).x(), (float) places.get(0).y());
                places.forEach(place -> path.lineTo((float) place.x(), (float) place.y()));
                path.close();
            }
            paint.accept(path);
        } finally {
            path.dispose();
        }
    }

    Viewport viewport() {
        return scene.viewport(getSize().width, getSize().height);
    }

    /** From the gear's axis to a pixel, in millimetres. */
    Vec3 armTo(int x, int y) {
        Viewport view = viewport();
        return new Vec3(x - view.origin().x(), view.origin().y() - y, 0)
                .times(1 / view.scale())
                .minus(scene.placement(member).apply(Vec3.ZERO));
    }

    @Override
    public boolean containsPoint(int x, int y) {
        if (scene.design().isEmpty()) {
            return false;
        }
        GearBody body = scene.body(member);
        double radius = armTo(x, y).radius();
        return radius <= body.outerRadius() && (!body.teeth().internal() || radius >= body.tipRadius());
    }

    @Override
    protected void paintFigure(@Nullable Graphics given) {
        if (scene.design().isEmpty()) {
            return;
        }
        Graphics graphics = Objects.requireNonNull(given);
        UnaryOperator<Vec3> placement = scene.placement(member);
        graphics.setAntialias(SWT.ON);
        graphics.setLineWidth(1);
        graphics.setBackgroundColor(ScreenPen.color(member == MeshScene.Member.PINION ? PINION_FILL : Colour.PANEL));
        graphics.setForegroundColor(
                ScreenPen.color(scene.design().orElseThrow().faults().isEmpty() ? Colour.INK : Colour.EXTRA_METAL));
        trace(
                scene.outlines(member).stream()
                        .map(outline -> outline.moved(placement).points())
                        .toList(),
                viewport(),
                path -> {
                    graphics.fillPath(path);
                    graphics.drawPath(path);
                });
        // A spoke shows the turn, which the teeth alone hide.
        GearBody body = scene.body(member);
        graphics.setForegroundColor(ScreenPen.color(Colour.MUTED));
        trace(
                List.of(Stream.of(body.backRadius(), body.rootRadius())
                        .map(radius -> placement.apply(new Vec3(radius, 0, 0)))
                        .toList()),
                viewport(),
                graphics::drawPath);
    }
}
