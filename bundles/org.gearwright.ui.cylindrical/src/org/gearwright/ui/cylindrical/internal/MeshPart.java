package org.gearwright.ui.cylindrical.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.StackLayout;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.gearwright.report.internal.chart.Viewport;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.ui.internal.widgets.ScreenPen;

/** The pair as a whole: it stacks the two gears and draws the path of contact over them. */
final class MeshPart extends AbstractGraphicalEditPart {
    private final MeshScene scene;

    MeshPart(MeshScene scene) {
        this.scene = scene;
        setModel(scene);
    }

    @Override
    protected IFigure createFigure() {
        Figure stack = new Figure() {
            @Override
            protected void paintBorder(@Nullable Graphics given) {
                Graphics graphics = Objects.requireNonNull(given);
                scene.design().ifPresent(design -> {
                    Viewport view = scene.viewport(getSize().width, getSize().height);
                    graphics.setAntialias(SWT.ON);
                    graphics.setLineWidth(2);
                    graphics.setForegroundColor(ScreenPen.color(Colour.EXTRA_METAL));
                    MemberFigure.trace(List.of(design.mesh().pathOfContact()), view, graphics::drawPath);
                });
            }
        };
        stack.setLayoutManager(new StackLayout());
        scene.onView(stack::repaint);
        return stack;
    }

    @Override
    protected List<MeshScene.Member> getModelChildren() {
        return List.of(MeshScene.Member.values());
    }

    @Override
    protected void createEditPolicies() {}
}
