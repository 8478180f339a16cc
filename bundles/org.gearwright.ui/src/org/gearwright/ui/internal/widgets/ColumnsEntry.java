package org.gearwright.ui.internal.widgets;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** The field that maps a table's columns by heading or position, as {@code --column} does. It takes two columns. */
public final class ColumnsEntry {
    private final Entry entry;

    public ColumnsEntry(Composite parent, FormToolkit toolkit, String example, Runnable onChange) {
        entry = new Entry(parent, toolkit, "Columns", "", example, onChange);
    }

    /** A heading may hold spaces, so a pair ends only where the next name and its equals sign start. */
    public Map<String, String> mapping() {
        Map<String, String> mapping = new LinkedHashMap<>();
        for (String pair : entry.text().isEmpty() ? new String[0] : entry.text().split("[\\s,;]+(?=\\w+\\s*=)")) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(
                        "Columns holds " + Texts.quoted(pair) + "; write NAME=HEADING or NAME=POSITION");
            }
            mapping.put(sides[0].strip(), sides[1].strip());
        }
        return mapping;
    }
}
