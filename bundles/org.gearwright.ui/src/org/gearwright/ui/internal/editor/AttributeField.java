package org.gearwright.ui.internal.editor;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Notation;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Theme;
import org.gearwright.ui.internal.widgets.Forms;

/**
 * One attribute's label, input and unit. Text enters the model on Enter or on leaving the field, as one step to undo.
 * Bad text stays in the field, marked, and never reaches the model.
 */
final class AttributeField {
    private static final int WIDTH = 104;

    private final Label label;
    private final Label unit;
    private final Control input;
    private final ControlDecoration marker;
    private final BiConsumer<Attribute, String> enter;
    private final Runnable onInput;
    private Attribute attribute;
    private Notation notation = Notation.AS_STORED;
    private String shown = "";
    private Optional<String> modelFault = Optional.empty();
    private Optional<String> fault = Optional.empty();
    private boolean orphaned;
    private boolean filling;

    /** It is empty until it is first shown a value. {@code enter} gets good text, in the model's unit. */
    AttributeField(
            Composite parent,
            FormToolkit toolkit,
            Attribute attribute,
            BiConsumer<Attribute, String> enter,
            Runnable onInput) {
        this.attribute = attribute;
        this.enter = enter;
        this.onInput = onInput;
        label = toolkit.createLabel(parent, attribute.label());
        boolean isText = !attribute.isNumber() && attribute.choices().isEmpty();
        GridDataFactory.swtDefaults().grab(!isText, false).applyTo(label);
        if (attribute.value() instanceof Boolean) {
            input = toolkit.createButton(parent, "", SWT.CHECK);
        } else if (attribute.choices().isEmpty()) {
            // With the toolkit's colours, a disabled field would not look disabled.
            input = new Text(parent, SWT.BORDER | (attribute.isNumber() ? SWT.RIGHT : SWT.LEFT));
        } else {
            Combo combo = new Combo(parent, SWT.READ_ONLY);
            combo.setItems(attribute.choices().toArray(String[]::new));
            input = combo;
        }

        if (input instanceof Text field) {
            attribute.whenAbsent().ifPresent(field::setMessage);
        }
        Forms.named(name(), input);
        input.setToolTipText(attribute.help() + "\nIn commands: " + name());
        GridDataFactory.fillDefaults()
                .align(input instanceof Button ? SWT.BEGINNING : SWT.FILL, SWT.FILL)
                .indent(6, input instanceof Button ? 3 : 0)
                .grab(isText, false)
                .hint(
                        input instanceof Button ? SWT.DEFAULT : attribute.isNumber() || isText ? WIDTH : WIDTH + 60,
                        SWT.DEFAULT)
                .applyTo(input);
        unit = toolkit.createLabel(parent, "");
        GridDataFactory.swtDefaults().hint(32, SWT.DEFAULT).applyTo(unit);
        marker = new ControlDecoration(input, SWT.LEFT | SWT.TOP);
        marker.setImage(FieldDecorationRegistry.getDefault()
                .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
                .getImage());
        marker.hide();
        input.addListener(SWT.Modify, event -> {
            if (!filling) {
                validate();
                onInput.run();
            }
        });
        IntStream.of(SWT.Selection, SWT.DefaultSelection, SWT.FocusOut)
                .forEach(type -> input.addListener(type, event -> commit()));
    }

    String name() {
        return attribute.name();
    }

    boolean hasPendingInput() {
        return !input.isDisposed() && !orphaned && !text().equals(shown);
    }

    Optional<String> fault() {
        return fault;
    }

    /** Only changed text is entered, so showing a value rounded never changes it. */
    void commit() {
        if (hasPendingInput() && typingFault().isEmpty()) {
            enter.accept(attribute, notation.stored(attribute, text()));
            revert();
            onInput.run();
        }
    }

    /** What is being typed stays, unless the model's value or its unit has changed. */
    void show(Attribute current, Notation next, Optional<String> problem) {
        modelFault = problem;
        take(current, next, next.text(current), current.unusedBecause().map(cause -> "Not used with " + cause));
    }

    /** For an attribute that is worked out. It is blank while there is no result. */
    void showResult(Attribute current, Notation next, Optional<Attribute> result) {
        modelFault = Optional.empty();
        take(current, next, result.map(next::text).orElse(""), Optional.of("Worked out from the other values"));
    }

    /** An edit may remove a list's element while its fields still show. */
    void orphan() {
        orphaned = true;
        modelFault = Optional.empty();
        validate();
    }

    void revert() {
        if (hasPendingInput()) {
            filling = true;
            if (input instanceof Text field) {
                field.setText(shown);
            } else if (input instanceof Button box) {
                box.setSelection(Boolean.parseBoolean(shown));
            } else {
                ((Combo) input).setText(shown);
            }
            filling = false;
            validate();
        }
    }

    private void take(Attribute current, Notation next, String value, Optional<String> idle) {
        boolean changed = !value.equals(shown) || !next.equals(notation);
        attribute = current;
        notation = next;
        orphaned = false;
        shown = value;
        if (changed) {
            revert();
        }
        if (!unit.getText().equals(next.symbol(current))) {
            unit.setText(next.symbol(current));
        }
        if (input.getEnabled() != idle.isEmpty()) {
            input.setEnabled(idle.isEmpty());
            label.setForeground(idle.isEmpty() ? Theme.text() : Theme.muted());
        }
        String tip = idle.orElse(input.getToolTipText());
        if (!tip.equals(label.getToolTipText())) {
            label.setToolTipText(tip);
        }
        validate();
    }

    private void validate() {
        Optional<String> found = hasPendingInput() ? typingFault() : modelFault;
        if (!found.equals(fault)) {
            fault = found;
            marker.setDescriptionText(fault.orElse(""));
            if (fault.isPresent()) {
                marker.show();
            } else {
                marker.hide();
            }
        }
    }

    private Optional<String> typingFault() {
        try {
            notation.stored(attribute, text());
            return Optional.empty();
        } catch (InputException bad) {
            return Optional.of(Messages.describe(bad));
        }
    }

    private String text() {
        return input instanceof Text field
                ? field.getText()
                : input instanceof Button box ? Boolean.toString(box.getSelection()) : ((Combo) input).getText();
    }
}
