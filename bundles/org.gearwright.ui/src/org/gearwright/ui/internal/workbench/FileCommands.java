package org.gearwright.ui.internal.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.gearwright.base.internal.InputException;
import org.gearwright.ui.internal.Examples;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.help.AboutDialog;
import org.gearwright.ui.internal.help.Manual;
import org.gearwright.ui.internal.help.ManualEditor;
import org.gearwright.ui.internal.help.Sections;

/** The menus' own commands. */
public final class FileCommands extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Shell shell = Messages.parent();
        try {
            switch (Objects.requireNonNull(event).getCommand().getId()) {
                case "org.gearwright.ui.openFile" -> openFile(shell);
                case "org.gearwright.ui.addFolder" -> addFolder(shell);
                case "org.gearwright.ui.newProject" -> NewFolders.project();
                case "org.gearwright.ui.newFolder" -> NewFolders.folder();
                case "org.gearwright.ui.nextEditor" -> stepEditor(1);
                case "org.gearwright.ui.previousEditor" -> stepEditor(-1);
                case "org.gearwright.ui.welcome" -> WelcomeEditor.open();
                case "org.gearwright.ui.pageHelp" ->
                    ManualEditor.open(Sections.of(Workspace.page().getActiveEditor()));
                case "org.gearwright.ui.manual" -> ManualEditor.open(Manual.FIRST_PAGE);
                case "org.gearwright.ui.keyHelp" -> ManualEditor.open(Sections.named("keys"));
                case IWorkbenchCommandConstants.HELP_ABOUT -> new AboutDialog(shell).open();
                case IWorkbenchCommandConstants.WINDOW_PREFERENCES -> SettingsPage.openDialog(shell);
                default -> Examples.install();
            }
        } catch (CoreException | IOException | UncheckedIOException | InputException failure) {
            Messages.failure("The command failed", failure);
        }
        return null;
    }

    private static void stepEditor(int step) {
        IWorkbenchPage page = Workspace.page();
        List<IEditorReference> open = List.of(page.getEditorReferences());
        if (page.getActiveEditor() != null) {
            int now = open.indexOf(page.getReference(page.getActiveEditor()));
            page.activate(open.get(Math.floorMod(now + step, open.size())).getPart(true));
        }
    }

    private static void openFile(Shell shell) {
        Path inFolder = Workspace.currentFolder().getLocation().toPath().resolve("file");
        Workspace.askForInput(shell, inFolder, "Open File").map(Path::toString).ifPresent(Workspace::openAll);
    }

    /** As a link, so that nothing is written into the user's folder. */
    private static void addFolder(Shell shell) throws CoreException {
        Optional<Path> chosen = Workspace.askForFolder(shell);
        if (chosen.isPresent()) {
            IProject project = Workspace.project("Folders");
            String name = Objects.toString(chosen.get().getFileName(), "root");
            IFolder link = project.getFolder(name);
            for (int number = 2; link.exists(); number++) {
                link = project.getFolder(name + " " + number);
            }
            link.createLink(chosen.get().toUri(), IResource.BACKGROUND_REFRESH, null);
            Workspace.reveal(link);
        }
    }
}
