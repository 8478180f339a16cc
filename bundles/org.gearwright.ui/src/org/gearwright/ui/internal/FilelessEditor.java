package org.gearwright.ui.internal;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** An editor that shows no file. There is one of each, and it is not restored at the next start. */
public abstract class FilelessEditor extends ReadOnlyEditor {
    /** It only names the tab. */
    private static final class Input extends PlatformObject implements IEditorInput {
        private final String name;

        Input(String name) {
            this.name = name;
        }

        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Icons.named("model");
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public @Nullable IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return name;
        }
    }

    protected static IEditorPart open(String id, String name) throws PartInitException {
        return Workspace.page().openEditor(new Input(name), id, true, IWorkbenchPage.MATCH_ID);
    }
}
