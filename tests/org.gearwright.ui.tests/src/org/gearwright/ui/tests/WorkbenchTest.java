package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.EditModel;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelEditor;
import org.gearwright.ui.internal.workbench.ProblemsView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest extends WorkbenchCase {
    @TempDir
    Path elsewhere;

    @Test
    void theWelcomePageStartsATaskInItsPerspective() {
        User.key("alt+1");
        assertEquals("Design", User.page().getPerspective().getLabel());
        Menus.choose("Help", "Welcome");
        User.screenshot("welcome");
        User.click(User.find(Hyperlink.class, "Mill a cam"));
        assertEquals("Process", User.page().getPerspective().getLabel());
        assertEquals("rocker.gw", User.page().getActiveEditor().getTitle());

        Menus.choose("Help", "Welcome");
        User.click(User.find(Hyperlink.class, "Measure a gear on the virtual centre"));
        assertEquals(
                "measure",
                ((ModelEditor) User.page().getActiveEditor())
                        .getActivePageInstance()
                        .getId());
    }

    /** The case's own check then finds the error log empty. */
    @Test
    void everyPageOfEveryExampleOpensAndNoMenuIsStray() throws IOException, PartInitException {
        User.tool("Design");
        List<Path> models;
        try (Stream<Path> files =
                Files.walk(example("hypoid/gear.gw").getParent().getParent())) {
            models = files.filter(file -> file.toString().endsWith(".gw"))
                    .sorted()
                    .toList();
        }
        assertTrue(models.size() > 10);
        for (Path model : models) {
            Workspace.open(model);
            ModelEditor editor = (ModelEditor) User.page().getActiveEditor();
            assertTrue(editor.document().isPresent(), editor.loadFailure());
            for (String page : editor.pageIds()) {
                editor.setActivePage(page);
                User.settle();
            }
            assertFalse(editor.isDirty(), model.toString());
            User.page().closeAllEditors(false);
        }
        User.openExample("five-axis/errors.csv");
        assertEquals(
                List.of("File", "Edit", "Window", "Help"),
                Arrays.stream(User.window().getMenuBar().getItems())
                        .map(item -> item.getText().replace("&", ""))
                        .toList());
    }

    @Test
    void aProblemLeadsToItsField() {
        User.tool("Design");
        assertNull(User.page().findView(ProblemsView.ID));
        User.openExample("cam/flat.gw");
        User.enter("motion", "rise 20 120 cycloidal; dwell 240");
        User.key("Return");
        User.openExample("cylindrical/spur.gw");
        User.click(User.find(CLabel.class, badge -> badge.getText().startsWith("1 error"), "the count"));
        Table problems = User.find(Table.class, "problems");
        User.waitUntil(
                "the problem is listed",
                () -> Arrays.stream(problems.getItems())
                        .anyMatch(item -> item.getText(2).equals("motion")));
        TableItem row = Arrays.stream(problems.getItems())
                .filter(item -> item.getText(2).equals("motion"))
                .findAny()
                .orElseThrow();
        assertEquals(List.of("Error", "flat.gw"), List.of(row.getText(0), row.getText(1)));
        User.screenshot("problems");
        User.click(problems, row.getBounds(1), 2);
        assertEquals("flat.gw", User.page().getActiveEditor().getTitle());
        assertTrue(User.find(Text.class, "motion").isFocusControl());

        User.key("ctrl+z");
        User.waitUntil("the empty view has gone", () -> User.page().findView(ProblemsView.ID) == null);
        assertEquals("", User.find(CLabel.class, "problem count").getText());
    }

    @Test
    void typingGoesOnInTheSameFieldAfterAnotherWindowHadTheFocus() {
        User.tool("Design");
        User.openExample("cylindrical/spur.gw");
        User.enter("teeth", "4");
        Shell other = new Shell(User.window());
        other.setSize(120, 120);
        other.open();
        User.waitUntil("the other window is active", () -> other.getDisplay().getActiveShell() == other);
        User.settle();
        other.dispose();
        User.waitUntil(
                "the workbench is active", () -> User.window().getDisplay().getActiveShell() == User.window());
        User.type("7");
        User.key("Return");
        assertEquals(47, value("teeth"));
    }

    @Test
    void aFileFromAnywhereReloadsAndAsksBeforeLosingWork() throws IOException, PartInitException {
        User.tool("Design");
        Path file = Files.copy(example("cylindrical/spur.gw"), elsewhere.resolve("my gear.gw"));
        Workspace.open(file);
        Model changed = ModelFiles.read(file);
        Attribute.named(changed, "teeth").set("41");
        OutputFiles.write(file, ModelFiles.toBytes(changed));
        User.waitUntil(
                "the change is read",
                () -> User.find(Text.class, "teeth").getText().equals("41"));
        assertFalse(User.page().getActiveEditor().isDirty());

        User.enter("teeth", "43");
        User.inDialog(() -> User.key("ctrl+w"), () -> User.press("Save"));
        assertEquals(43, Attribute.named(ModelFiles.read(file), "teeth").number());
    }

    @Test
    void savingOverACommandsChangeAsksAndKeepsACopy() throws IOException, PartInitException {
        User.tool("Design");
        Path file = Files.copy(example("cylindrical/spur.gw"), elsewhere.resolve("shared.gw"));
        Workspace.open(file);
        User.waitUntil(
                "the form is filled",
                () -> User.find(Text.class, "teeth").getText().equals("24"));
        User.settle();
        User.enter("teeth", "43");
        User.key("Return");
        assertTrue(User.page().getActiveEditor().isDirty());
        EditModel.change(file, List.of("faceWidth=27"));

        User.inDialog(() -> User.key("ctrl+s"), () -> {
            User.screenshot("changed-on-disk");
            User.press("No");
        });
        assertEquals(27, Attribute.named(ModelFiles.read(file), "faceWidth").number());
        assertTrue(User.page().getActiveEditor().isDirty());

        User.inDialogs(() -> User.key("ctrl+s"), List.of(() -> User.press("Yes"), () -> {
            User.find(Label.class, label -> label.getText().contains("kept as shared.gw.bak"), "the note");
            User.screenshot("kept-copy");
            User.press("OK");
        }));
        assertEquals(43, Attribute.named(ModelFiles.read(file), "teeth").number());
        assertEquals(
                27,
                Attribute.named(ModelFiles.read(elsewhere.resolve("shared.gw.bak")), "faceWidth")
                        .number());
    }

    @Test
    void aFileDroppedOnTheEditorAreaOpensAndIsNotMoved() throws IOException {
        User.tool("Design");
        Path file = Files.copy(example("cylindrical/spur.gw"), elsewhere.resolve("dropped gear.gw"));
        Shell fileManager = new Shell(User.window(), SWT.ON_TOP);
        Rectangle window = User.window().getBounds();
        fileManager.setBounds(window.x + 40, window.y + window.height - 200, 120, 120);
        List<Integer> outcomes = new ArrayList<>();
        DragSource source = new DragSource(fileManager, DND.DROP_COPY | DND.DROP_MOVE);
        source.setTransfer(FileTransfer.getInstance());
        source.addListener(DND.DragSetData, event -> event.data = new String[] {file.toString()});
        source.addListener(DND.DragEnd, event -> outcomes.add(event.detail));
        try {
            fileManager.open();
            User.settle();
            for (int open = 0; open < 2; open++) {
                User.dragBetweenWindows(
                        fileManager.toDisplay(60, 60),
                        new Point(window.x + window.width * 3 / 4, window.y + window.height / 2));
                User.waitUntil(
                        "the file is open",
                        () -> User.page().getActiveEditor() != null
                                && User.page().getActiveEditor().getTitle().equals("dropped gear.gw"));
                // The second drop lands on another model's editor.
                User.page().closeAllEditors(false);
                User.openExample("cam/flat.gw");
            }
        } finally {
            fileManager.dispose();
        }
        assertEquals(List.of(DND.DROP_COPY, DND.DROP_COPY), outcomes);
    }
}
