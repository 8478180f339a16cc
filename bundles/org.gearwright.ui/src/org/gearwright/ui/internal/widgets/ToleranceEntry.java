package org.gearwright.ui.internal.widgets;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.report.internal.SheetFields;

/** The field for the tolerance of a grid's points or a cam's lift. It takes two columns. */
public final class ToleranceEntry {
    private final Entry entry;

    public ToleranceEntry(Composite parent, FormToolkit toolkit, String label, Runnable onChange) {
        entry = new Entry(parent, toolkit, label, "", "20 or -10:25", onChange)
                .explained("A size either way, or a lower and an upper limit. Without one, the part is not judged.");
    }

    public SheetFields read() {
        return SheetFields.NONE.withTolerance(entry.text());
    }
}
