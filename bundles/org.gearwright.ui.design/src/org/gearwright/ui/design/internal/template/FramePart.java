package org.gearwright.ui.design.internal.template;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.RectangleFigure;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.ui.internal.widgets.ScreenPen;

/** The dotted outline of a frame. The sheet under it paints the content. */
final class FramePart extends AbstractGraphicalEditPart {
    private final SheetPart sheet;

    FramePart(SheetPart sheet, String id) {
        this.sheet = sheet;
        setModel(id);
    }

    @Override
    protected IFigure createFigure() {
        RectangleFigure outline = new RectangleFigure();
        outline.setFill(false);
        outline.setLineStyle(Graphics.LINE_DOT);
        outline.setForegroundColor(ScreenPen.color(Colour.MISSING_METAL));
        return outline;
    }

    @Override
    protected void refreshVisuals() {
        sheet.setLayoutConstraint(this, getFigure(), sheet.boxOf((String) getModel()));
    }

    @Override
    protected void createEditPolicies() {
        // The sheet's layout policy gives each frame its handles.
    }
}
