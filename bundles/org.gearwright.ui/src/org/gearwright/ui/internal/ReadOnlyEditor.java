package org.gearwright.ui.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** An editor that has nothing to save. */
public abstract class ReadOnlyEditor extends EditorPart {
    @Override
    public final void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public final boolean isDirty() {
        return false;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSave(@Nullable IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public final void doSaveAs() {
        // It offers no Save As.
    }
}
