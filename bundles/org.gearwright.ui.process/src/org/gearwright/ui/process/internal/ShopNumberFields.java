package org.gearwright.ui.process.internal;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.tasks.machining.internal.ShopNumbers;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.Forms;

/** The numbers of the tool, the work offset and the program. They take six columns, or three rows of two. */
public final class ShopNumberFields {
    private final Entry tool;
    private final Combo workOffset;
    private final Entry program;

    public ShopNumberFields(Composite parent, FormToolkit toolkit, Runnable onChange) {
        tool = Entry.live(parent, toolkit, "Tool to load", "", onChange);
        workOffset = Forms.choice(parent, toolkit, "Work offset", List.of("1", "2", "3", "4", "5", "6"), onChange);
        workOffset.setToolTipText("1 is G54, or preset 1 on a Heidenhain");
        program = Entry.live(parent, toolkit, "Program number", "", onChange);
    }

    public ShopNumbers read() {
        return new ShopNumbers(
                program.optionalWholeNumber(),
                OptionalInt.of(workOffset.getSelectionIndex() + 1),
                tool.optionalWholeNumber());
    }
}
