package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.SceneCanvas;
import org.junit.jupiter.api.Test;

class FaceGearTest extends WorkbenchCase {
    @Test
    void aFaceGearIsEditedAndItsProbeShowsItsMap() {
        User.tool("Design");
        User.openExample("face/gear.gw");
        assertEquals(2, charts().size());
        User.screenshot("face-gear");
        User.enter("innerRadius", "85");
        User.key("Return");
        assertTrue(User.status().contains("undercut"), User.status());
        User.key("ctrl+z");
        assertEquals(90, value("innerRadius"));
        User.turnTo("3D");
        SceneCanvas teeth = User.find(SceneCanvas.class, "solid");
        Camera before = teeth.camera();
        User.drag(teeth, new Point(200, 200), new Point(170, 190));
        assertNotEquals(before, teeth.camera());
        User.screenshot("face-teeth");
        User.openExample("face/probe-simulated.gw");
        assertTrue(charts().get(0).startsWith("Pre-travel at 80"), charts().toString());
        User.screenshot("face-probe");
    }

    @Test
    void theGuidedRunGoesThroughItsFiveSteps() throws IOException {
        User.tool("Metrology");
        User.openExample("face/gear.gw");
        User.turnTo("On the Machine");
        assertEquals(6, charts().size());
        assertTrue(
                charts().get(0).contains("matched")
                        && charts().get(2).contains("radius only")
                        && charts().get(3).contains("plus pre-travel"),
                charts().toString());
        User.screenshot("face-match");
        User.choose("Match", "six");
        User.choose("One motion for", "flank");
        assertTrue(User.status().contains("not a plausible set-up error"), User.status());
        User.choose("Match", "rotation");
        User.press("1 Sphere");
        assertTrue(User.status().contains("never run on a real control"), User.status());
        User.press("2 Pre-travel");
        assertEquals(3, charts().size());
        User.screenshot("face-pre-travel");
        User.choose("Dialect", "sinumerik");
        User.press("3 Program");
        assertTrue(User.status().contains("no tool is named"), User.status());
        User.enter("Tool", "17");
        User.enter("Work offset", "G56");
        User.key("Return");
        User.waitUntil("the program for that tool", () -> !User.status().contains("no tool is named"));
        User.settle();
        Path program = example("face/probing.nc");
        User.pressAndPickFile("Save step's file…", program);
        User.waitUntil("the program is written", () -> Files.exists(program));
        assertTrue(Files.readString(program).contains("MEAS=1"));
        assertTrue(Files.readString(program).contains("T17\nM6\nG56\n"));
        User.screenshot("face-program");
        User.choose("Gear", "(none)");
        assertTrue(User.status().matches("(?s).*Simulated touches.*On its datums.*"), User.status());
        User.screenshot("face-set-up");
    }

    private static List<String> charts() {
        User.settle();
        return User.find(DrawingCanvas.class, "picture").drawings().stream()
                .map(Drawing::description)
                .toList();
    }
}
