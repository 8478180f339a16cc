package org.gearwright.ui.cam.internal;

import org.eclipse.draw2d.Ellipse;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.ui.internal.editor.MoveTracker;
import org.gearwright.ui.internal.widgets.ScreenPen;

/** A handle of the timing diagram. Sideways it moves a segment's end, and up or down its lift. */
final class KnotPart extends AbstractGraphicalEditPart {
    private static final int RADIUS = 6;

    private final TimingPart diagram;
    private final int index;

    KnotPart(TimingPart diagram, int index) {
        this.diagram = diagram;
        this.index = index;
        setModel(index);
    }

    @Override
    public DragTracker getDragTracker(@Nullable Request request) {
        return new MoveTracker(this);
    }

    @Override
    protected IFigure createFigure() {
        Ellipse handle = new Ellipse();
        handle.setBackgroundColor(ScreenPen.color(Colour.EXTRA_METAL));
        handle.setOutline(false);
        handle.setCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL));
        return handle;
    }

    @Override
    protected void refreshVisuals() {
        standAt(diagram.knot(index));
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new AbstractEditPolicy() {
            @Override
            public void showSourceFeedback(@Nullable Request request) {
                if (request instanceof ChangeBoundsRequest move) {
                    CamMotion.Knot place = diagram.knotAfter(index, move.getMoveDelta());
                    standAt(place);
                    diagram.announce(place);
                }
            }

            @Override
            public void eraseSourceFeedback(@Nullable Request request) {
                refreshVisuals();
            }

            @Override
            public @Nullable Command getCommand(@Nullable Request request) {
                return request instanceof ChangeBoundsRequest move
                        ? diagram.move(index, diagram.knotAfter(index, move.getMoveDelta()))
                        : null;
            }
        });
    }

    private void standAt(CamMotion.Knot knot) {
        Point centre = diagram.placeOf(knot);
        getFigure().setBounds(new Rectangle(centre.x - RADIUS, centre.y - RADIUS, 2 * RADIUS + 1, 2 * RADIUS + 1));
    }
}
