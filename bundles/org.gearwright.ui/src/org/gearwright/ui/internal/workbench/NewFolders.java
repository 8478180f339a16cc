package org.gearwright.ui.internal.workbench;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.gearwright.base.internal.InputException;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;

/** Makes projects and folders. It also puts them into the explorer's menu. */
public final class NewFolders extends CommonActionProvider {
    @Override
    public void fillContextMenu(@Nullable IMenuManager menu) {
        for (String command : List.of("org.gearwright.ui.newProject", "org.gearwright.ui.newFolder")) {
            Objects.requireNonNull(menu)
                    .appendToGroup(
                            "group.new",
                            new CommandContributionItem(new CommandContributionItemParameter(
                                    PlatformUI.getWorkbench(), null, command, CommandContributionItem.STYLE_PUSH)));
        }
    }

    static void project() throws CoreException {
        Optional<String> name =
                askForName("New Project", ResourcesPlugin.getWorkspace().getRoot(), IResource.PROJECT);
        if (name.isPresent()) {
            show(Workspace.project(name.get()));
        }
    }

    static void folder() throws CoreException {
        IContainer parent = Workspace.currentFolder();
        if (parent instanceof IWorkspaceRoot || !parent.isAccessible()) {
            throw new InputException("Select an open project first.");
        }
        Optional<String> name = askForName("New Folder", parent, IResource.FOLDER);
        if (name.isPresent()) {
            IFolder folder = parent.getFolder(IPath.fromOSString(name.get()));
            folder.create(false, true, null);
            show(folder);
        }
    }

    /** Selected, so that the next new model goes there. */
    private static void show(IResource made) throws PartInitException {
        Workspace.page().showView(Workspace.EXPLORER);
        Workspace.reveal(made);
    }

    private static Optional<String> askForName(String title, IContainer parent, int type) {
        InputDialog dialog = new InputDialog(
                Messages.parent(),
                title,
                "Its name, as a folder in " + parent.getLocation().toOSString().replace("&", "&&"),
                "",
                typed -> faultOf(typed.strip(), parent, type).orElse(null));
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    private static Optional<String> faultOf(String name, IContainer parent, int type) {
        if (name.isEmpty()) {
            return Optional.of("Enter a name.");
        }
        // The explorer hides names that start with a dot.
        if (name.startsWith(".")
                || !ResourcesPlugin.getWorkspace().validateName(name, type).isOK()) {
            return Optional.of("A folder cannot have this name.");
        }
        return parent.findMember(name) != null
                        || parent.getLocation().append(name).toFile().exists()
                ? Optional.of("This name is taken.")
                : Optional.empty();
    }
}
