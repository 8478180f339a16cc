package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Text;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.junit.jupiter.api.Test;

/** The pages that every kind of gear has. */
class AnyGearTest extends WorkbenchCase {
    @Test
    void aPinionNeedsItsTeethForASolidAndAProbingRun() throws IOException, CoreException {
        Files.copy(example("face/probe-simulated.gw"), example("hypoid/probe-simulated.gw"));
        ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, null);
        User.tool("Design");
        User.openExample("hypoid/pinion.gw");
        User.click(User.find(Text.class, "teeth"));
        User.key("ctrl+a");
        User.key("BackSpace");
        User.key("Return");
        User.turnTo("Teeth in 3D");
        assertTrue(User.status().contains("teeth is not known"), User.status());
        User.turnTo("Design");
        User.enter("teeth", "13");
        User.enter("meanThickness", "8.3");
        User.key("Return");
        User.screenshot("pinion-teeth-entered");
        Path solid = example("hypoid/pinion.stl");
        User.pressAndPickFile("Export…", solid);
        User.waitUntil("the solid is written", () -> Files.exists(solid));
        assertTrue(Files.size(solid) > 1_000_000);
        User.turnTo("Teeth in 3D");
        assertTrue(User.status().contains("Three tooth spaces"), User.status());
        User.screenshot("pinion-teeth");
        User.turnTo("On the Machine");
        User.press("3 Program");
        assertTrue(User.status().contains("tilt the table by 70°"), User.status());
        User.screenshot("pinion-probing-program");
        User.enter("Tilt, °", "0");
        User.key("Return");
        User.waitUntil("the refusal", () -> User.status().contains("would"));
        User.enter("Tilt, °", "65");
        User.press("5 Match");
        assertEquals(6, User.find(DrawingCanvas.class, "picture").drawings().size());
        assertTrue(User.status().contains("Simulated touches"), User.status());
        User.screenshot("pinion-probed");
    }

    @Test
    void aHelicalGearShowsItsTeeth() {
        User.tool("Design");
        User.openExample("cylindrical/helical.gw");
        User.turnTo("Teeth in 3D");
        assertTrue(User.status().contains("Three tooth spaces"), User.status());
        User.screenshot("helical-teeth");
    }
}
