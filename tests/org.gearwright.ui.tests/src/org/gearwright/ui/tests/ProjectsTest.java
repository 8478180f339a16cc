package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.gearwright.base.internal.InputException;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelEditor;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class ProjectsTest extends WorkbenchCase {
    @Test
    void aFileIsDraggedIntoANewProjectOpenedRenamedAndDeleted() throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Axle");
        try {
            User.tool("Design");
            User.inDialog(() -> User.key("ctrl+shift+n"), () -> {
                User.type("Examples");
                assertFalse(User.find(Button.class, button -> button.getText().equals("OK"), "OK")
                        .isEnabled());
                User.key("ctrl+a");
                User.type("Axle");
                User.press("OK");
            });
            IFile file = ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .getProject("Examples")
                    .getFile("cam/flat.gw");
            Rectangle window = User.window().getBounds();
            User.dragBetweenWindows(
                    placeOf(file), new Point(window.x + window.width / 2, window.y + window.height / 2));
            waitForEditor("flat.gw");
            assertTrue(file.exists());

            Point target = placeOf(project);
            User.dragBetweenWindows(placeOf(file), target);
            User.waitUntil(
                    "the editor has followed",
                    () -> User.page().getActiveEditor() != null
                            && User.document()
                                    .file()
                                    .startsWith(project.getLocation().toPath()));
            assertFalse(file.exists());

            clickOn(project.getFile("flat.gw"));
            User.key("F2");
            User.key("ctrl+a");
            User.type("valve.gw");
            User.key("Return");
            waitForEditor("valve.gw");
            assertEquals(
                    project.getFile("valve.gw").getLocation().toPath(),
                    User.document().file());

            User.key("ctrl+shift+w");
            assertEquals(0, User.page().getEditorReferences().length);
            Menus.choose("File", "Open Recent", "1 valve.gw");
            waitForEditor("valve.gw");

            clickOn(project.getFile("valve.gw"));
            User.inDialog(() -> User.key("Delete"), () -> User.press("OK"));
            User.waitUntil("the editor has closed", () -> User.page().getEditorReferences().length == 0);
        } finally {
            project.delete(true, true, null);
        }
    }

    @Test
    void aFileThatIsNoTextStaysOutOfTheTextEditor() throws IOException, PartInitException {
        for (String name : List.of("cam/part.stl", "cam/logo.png")) {
            Assumptions.assumeFalse(
                    PlatformUI.getWorkbench().getEditorRegistry().isSystemExternalEditorAvailable(name));
            Workspace.open(Files.write(example(name), new byte[100]));
            User.settle();
            assertTrue(User.status().contains("cannot"), User.status());
        }
    }

    /** The case's own check then finds the error log empty. */
    @Test
    void escapeClosesAFileDialog() {
        FilePicker picker = FilePicker.cancelling();
        try {
            User.key("ctrl+o");
            User.waitUntil("the dialog has closed", picker::isDone);
        } finally {
            picker.stop();
        }
        assertEquals(0, User.page().getEditorReferences().length);
    }

    @Test
    void aMessageStandsOnTheWindowWhileAnotherHasTheFocus() {
        Shell other = new Shell(Display.getCurrent(), SWT.TITLE);
        other.setSize(80, 60);
        other.open();
        User.waitUntil("the other window is active", () -> other.getDisplay().getActiveShell() == other);
        try {
            User.inDialog(() -> Messages.failure("It failed", new InputException("a reason")), () -> {
                assertSame(User.window(), Display.getCurrent().getActiveShell().getParent());
                User.press("OK");
            });
        } finally {
            other.dispose();
        }
    }

    @Test
    void keysTurnPagesAndEditorsAndSaveAll() {
        User.tool("Design");
        for (String name : List.of("spur.gw", "helical.gw")) {
            User.openExample("cylindrical/" + name);
            User.enter("teeth", "31");
        }
        User.key("ctrl+Prior");
        waitForEditor("spur.gw");
        User.key("alt+Next");
        assertEquals(1, ((ModelEditor) User.page().getActiveEditor()).getActivePage());
        User.key("ctrl+shift+s");
        for (String name : List.of("spur.gw", "helical.gw")) {
            assertEquals(
                    31,
                    Attribute.named(ModelFiles.read(example("cylindrical/" + name)), "teeth")
                            .number());
        }
    }

    private static void waitForEditor(String title) {
        User.waitUntil(
                title + " is in front",
                () -> User.page().getActiveEditor() != null
                        && User.page().getActiveEditor().getTitle().equals(title));
        User.settle();
    }

    private static void clickOn(IResource resource) {
        Tree tree = reveal(resource);
        User.click(tree, tree.getSelection()[0].getBounds(), 1);
    }

    private static Point placeOf(IResource resource) {
        Tree tree = reveal(resource);
        Rectangle row = tree.getSelection()[0].getBounds();
        return tree.toDisplay(row.x + 20, row.y + row.height / 2);
    }

    private static Tree reveal(IResource resource) {
        Workspace.reveal(resource);
        User.settle();
        return User.find(
                Tree.class,
                tree -> tree.getSelectionCount() == 1 && resource.equals(tree.getSelection()[0].getData()),
                resource.getName());
    }
}
