package org.gearwright.ui.cam.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.motion.Law;
import org.gearwright.cam.internal.motion.Segment;
import org.gearwright.ui.internal.Theme;
import org.gearwright.ui.internal.widgets.Forms;

/** One segment's fields. As in a form, text enters on Enter or on leaving, and bad text stays in its field, marked. */
final class SegmentRow {
    static final int COLUMNS = 6;

    private static final List<String> KINDS = List.of("rise", "dwell", "return");

    /** What a row tells its table. */
    interface Owner {
        void select(int index);

        void change(int index, Segment segment);

        /** A dwell is to become a rise (1) or a return (-1). */
        void startMoving(int index, int direction);

        void typed();
    }

    private final int index;
    private final Owner owner;
    private final CLabel number;
    private final Combo kind;
    private final Combo law;
    private final Cell lift;
    private final Cell angle;
    private final Cell blend;
    private Segment segment = Segment.dwell(360);
    private Optional<Boolean> marked = Optional.empty();
    private LiftUnit unit = new LiftUnit("", 1);

    SegmentRow(Composite parent, int index, Owner owner) {
        this.index = index;
        this.owner = owner;
        number = Forms.named("segment " + (index + 1), new CLabel(parent, SWT.CENTER));
        number.setText(Integer.toString(index + 1));
        GridDataFactory.fillDefaults().hint(28, SWT.DEFAULT).applyTo(number);
        number.addListener(SWT.MouseDown, event -> owner.select(index));
        kind = list(parent, "kind", KINDS, chosen -> {
            int direction = 1 - chosen;
            if (segment.rise() == 0 && direction != 0) {
                owner.startMoving(index, direction);
            } else {
                owner.change(index, segment.withRise(direction * Math.abs(segment.rise())));
            }
        });
        lift = new Cell(
                parent, "lift", 70, typed -> segment.withRise(Math.copySign(unit.parse(typed), segment.rise())));
        angle = new Cell(
                parent,
                "angle",
                44,
                typed -> segment.withDegrees(Segment.number("angle", typed, Segment.LEAST_DEGREES, 360)));
        law = list(
                parent,
                "law",
                Arrays.stream(Law.values()).map(Law::label).toList(),
                chosen -> owner.change(index, segment.withLaw(Law.values()[chosen])));
        blend = new Cell(
                parent,
                "blend",
                40,
                typed -> segment.withBlend(
                        typed.isBlank()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(Segment.number(
                                        "blend", typed, Segment.LEAST_DEGREES / 2, segment.degrees() / 2))));
        controls().forEach(control -> control.addListener(SWT.FocusIn, event -> owner.select(index)));
    }

    void show(Segment next, LiftUnit nextUnit) {
        segment = next;
        unit = nextUnit;
        boolean moves = next.rise() != 0;
        boolean blends = moves && next.law() == Law.CONSTANT_VELOCITY;
        kind.select(1 - (int) Math.signum(next.rise()));
        lift.show(moves ? unit.text(next.rise()) : "", moves);
        angle.show(Decimals.upTo(next.degrees(), 7), true);
        law.setVisible(moves);
        if (moves) {
            law.select(next.law().ordinal());
        }
        blend.show(next.blendDegrees().isPresent() ? Decimals.upTo(next.blend(), 7) : "", blends);
        blend.field.setMessage(blends ? Decimals.upTo(next.blend(), 1) : "");
    }

    void mark(boolean selected) {
        if (marked.equals(Optional.of(selected))) {
            return;
        }
        marked = Optional.of(selected);
        Display display = number.getDisplay();
        number.setBackground(selected ? display.getSystemColor(SWT.COLOR_LIST_SELECTION) : Theme.band());
        number.setForeground(selected ? display.getSystemColor(SWT.COLOR_LIST_SELECTION_TEXT) : Theme.text());
    }

    Control handle() {
        return number;
    }

    Stream<Cell> cells() {
        return Stream.of(lift, angle, blend);
    }

    void dispose() {
        cells().forEach(Cell::revert);
        controls().forEach(Control::dispose);
    }

    private Stream<Control> controls() {
        return Stream.of(number, kind, lift.field, angle.field, law, blend.field);
    }

    private Combo list(Composite parent, String name, List<String> items, IntConsumer onChoice) {
        Combo combo = Forms.named(name + " " + (index + 1), new Combo(parent, SWT.READ_ONLY));
        combo.setItems(items.toArray(String[]::new));
        GridDataFactory.fillDefaults().applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            int chosen = combo.getSelectionIndex();
            owner.select(index);
            if (chosen >= 0) {
                cells().forEach(Cell::commit);
                onChoice.accept(chosen);
            }
        });
        return combo;
    }

    /** A number of the segment. */
    final class Cell {
        private final Text field;
        private final Function<String, Segment> reader;
        private String shown = "";

        private Cell(Composite parent, String name, int width, Function<String, Segment> reader) {
            this.reader = reader;
            field = Forms.named(name + " " + (index + 1), new Text(parent, SWT.BORDER | SWT.RIGHT));
            Forms.wide().hint(width, SWT.DEFAULT).minSize(48, 1).applyTo(field);
            field.addListener(SWT.Modify, event -> {
                field.setForeground(fault().isPresent() ? Theme.alarm() : Theme.text());
                owner.typed();
            });
            IntStream.of(SWT.DefaultSelection, SWT.FocusOut)
                    .forEach(type -> field.addListener(type, event -> commit()));
        }

        boolean isPending() {
            return !field.isDisposed() && !field.getText().equals(shown);
        }

        Optional<String> fault() {
            try {
                if (isPending()) {
                    reader.apply(field.getText());
                }
                return Optional.empty();
            } catch (InputException bad) {
                return Optional.of("segment " + (index + 1) + ": " + bad.getMessage());
            }
        }

        void commit() {
            if (isPending() && fault().isEmpty()) {
                owner.change(index, reader.apply(field.getText()));
                revert();
            }
        }

        void revert() {
            if (isPending()) {
                field.setText(shown);
            }
        }

        private void show(String value, boolean used) {
            if (!value.equals(shown) || !used) {
                shown = value;
                revert();
            }
            field.setVisible(used);
        }
    }
}
