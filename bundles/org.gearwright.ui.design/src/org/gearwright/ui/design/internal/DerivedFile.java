package org.gearwright.ui.design.internal;

import org.gearwright.model.internal.gw.Model;

/** A file that a kind derives from its model, offered as a button beside the grids and the export. */
public interface DerivedFile {
    boolean appliesTo(Model model);

    String label();

    String help();

    /** Follows the model's own name in the name that is proposed, and ends in the extension. */
    String suffix();

    /** For the file dialog's filter. */
    default String pattern() {
        return "*" + suffix().substring(suffix().lastIndexOf('.'));
    }

    /** Runs in a job, on a valid copy of the model. */
    byte[] content(Model model);
}
