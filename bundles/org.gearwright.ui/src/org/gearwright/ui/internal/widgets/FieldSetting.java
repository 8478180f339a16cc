package org.gearwright.ui.internal.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** The setting that a text field, a list or a tick box holds. */
record FieldSetting(Control control) implements JobSetting {
    private static final List<String> NO_OR_YES = List.of("no", "yes");

    @Override
    public String text(Path folder) {
        if (control instanceof Button box) {
            return NO_OR_YES.get(box.getSelection() ? 1 : 0);
        }
        return control instanceof Combo list
                ? list.getText()
                : ((Text) control).getText().strip();
    }

    @Override
    public Runnable entering(String text, Path folder) {
        if (control instanceof Text field) {
            return () -> {
                field.setText(text);
                field.notifyListeners(SWT.DefaultSelection, new Event());
            };
        }
        List<String> offered = control instanceof Combo list ? List.of(list.getItems()) : NO_OR_YES;
        int index = IntStream.range(0, offered.size())
                .filter(i -> offered.get(i).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new InputException(Texts.quoted(text) + " is not among " + Texts.listed(offered)));
        return () -> {
            if (control instanceof Combo list) {
                list.select(index);
            } else {
                ((Button) control).setSelection(index == 1);
            }
            control.notifyListeners(SWT.Selection, new Event());
        };
    }
}
