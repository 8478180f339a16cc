package org.gearwright.ui.internal;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.OutputFiles;

/** Ties files, which tasks read and write as plain paths, to the explorer and the editors. */
public final class Workspace {
    public static final String EXPLORER = "org.gearwright.ui.explorer";

    private Workspace() {}

    /** The open project of this name, created if need be. */
    public static IProject project(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        return project;
    }

    /** Shows a file that was just written in the explorer, if it lies in a project. */
    public static void refresh(Path file) {
        try {
            for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
                known.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (CoreException failure) {
            ILog.of(Workspace.class).log(failure.getStatus());
        }
    }

    public static boolean hasUnsavedChanges(Path file) {
        return Arrays.stream(page().getDirtyEditors())
                .filter(editor -> !(editor instanceof HasUnsavedFile own) || own.hasUnsavedFile())
                .anyMatch(editor -> editor.getEditorInput() instanceof IURIEditorInput input
                        && Path.of(input.getURI()).equals(file));
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Files that were dropped on the window, or named at the start. */
    public static void openAll(String... names) {
        for (String name : names) {
            try {
                if (!Files.isRegularFile(Path.of(name))) {
                    throw new InputException(name + ": this is no file");
                }
                open(Path.of(name).toAbsolutePath().normalize());
            } catch (PartInitException | InputException failure) {
                Messages.failure("The file cannot be opened", failure);
            }
        }
    }

    public static void open(Path file) throws PartInitException {
        refresh(file);
        RecentFiles.remember(file);
        IWorkbenchPage page = page();
        IEditorPart editor =
                IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(file.toUri()));
        if (editor != null && editor.getEditorInput() instanceof IFileEditorInput input) {
            reveal(input.getFile());
        }
    }

    /** Asks where to save a file, starting beside another. One that cannot be written is refused before any work. */
    public static Optional<Path> askForOutput(Shell shell, Path beside, String name, String... patterns) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setFilterPath(String.valueOf(beside.getParent()));
        dialog.setFilterExtensions(patterns);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        return chosen(dialog.open()).filter(Workspace::acceptsOutput);
    }

    private static boolean acceptsOutput(Path file) {
        try (OutputFiles outputs = new OutputFiles(List.of())) {
            outputs.announce(file);
            return true;
        } catch (InputException | UncheckedIOException failure) {
            Messages.failure("The file cannot be saved", failure);
            return false;
        }
    }

    public static Optional<Path> askForInput(Shell shell, Path beside, String title) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterPath(String.valueOf(beside.getParent()));
        return chosen(dialog.open());
    }

    public static Optional<Path> askForFolder(Shell shell) {
        return chosen(new DirectoryDialog(shell).open());
    }

    /** The dialogs' {@code openDialog} is not used, since on GTK it throws when Escape is pressed. */
    private static Optional<Path> chosen(@Nullable String name) {
        return Optional.ofNullable(name).map(Path::of);
    }

    /** The folder of what is selected in the explorer, or else of the file being edited, or else the first project. */
    public static IContainer currentFolder() {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IEditorPart editor = page().getActiveEditor();
        Object selected = page().getSelection() instanceof IStructuredSelection many ? many.getFirstElement() : null;
        return Stream.of(selected, editor == null ? null : editor.getEditorInput())
                .map(candidate -> Adapters.adapt(candidate, IResource.class))
                .filter(Objects::nonNull)
                .map(resource -> resource instanceof IContainer folder ? folder : resource.getParent())
                .findFirst()
                .or(() -> Arrays.stream(root.getProjects()).findFirst())
                .orElse(root);
    }

    public static void reveal(IResource resource) {
        if (page().findView(EXPLORER) instanceof ISetSelectionTarget explorer) {
            explorer.selectReveal(new StructuredSelection(resource));
        }
    }
}
