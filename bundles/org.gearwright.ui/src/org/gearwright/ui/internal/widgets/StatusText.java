package org.gearwright.ui.internal.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gearwright.ui.internal.Theme;

/** A few lines that say what was found, with warnings and errors in colour. It can be scrolled and copied. */
public final class StatusText {
    private final StyledText text;

    public StatusText(Composite parent, int lines) {
        text = Forms.named("status", new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        Forms.wide().hint(200, lines * text.getLineHeight()).applyTo(text);
    }

    public Control control() {
        return text;
    }

    /** Warnings come first, so that they are never scrolled out of sight. */
    public void show(List<String> warnings, List<String> findings) {
        String alarming = warnings.stream().map(warning -> warning + "\n").collect(Collectors.joining());
        text.setText((alarming + String.join("\n", findings)).stripTrailing());
        text.setStyleRange(new StyleRange(0, Math.min(alarming.length(), text.getCharCount()), Theme.alarm(), null));
    }

    public void showError(String message) {
        show(List.of(message), List.of());
    }

    public void showNote(String message) {
        show(List.of(), List.of(message));
    }
}
