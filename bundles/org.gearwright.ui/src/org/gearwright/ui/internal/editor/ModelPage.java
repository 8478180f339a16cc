package org.gearwright.ui.internal.editor;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.gw.Model;

/** A page of the model editor, contributed through the extension point org.gearwright.ui.editorPages. */
public interface ModelPage {
    boolean appliesTo(Model model);

    /** Called when the page is first shown. */
    void create(Composite body, FormToolkit toolkit, ModelDocument document);

    /**
     * Puts what is typed but not yet entered into the model.
     *
     * @return why some of it cannot be taken
     */
    default Optional<String> commit() {
        return Optional.empty();
    }

    /** Drops what is typed but not yet entered. */
    default void revert() {}

    default boolean hasPendingInput() {
        return false;
    }

    /** Gives the page a way to say that {@link #hasPendingInput} may have changed. */
    default void onPendingInput(Runnable listener) {}
}
