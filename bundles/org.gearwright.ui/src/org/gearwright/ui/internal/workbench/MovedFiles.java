package org.gearwright.ui.internal.workbench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.part.FileEditorInput;
import org.gearwright.ui.internal.Messages;

/**
 * Lets editors follow files that are renamed, moved or deleted in the explorer, so that no save brings back the old name. An editor
 * with unsaved work stays as it is.
 */
final class MovedFiles {
    private MovedFiles() {}

    static void watch(IWorkbenchPage page) {
        Display display = Display.getCurrent();
        IResourceChangeListener listener = event -> {
            Map<IResource, Optional<IPath>> gone = new HashMap<>();
            collect(event.getDelta(), gone);
            if (!gone.isEmpty() && !display.isDisposed()) {
                display.asyncExec(
                        () -> Arrays.stream(page.getEditorReferences()).forEach(open -> follow(page, open, gone)));
            }
        };
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        page.getWorkbenchWindow()
                .getShell()
                .addListener(SWT.Dispose, event -> workspace.removeResourceChangeListener(listener));
    }

    private static void collect(IResourceDelta delta, Map<IResource, Optional<IPath>> gone) {
        if (delta.getKind() == IResourceDelta.REMOVED) {
            gone.put(delta.getResource(), Optional.ofNullable(delta.getMovedToPath()));
        }
        Arrays.stream(delta.getAffectedChildren()).forEach(child -> collect(child, gone));
    }

    private static void follow(IWorkbenchPage page, IEditorReference open, Map<IResource, Optional<IPath>> gone) {
        // The text editor follows by itself.
        if (open.isDirty() || open.getId().equals(EditorsUI.DEFAULT_TEXT_EDITOR_ID)) {
            return;
        }
        try {
            if (open.getEditorInput() instanceof IFileEditorInput input
                    && !input.exists()
                    && gone.containsKey(input.getFile())) {
                String id = open.getId();
                Optional<IFile> moved = gone.get(input.getFile())
                        .map(input.getFile().getWorkspace().getRoot()::getFile);
                page.closeEditors(new IEditorReference[] {open}, false);
                if (moved.isPresent()) {
                    page.openEditor(new FileEditorInput(moved.get()), id, false);
                }
            }
        } catch (PartInitException failure) {
            Messages.failure("The moved file cannot be opened", failure);
        }
    }
}
