package org.gearwright.ui.internal.workbench;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IUnassociatedEditorStrategy;

/**
 * Chooses for a file that has no editor of ours: the system's program if there is one, and otherwise the text editor. Files that are no
 * text stay out of that, where they would show as noise and a save would ruin them.
 */
public final class ForeignFiles implements IUnassociatedEditorStrategy {
    private static final String NO_TEXT = "(?i).*\\.(pdf|stl|xls[xm]?|docx|zip|gz|jar)";

    @Override
    public IEditorDescriptor getEditorDescriptor(@Nullable String fileName, @Nullable IEditorRegistry registry) {
        String name = Objects.requireNonNull(fileName);
        IEditorRegistry editors = Objects.requireNonNull(registry);
        if (editors.isSystemExternalEditorAvailable(name)) {
            return editors.findEditor(IEditorRegistry.SYSTEM_EXTERNAL_EDITOR_ID);
        }
        return editors.findEditor(
                name.matches(NO_TEXT) || name.matches(ForeignFileViewer.PICTURES)
                        ? ForeignFileViewer.ID
                        : EditorsUI.DEFAULT_TEXT_EDITOR_ID);
    }
}
