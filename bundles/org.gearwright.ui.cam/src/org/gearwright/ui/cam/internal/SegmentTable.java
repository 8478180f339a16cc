package org.gearwright.ui.cam.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.motion.Segment;
import org.gearwright.cam.internal.motion.Segments;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;

/**
 * A motion's segments, a row for each. Every edit goes into the model as one step to undo, whether or not the motion then closes, so
 * that a change may take several.
 */
final class SegmentTable implements SegmentRow.Owner {
    private static final double FIRST_LIFT = 10;

    private final ModelDocument document;
    private final Runnable onChange;
    private final ScrolledComposite scroller;
    private final Composite grid;
    private final Label liftHeading;
    private final Button add;
    private final Button remove;
    private final Button up;
    private final Button down;
    private final Button close;
    private final Button restart;
    private final List<SegmentRow> rows = new ArrayList<>();
    private Optional<Segments> segments = Optional.empty();
    private Optional<String> refusal = Optional.empty();
    private int selected;
    private boolean filling;

    /** {@code onChange} runs when the selection or the faults may have changed. */
    SegmentTable(Composite parent, FormToolkit toolkit, ModelDocument document, Runnable onChange) {
        this.document = document;
        this.onChange = onChange;
        Composite buttons = Forms.group(parent, toolkit, 6, Forms.wide());
        scroller = Forms.scroller(parent, toolkit);
        grid = (Composite) scroller.getContent();
        GridLayoutFactory.fillDefaults()
                .numColumns(SegmentRow.COLUMNS)
                .spacing(3, 2)
                .extendedMargins(0, Forms.SCROLL_BAR, 0, 0)
                .applyTo(grid);
        liftHeading = Stream.of("", "Segment", "Lift, mm", "Angle, °", "Law", "Blend, °")
                .map(heading -> toolkit.createLabel(grid, heading))
                .toList()
                .get(2);
        add = button(buttons, "Add", "A dwell after the selected segment", 1, all -> all.addedAfter(selected));
        remove = button(buttons, "Remove", "The selected segment", 0, all -> all.without(selected));
        up = button(
                buttons, "Up", "Moves the selected segment earlier", -1, all -> all.swapped(selected, selected - 1));
        down = button(
                buttons, "Down", "Moves the selected segment later", 1, all -> all.swapped(selected, selected + 1));
        close = button(
                buttons,
                "Close",
                "Gives the selected segment the angle and the lift that are missing",
                0,
                all -> all.closedBy(selected));
        restart = Forms.button(
                buttons,
                "Start anew",
                () -> enter(
                        "Start the motion anew",
                        ((Cam) Kind.of(document.model()).create()).getMotion()));
        restart.setToolTipText("Replaces the motion with a rise, a return and two dwells");
        Forms.filling().hint(SWT.DEFAULT, 100).applyTo(scroller);
    }

    /** Empty for a table of points, and for text that cannot be read. */
    Optional<Segments> segments() {
        return segments;
    }

    int selected() {
        return selected;
    }

    /** What is wrong with typed text, or else with the last edit or the sums. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        cells().forEach(cell -> cell.fault().ifPresent(faults::add));
        refusal.ifPresent(faults::add);
        double degrees = segments.map(Segments::missingDegrees).orElse(0.0);
        double rise = segments.map(Segments::missingRise).orElse(0.0);
        if (degrees != 0) {
            faults.add("The angles add up to " + Decimals.upTo(360 - degrees, 6) + "°: "
                    + Decimals.upTo(Math.abs(degrees), 6) + (degrees > 0 ? "° are missing." : "° too many."));
        }
        if (rise != 0) {
            faults.add("The lift does not close: the follower ends " + unit().text(rise) + " " + unit().symbol()
                    + (rise < 0 ? " above" : " below") + " its start.");
        }
        return faults;
    }

    boolean isOpen() {
        return segments.filter(all -> all.missingDegrees() != 0 || all.missingRise() != 0)
                .isPresent();
    }

    Stream<SegmentRow.Cell> cells() {
        return List.copyOf(rows).stream().flatMap(SegmentRow::cells);
    }

    void followModel() {
        refusal = Optional.empty();
        try {
            segments = Optional.of(Segments.parse(((Cam) document.model()).getMotion()));
        } catch (InputException notSegments) {
            segments = Optional.empty();
        }
        List<Segment> list = segments.map(Segments::list).orElse(List.of());
        boolean resized = rows.size() != list.size();
        while (rows.size() > list.size()) {
            rows.remove(rows.size() - 1).dispose();
        }
        while (rows.size() < list.size()) {
            rows.add(new SegmentRow(grid, rows.size(), this));
        }
        liftHeading.setText("Lift, " + unit().symbol());
        filling = true;
        for (int i = 0; i < list.size(); i++) {
            rows.get(i).show(list.get(i), unit());
        }
        filling = false;
        if (resized) {
            scroller.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
            grid.layout();
        }
        select(selected);
    }

    @Override
    public void select(int index) {
        int before = selected;
        selected = Math.max(0, Math.min(rows.size() - 1, index));
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).mark(i == selected);
        }
        if (selected != before && !rows.isEmpty()) {
            scroller.showControl(rows.get(selected).handle());
        }
        enable(add, !rows.isEmpty());
        enable(remove, rows.size() > 1);
        enable(up, selected > 0);
        enable(down, selected < rows.size() - 1);
        enable(close, isOpen());
        restart.setVisible(rows.isEmpty());
        onChange.run();
    }

    @Override
    public void change(int index, Segment segment) {
        segments.ifPresent(all ->
                enter("Change segment " + (index + 1), all.with(index, segment).text()));
    }

    /** By the lift that is missing, if that goes the right way. */
    @Override
    public void startMoving(int index, int direction) {
        Segments all = segments.orElseThrow();
        double missing = direction * all.missingRise();
        double lift = missing > 0 ? Math.min(missing, Segment.LARGEST_LIFT) : FIRST_LIFT;
        change(index, all.list().get(index).withRise(direction * lift));
    }

    @Override
    public void typed() {
        if (!filling) {
            onChange.run();
        }
    }

    /** Keys such as undo must still reach the editor when the button that has the focus is disabled. */
    private void enable(Button button, boolean enabled) {
        if (!enabled && button.isFocusControl()) {
            scroller.forceFocus();
        }
        button.setEnabled(enabled);
    }

    private Button button(Composite parent, String text, String tip, int selectionStep, UnaryOperator<Segments> edit) {
        Button button = Forms.button(parent, text, () -> {
            cells().forEach(SegmentRow.Cell::commit);
            // Bad text would end up in another segment's row.
            cells().forEach(SegmentRow.Cell::revert);
            try {
                int next = selected + selectionStep;
                enter("Change the segments", edit.apply(segments.orElseThrow()).text());
                select(next);
            } catch (InputException refused) {
                refusal = Optional.of(Messages.describe(refused));
                onChange.run();
            }
        });
        button.setToolTipText(tip);
        return button;
    }

    private void enter(String label, String motion) {
        document.edit(label, model -> Attribute.named(model, "motion").enter(motion));
    }

    private LiftUnit unit() {
        return LiftUnit.of((Cam) document.model());
    }
}
