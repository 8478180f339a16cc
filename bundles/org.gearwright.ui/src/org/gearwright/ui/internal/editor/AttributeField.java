package org.gearwright.ui.internal.editor;

import java.util.Optional;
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
import org.gearwright.model.internal.Validation;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.widgets.Forms;

/**
 * One attribute's label, input and unit. Text enters the model on Enter or on leaving the field, as one step to undo.
 * Bad text stays in the field, marked, and never reaches the model.
 */
final class AttributeField {
    private static final int WIDTH = 104;

    private final ModelDocument document;
    private final String name;
    private final Label label;
    private final Control input;
    private final ControlDecoration marker;
    private String shown = "";
    private Optional<String> fault = Optional.empty();

    AttributeField(Composite parent, FormToolkit toolkit, ModelDocument document, String name, Runnable onInput) {
        this.document = document;
        this.name = name;
        Attribute attribute = attribute();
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
        Forms.named(name, input);
        input.setToolTipText(attribute.help() + "\nIn commands: " + name);
        GridDataFactory.fillDefaults()
                .align(input instanceof Button ? SWT.BEGINNING : SWT.FILL, SWT.FILL)
                .indent(6, input instanceof Button ? 3 : 0)
                .grab(isText, false)
                .hint(input instanceof Button ? SWT.DEFAULT : attribute.isNumber() ? WIDTH : WIDTH + 60, SWT.DEFAULT)
                .applyTo(input);
        GridDataFactory.swtDefaults()
                .hint(28, SWT.DEFAULT)
                .applyTo(toolkit.createLabel(parent, attribute.unit().symbol()));
        marker = new ControlDecoration(input, SWT.LEFT | SWT.TOP);
        marker.setImage(FieldDecorationRegistry.getDefault()
                .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
                .getImage());
        revert();
        input.addListener(SWT.Modify, event -> {
            validate();
            onInput.run();
        });
        IntStream.of(SWT.Selection, SWT.DefaultSelection, SWT.FocusOut)
                .forEach(type -> input.addListener(type, event -> commit()));
    }

    boolean hasPendingInput() {
        return !input.isDisposed() && !text().equals(shown);
    }

    Optional<String> fault() {
        return fault;
    }

    void commit() {
        if (exists() && hasPendingInput() && typingFault().isEmpty()) {
            String typed = text();
            document.edit(
                    "Change " + attribute().label(),
                    model -> Attribute.named(model, name).enter(typed));
            revert();
        }
    }

    void followModel() {
        if (!exists()) {
            return;
        }
        if (attribute().text().equals(shown)) {
            validate();
        } else {
            revert();
        }
    }

    void revert() {
        if (!exists()) {
            return;
        }
        shown = attribute().text();
        if (hasPendingInput() && input instanceof Text field) {
            field.setText(shown);
        } else if (input instanceof Button box) {
            box.setSelection(Boolean.parseBoolean(shown));
        } else if (hasPendingInput()) {
            ((Combo) input).setText(shown);
        }
        validate();
    }

    /** An edit may remove a list's element while its fields still show. */
    private boolean exists() {
        return !input.isDisposed()
                && Attribute.allOf(document.model()).stream()
                        .anyMatch(attribute -> attribute.name().equals(name));
    }

    private void validate() {
        Optional<String> unused = attribute().unusedBecause();
        input.setEnabled(unused.isEmpty());
        label.setForeground(input.getDisplay()
                .getSystemColor(unused.isEmpty() ? SWT.COLOR_WIDGET_FOREGROUND : SWT.COLOR_WIDGET_DISABLED_FOREGROUND));
        label.setToolTipText(unused.map(cause -> "Not used with " + cause).orElse(input.getToolTipText()));
        fault = hasPendingInput()
                ? typingFault()
                : Validation.problems(document.model()).stream()
                        .filter(problem -> problem.attribute().equals(name))
                        .map(Validation.Problem::message)
                        .findFirst();
        marker.setDescriptionText(fault.orElse(""));
        if (fault.isPresent()) {
            marker.show();
        } else {
            marker.hide();
        }
    }

    private Optional<String> typingFault() {
        try {
            if (!attribute().isClearedBy(text())) {
                attribute().parse(text());
            }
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

    private Attribute attribute() {
        return Attribute.named(document.model(), name);
    }
}
