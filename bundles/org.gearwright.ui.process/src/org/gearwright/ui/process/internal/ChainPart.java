package org.gearwright.ui.process.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FlowLayout;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.FlowLayoutEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.tasks.machining.internal.MachineEdits;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.ui.internal.editor.Diagrams;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.ScreenPen;

/** The machine's chain as a row of links from the work to the tool. Dragging a link reorders the chain. */
final class ChainPart extends AbstractGraphicalEditPart {
    private final ModelDocument document;
    private final Consumer<String> onRefusal;

    ChainPart(ModelDocument document, Consumer<String> onRefusal) {
        this.document = document;
        this.onRefusal = onRefusal;
        setModel(document);
    }

    @Override
    public void refresh() {
        super.refresh();
        for (Object child : getChildren()) {
            ((EditPart) child).refresh();
        }
    }

    @Override
    protected IFigure createFigure() {
        Figure row = new Figure() {
            @Override
            protected void paintFigure(@Nullable Graphics given) {
                Graphics graphics = Objects.requireNonNull(given);
                graphics.setForegroundColor(ScreenPen.color(Colour.MUTED));
                graphics.setLineWidth(2);
                for (int i = 1; i < getChildren().size(); i++) {
                    Rectangle before = ((IFigure) getChildren().get(i - 1)).getBounds();
                    graphics.drawLine(
                            before.getRight(),
                            ((IFigure) getChildren().get(i)).getBounds().getLeft());
                }
            }
        };
        FlowLayout layout = new FlowLayout(true);
        layout.setMinorSpacing(18);
        row.setLayoutManager(layout);
        row.setBorder(new MarginBorder(7));
        return row;
    }

    @Override
    protected List<String> getModelChildren() {
        return MachineEdits.links((Machine) document.model()).stream()
                .map(String::intern)
                .toList();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new FlowLayoutEditPolicy() {
            @Override
            protected @Nullable Command createMoveChildCommand(@Nullable EditPart child, @Nullable EditPart next) {
                String link = (String) Objects.requireNonNull(child).getModel();
                boolean fixed = link.equals(MachineEdits.WORK) || link.equals(MachineEdits.TOOL) || next == child;
                return fixed
                        ? null
                        : Diagrams.edit(
                                document,
                                "Move " + link,
                                model -> MachineEdits.move(
                                        (Machine) model,
                                        link,
                                        next == null ? MachineEdits.TOOL : (String) next.getModel()),
                                onRefusal);
            }

            @Override
            protected @Nullable Command createAddCommand(@Nullable EditPart child, @Nullable EditPart next) {
                return null;
            }

            @Override
            protected @Nullable Command getCreateCommand(@Nullable CreateRequest request) {
                return null;
            }
        });
    }
}
