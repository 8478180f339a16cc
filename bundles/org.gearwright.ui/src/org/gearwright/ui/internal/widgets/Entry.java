package org.gearwright.ui.internal.widgets;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** A labelled text field for a job's option, which is not part of the model. */
public final class Entry {
    private static final int LEAST_WIDTH = 70;

    private final String label;
    private final Text text;
    private String reported;
    private String suggested;

    /** {@code onChange} runs on Enter or on leaving the field, if the text has changed. */
    public Entry(Composite parent, FormToolkit toolkit, String label, String initial, String hint, Runnable onChange) {
        this.label = label;
        reported = initial;
        suggested = initial;
        toolkit.createLabel(parent, label);
        text = Forms.named(label, toolkit.createText(parent, initial, SWT.BORDER));
        text.setMessage(hint);
        GC gc = new GC(text);
        GridDataFactory.fillDefaults()
                .hint(Math.max(LEAST_WIDTH, gc.stringExtent(hint).x + 8), SWT.DEFAULT)
                .applyTo(text);
        gc.dispose();
        IntStream.of(SWT.DefaultSelection, SWT.FocusOut)
                .forEach(type -> text.addListener(type, event -> {
                    if (!text.getText().equals(reported)) {
                        reported = text.getText();
                        onChange.run();
                    }
                }));
    }

    /** A field that reports every keystroke, so that a result can be withdrawn at once. */
    public static Entry live(Composite parent, FormToolkit toolkit, String label, String initial, Runnable onChange) {
        Entry entry = new Entry(parent, toolkit, label, initial, "", () -> {});
        GridDataFactory.fillDefaults().hint(60, SWT.DEFAULT).applyTo(entry.text);
        entry.text.addListener(SWT.Modify, event -> onChange.run());
        return entry;
    }

    public Entry explained(String help) {
        text.setToolTipText(help);
        return this;
    }

    public void set(String value) {
        text.setText(value);
    }

    /** Shows a value from the model, silently. What the user has typed stays until that value changes. */
    public void suggest(String value) {
        if (!value.equals(suggested)) {
            suggested = value;
            reported = value;
            set(value);
        }
    }

    public String text() {
        return text.getText().strip();
    }

    /** The words between spaces and semicolons. */
    public List<String> words() {
        return text().isEmpty() ? List.of() : List.of(text().split("[\\s;]+"));
    }

    public List<Double> numbers() {
        return words().stream().map(this::parse).toList();
    }

    /** Empty for a blank field. */
    public OptionalDouble optionalNumber() {
        return text().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number());
    }

    public double number() {
        return parse(text());
    }

    /** Empty for a blank field. */
    public OptionalInt optionalWholeNumber() {
        return text().isEmpty() ? OptionalInt.empty() : OptionalInt.of(wholeNumber());
    }

    public int wholeNumber() {
        if (number() != (int) number()) {
            throw new InputException(label + " is " + Texts.quoted(text()) + "; it must be a whole number");
        }
        return (int) number();
    }

    private double parse(String word) {
        return Decimals.parseTyped(word)
                .orElseThrow(() -> new InputException(label + " is " + Texts.quoted(word) + ", which is not a number"));
    }
}
