package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.junit.jupiter.api.Test;

class FormEditorTest extends WorkbenchCase {
    @Test
    void typingIsValidatedRedrawnAndUndone() {
        User.tool("Design");
        User.openExample("hypoid/pinion.gw");
        User.screenshot("design");
        List<Drawing> before = User.find(DrawingCanvas.class, "picture").drawings();
        User.enter("concave.tilt", "95");
        User.key("Return");
        assertTrue(User.status().contains("from -60 to 60"), User.status());
        assertEquals(23.5144973, value("concave.tilt"));
        User.enter("concave.tilt", "23,6");
        User.key("Return");
        assertEquals(23.6, value("concave.tilt"));
        assertNotEquals(before, User.find(DrawingCanvas.class, "picture").drawings());
        User.key("ctrl+z");
        assertEquals("23.5144973", User.find(Text.class, "concave.tilt").getText());
        assertEquals(before, User.find(DrawingCanvas.class, "picture").drawings());
        assertFalse(User.page().getActiveEditor().isDirty());

        User.enter("convex.radial", "114.1");
        User.key("ctrl+s");
        assertEquals(
                114.1,
                Attribute.named(ModelFiles.read(example("hypoid/pinion.gw")), "convex.radial")
                        .number());
    }

    @Test
    void commentsSurviveEditsUndoAndSaving() throws IOException {
        Path file = example("hypoid/pinion.gw");
        Files.writeString(file, Files.readString(file).replace("<convex", "<!-- second cut -->\n  <convex"));
        User.tool("Design");
        User.openExample("hypoid/pinion.gw");
        User.enter("concave.tilt", "23.6");
        User.key("Return");
        User.key("ctrl+z");
        User.enter("convex.radial", "114.1");
        User.key("ctrl+s");
        String saved = Files.readString(file);
        assertTrue(saved.contains("radial=\"114.1\""), saved);
        assertTrue(saved.contains("<!-- second cut -->\n  <convex"), saved);
    }

    @Test
    void theWizardCreatesAModelAndOpensIt() {
        User.tool("Metrology");
        User.openExample("hypoid/gear.gw");
        User.inDialog(() -> User.tool("New Model"), () -> {
            User.click(User.find(Button.class, "hypoid-pinion"));
            User.enter("File name", "axle");
            User.screenshot("wizard");
            User.press("Finish");
        });
        assertEquals(
                "hypoid-pinion",
                Kind.of(ModelFiles.read(example("hypoid/axle.gw"))).name());
        assertEquals("Design", User.page().getPerspective().getLabel());
        assertEquals("axle.gw", User.page().getActiveEditor().getTitle());
    }

    @Test
    void aBadFileOpensAsItsMessage() throws IOException, PartInitException {
        Path newer = example("hypoid/newer.gw");
        Files.writeString(
                newer,
                Files.readString(example("hypoid/gear.gw")).replaceFirst("formatVersion=\"\\d", "formatVersion=\"7"));
        Workspace.open(newer);
        User.find(Text.class, text -> text.getText().contains("format 7, which is newer"), "the message");
        assertFalse(User.page().getActiveEditor().isDirty());
    }
}
