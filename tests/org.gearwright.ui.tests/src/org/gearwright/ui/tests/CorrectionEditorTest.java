package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.junit.jupiter.api.Test;

class CorrectionEditorTest extends WorkbenchCase {
    private static List<String> charts() {
        return User.find(DrawingCanvas.class, "charts").drawings().stream()
                .map(Drawing::description)
                .toList();
    }

    private static void clickCell(String setting, int column) {
        Table table = User.find(Table.class, "settings");
        Rectangle cell = Arrays.stream(table.getItems())
                .filter(item -> item.getText().startsWith(setting + " "))
                .findFirst()
                .orElseThrow()
                .getBounds(column);
        User.click(table, column == 0 ? new Rectangle(6, cell.y, 12, cell.height) : cell, 1);
    }

    @Test
    void thePinionIsCorrectedByMouse() throws IOException {
        User.tool("Metrology");
        User.openExample("hypoid/pinion.gw");
        User.waitUntil("the charts are drawn", () -> charts().size() == 4);
        assertTrue(charts().get(0).contains("RMS 18.31") && charts().get(1).contains("RMS 1.81"), charts().toString());
        User.screenshot("correction");

        User.click(User.find(Button.class, "convex"));
        User.choose("concave measured", "pinion-convex-measured.csv");
        assertTrue(User.status().contains("other flank"), User.status());
        assertFalse(User.find(Button.class, "Apply").isEnabled());
        User.pressAndPickFile("Browse for concave measured", example("hypoid/pinion-concave-measured.csv"));
        User.choose("Method", "fit");
        assertTrue(charts().get(1).contains("RMS 1.31"), charts().toString());
        for (String setting : List.of("tilt", "swivel", "rootAngle", "centerToBack", "offset")) {
            clickCell("concave." + setting, 0);
        }
        assertTrue(charts().get(1).contains("RMS 2.95"), charts().toString());
        clickCell("concave.radial", 4);
        User.type("0,05");
        User.key("Return");

        Path report = example("hypoid/report.pdf");
        User.pressAndPickFile("Save report…", report);
        User.waitUntil("the report is written", () -> Files.exists(report));
        assertEquals("%PDF", new String(Files.readAllBytes(report), 0, 4, StandardCharsets.US_ASCII));

        User.press("Apply");
        assertEquals(109.666 - 0.05, value("concave.radial"), 1e-9);
        assertEquals(23.5144973, value("concave.tilt"));
        assertFalse(User.find(Button.class, "Apply").isEnabled());
        User.tool("Undo");
        assertEquals(109.666, value("concave.radial"));
        assertTrue(User.find(Button.class, "Apply").isEnabled());
        User.tool("Redo");
        User.tool("Save");
        Model saved = ModelFiles.read(example("hypoid/pinion.gw"));
        assertEquals(109.666 - 0.05, Attribute.named(saved, "concave.radial").number(), 1e-9);
        assertEquals("pinion-concave-measured.csv", saved.getApplied().get(0).getFile());
        assertFalse(User.page().getActiveEditor().isDirty());
    }

    @Test
    void theGearRefusesTheWrongUnitAndShowsItsSetupSheet() {
        User.tool("Metrology");
        User.openExample("hypoid/gear.gw");
        User.waitUntil("the form error is stated", () -> User.status().contains("RMS 9.47"));
        User.choose("Points are in", "millimetres");
        assertTrue(User.status().contains("look to be in inches"), User.status());
        assertEquals(List.of(), charts());
        User.choose("Points are in", "inches");
        User.tool("Process");
        Table sheet = User.find(Table.class, "sheet");
        assertEquals("60° 43′ 23″", sheet.getItem(2).getText(4));
        User.screenshot("setup-sheet");
    }
}
