package org.gearwright.ui.internal.editor;

import java.util.function.Consumer;
import org.eclipse.gef.EditPartFactory;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gearwright.base.internal.InputException;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.ScreenPen;

/** GEF viewers that keep no history of their own: their commands edit the document, whose one stack undoes them. */
public final class Diagrams {
    private Diagrams() {}

    /** The viewer's control holds the viewer as its data. */
    public static GraphicalViewer viewer(Composite parent, String name, EditPartFactory parts) {
        GraphicalViewer viewer = new ScrollingGraphicalViewer();
        Control control = Forms.named(name, viewer.createControl(parent));
        control.setData(viewer);
        control.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_WHITE));
        control.setForeground(ScreenPen.color(Colour.INK));
        new DiagramDomain().addViewer(viewer);
        viewer.setEditPartFactory(parts);
        return viewer;
    }

    /** A command that changes the model as one step to undo. A value that the model refuses goes to {@code onRefusal}. */
    public static Command edit(
            ModelDocument document, String label, Consumer<Model> change, Consumer<String> onRefusal) {
        return new Command(label) {
            @Override
            public void execute() {
                try {
                    document.edit(label, change);
                } catch (InputException refused) {
                    onRefusal.accept(Messages.describe(refused));
                }
            }
        };
    }
}
