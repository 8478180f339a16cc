package org.gearwright.ui.process.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.draw2d.CompoundBorder;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.LineBorder;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.gearwright.base.internal.Decimals;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Notation;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.tasks.machining.internal.MachineEdits;
import org.gearwright.tasks.machining.internal.MachineLayouts;
import org.gearwright.tasks.machining.internal.MachineRules;
import org.gearwright.tasks.machining.internal.model.ErrorValue;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.tasks.machining.internal.model.RotaryAxis;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.ScreenPen;

/** One link of the chain: an axis with its travel and errors, or the work, the base or the tool. */
final class LinkPart extends AbstractGraphicalEditPart {
    private final ModelDocument document;
    private final String link;

    LinkPart(ModelDocument document, String link) {
        this.document = document;
        this.link = link;
        setModel(link);
    }

    @Override
    protected IFigure createFigure() {
        Label box = new Label() {
            @Override
            public Dimension getPreferredSize(int width, int height) {
                return new Dimension(Math.max(link.length() == 1 ? 104 : 64, super.getPreferredSize(-1, -1).width), 60);
            }
        };
        box.setOpaque(true);

        box.setBorder(new CompoundBorder(
                new LineBorder(ScreenPen.color(Colour.ACCENT), link.length() == 1 ? 2 : 1),
                new MarginBorder(0, 8, 0, 8)));
        box.setBackgroundColor(ScreenPen.color(link.length() == 1 ? new Colour(0xdc, 0xe9, 0xf7) : Colour.PANEL));
        box.setForegroundColor(ScreenPen.color(Colour.INK));
        return box;
    }

    @Override
    protected void refreshVisuals() {
        Machine machine = (Machine) document.model();
        String subject = MachineEdits.subjectOf(link);
        long errors = machine.getErrors().stream()
                .map(ErrorValue::getName)
                .distinct()
                .filter(name -> !subject.isEmpty() && name.endsWith(subject))
                .count();
        String heading = MachineLayouts.find(machine, link)
                .map(axis -> link + (axis instanceof RotaryAxis ? ", rotary\n" : ", linear\n") + travel(machine))
                .orElse(link);
        ((Label) getFigure())
                .setText(heading + (errors == 0 ? "" : "\n" + errors + (errors == 1 ? " error" : " errors")));
    }

    @Override
    protected void createEditPolicies() {
        // The chain's layout policy gives each link its selection and dragging.
    }

    private String travel(Machine machine) {
        List<Attribute> limits = Stream.of(".min", ".max")
                .map(end -> Attribute.named(machine, link + end))
                .toList();
        Notation notation = new Notation(UserPreferences.lengthUnit());
        List<String> ends = limits.stream()
                .map(limit -> Math.abs(limit.number()) >= MachineRules.NO_LIMIT
                        ? ""
                        : Decimals.upTo(Double.parseDouble(notation.text(limit)), 2))
                .toList();
        return ends.equals(List.of("", ""))
                ? "no limits"
                : ends.get(0) + " … " + ends.get(1) + " " + notation.symbol(limits.get(0));
    }
}
