package org.gearwright.ui.internal.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.gearwright.base.internal.InputException;
import org.gearwright.ui.internal.Examples;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.widgets.Reports;

/** The menus' own commands. */
public final class FileCommands extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        try {
            switch (Objects.requireNonNull(event).getCommand().getId()) {
                case "org.gearwright.ui.openFile" -> openFile(shell);
                case "org.gearwright.ui.addFolder" -> addFolder(shell);
                case "org.gearwright.ui.welcome" -> WelcomeEditor.open();
                case "org.gearwright.ui.plainReports" -> Reports.useTemplate(Optional.empty());
                default -> Examples.install();
            }
        } catch (CoreException | IOException | UncheckedIOException | InputException failure) {
            Messages.failure("The command failed", failure);
        }
        return null;
    }

    private static void openFile(Shell shell) throws PartInitException {
        Optional<String> chosen = new FileDialog(shell, SWT.OPEN).openDialog();
        if (chosen.isPresent()) {
            Workspace.open(Path.of(chosen.get()));
        }
    }

    /** As a link, so that nothing is written into the user's folder. */
    private static void addFolder(Shell shell) throws CoreException {
        Optional<Path> chosen = new DirectoryDialog(shell).openDialog().map(Path::of);
        if (chosen.isPresent()) {
            IProject project = Workspace.project("Folders");
            String name = Objects.toString(chosen.get().getFileName(), "root");
            IFolder link = project.getFolder(name);
            for (int number = 2; link.exists(); number++) {
                link = project.getFolder(name + " " + number);
            }
            link.createLink(chosen.get().toUri(), IResource.BACKGROUND_REFRESH, null);
        }
    }
}
