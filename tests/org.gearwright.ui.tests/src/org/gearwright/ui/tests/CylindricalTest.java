package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.gearwright.model.internal.Attribute;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.junit.jupiter.api.Test;

class CylindricalTest extends WorkbenchCase {
    @Test
    void aGearIsEditedAndExported() throws IOException {
        User.tool("Design");
        User.openExample("cylindrical/spur.gw");
        List<Drawing> before = User.find(DrawingCanvas.class, "picture").drawings();
        User.enter("teeth", "11");
        User.key("Return");
        assertNotEquals(before, User.find(DrawingCanvas.class, "picture").drawings());
        assertEquals("16.5000", cell("Reference diameter", 1));
        assertTrue(User.status().contains("undercut"), User.status());
        User.screenshot("gear");
        Path dxf = example("cylindrical/cut.dxf");
        User.pressAndPickFile("Export…", dxf);
        User.waitUntil("the file is written", () -> Files.exists(dxf));
        assertTrue(Files.readString(dxf).contains("POLYLINE"));
    }

    @Test
    void aPairIsDraggedTurnedAndUndone() {
        User.tool("Design");
        User.openExample("cylindrical/pair.gw");
        Canvas mesh = User.find(Canvas.class, "mesh");
        Point size = mesh.getSize();
        assertFalse(User.find(Text.class, "wheel.profileShift").isEnabled());
        User.screenshot("mesh");
        User.drag(mesh, new Point(size.x * 2 / 3, size.y / 2), new Point(size.x * 2 / 3 + 7, size.y / 2));
        assertEquals(61, value("centerDistance"), 0.6);
        assertTrue(Double.parseDouble(cell("Wheel's profile shift", 1)) > 0.3);
        User.key("ctrl+z");
        assertEquals(60, value("centerDistance"));
        assertEquals("0.1492", cell("Wheel's profile shift", 1));

        User.choose("View", "Teeth in mesh");
        byte[] before = pixels(mesh);
        User.drag(mesh, new Point(size.x / 4, size.y / 2), new Point(size.x / 4, size.y / 2 - 40));
        assertFalse(Arrays.equals(before, pixels(mesh)));
        assertFalse(User.page().getActiveEditor().isDirty());
        User.screenshot("mesh-close-up");
    }

    @Test
    void aSolvedFieldShowsItsResultAndKeepsItWhenAnotherIsSolved() {
        User.tool("Design");
        User.openExample("cylindrical/pair.gw");
        assertEquals("0.1492314", User.find(Text.class, "wheel.profileShift").getText());
        assertFalse(User.page().getActiveEditor().isDirty());
        User.choose("solveFor", "backlash");
        assertEquals(0.1492314, value("wheel.profileShift"), 1e-7);
        assertEquals("0.1", User.find(Text.class, "backlash").getText());
        User.enter("centerDistance", "50");
        User.key("Return");
        assertEquals("", User.find(Text.class, "backlash").getText());
    }

    @Test
    void aPairSavesTheGridOfEachMember() throws IOException {
        User.tool("Design");
        User.openExample("cylindrical/pair.gw");
        User.turnTo("Design");
        User.choose("Flank", "wheel.left");
        User.screenshot("pair");
        Path csv = example("cylindrical/wheel.csv");
        User.pressAndPickFile("Save grid…", csv);
        User.waitUntil("the file is written", () -> Files.exists(csv));
        List<String> rows = Files.readAllLines(csv);
        String[] middle = rows.get(rows.size() - 23).split(",");
        double referenceRadius = 40 / Math.cos(Math.toRadians(15));
        assertEquals(referenceRadius, Math.hypot(Double.parseDouble(middle[2]), Double.parseDouble(middle[3])), 1);
    }

    @Test
    void aHobbingSetUpIsSolvedAndApplied() {
        User.tool("Process");
        User.openExample("cylindrical/hobbed.gw");
        assertEquals("0.50", cell("Twist", 1));
        User.screenshot("hobbing");
        User.choose("Method", "center-distance");
        User.press("Apply to the model");
        assertEquals(1.338e-3, value("a"), 1e-6);
        assertEquals(0, value("b"));
        User.enter("Crowning, µm", "much");
        User.key("Return");
        assertTrue(User.status().contains("not a number"), User.status());
        assertFalse(User.find(Button.class, "Apply to the model").isEnabled());

        User.document()
                .edit(
                        "Another hob",
                        model -> Attribute.named(model, "hobHelixAngle").set("87"));
        assertEquals("87", User.find(Text.class, "Hob helix, °").getText());
        assertEquals("much", User.find(Text.class, "Crowning, µm").getText());
        User.settle();
    }

    @Test
    void tracesAreInspectedFromATableAndFromAMachinesFile() {
        User.tool("Metrology");
        User.openExample("cylindrical/helical.gw");
        double runout = Double.parseDouble(cell("Fr", 1));
        User.choose("Class", "3");
        assertTrue(User.status().contains("OUT OF TOLERANCE"), User.status());
        User.screenshot("inspection");
        User.choose("Eccentricity", "removed");
        assertTrue(Double.parseDouble(cell("Fr", 1)) < runout - 3);

        User.openExample("cylindrical/spur-simulated.mka");
        User.choose("Class", "from the file");
        assertEquals("±11", cell("fHb", 3));
        assertEquals(5, User.find(DrawingCanvas.class, "picture").drawings().size());
        User.choose(
                "Chart",
                User.find(DrawingCanvas.class, "picture").drawings().get(1).title());
        assertTrue(User.find(DrawingCanvas.class, "picture")
                .drawings()
                .get(0)
                .description()
                .startsWith("Helix"));
        User.screenshot("inspection-mka");
    }

    @Test
    void aScanWithoutLabelsIsInspected() {
        User.tool("Metrology");
        User.openExample("cylindrical/spur.gw");
        User.choose("measured traces", "spur-scan-simulated.csv");
        assertTrue(User.status().contains("found from the geometry"), User.status());
        assertEquals(6, Double.parseDouble(cell("fHa", 1)), 0.5);
        User.screenshot("inspection-scan");
    }

    @Test
    void pointsAreFittedAndAMouldIsCorrected() {
        User.tool("Metrology");
        User.openExample("cylindrical/bore-simulated.ds");
        User.choose("Shape", "cylinder");
        assertEquals(10.004, Double.parseDouble(cell("Diameter", 1)), 3e-4);
        User.screenshot("fit");

        User.openExample("cylindrical/cavity.gw");
        assertTrue(User.status().matches("(?s).*shrinkage of 2\\.(09|10).*"), User.status());
        User.screenshot("mould");
        User.choose("Flank", "right");
        assertTrue(User.status().contains("check the flank"), User.status());

        User.openExample("cylindrical/involute-points.csv");
        assertEquals(
                "org.eclipse.ui.DefaultTextEditor",
                User.page().getActiveEditor().getSite().getId());
    }

    private static String cell(String rowStart, int column) {
        User.settle();
        return Arrays.stream(User.find(Table.class, "values").getItems())
                .filter(item -> item.getText(0).startsWith(rowStart))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No row " + rowStart + ": " + User.status()))
                .getText(column);
    }

    private static byte[] pixels(Control control) {
        return Pictures.of(control).data;
    }
}
