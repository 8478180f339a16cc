package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.gearwright.base.internal.Decimals;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Pixels;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.gearwright.ui.internal.widgets.SceneCanvas;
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
        User.turnTo("3D");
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
        User.turnTo("3D");
        assertTrue(pixelsOf(User.find(SceneCanvas.class, "solid")).length > 0);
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
    void aPickedPointIsReadAndStaysInPlaceAsTheGearTurns() {
        User.tool("Design");
        User.openExample("cylindrical/spur.gw");
        User.turnTo("3D");
        User.choose("View", "From +z");
        SceneCanvas canvas = User.find(SceneCanvas.class, "solid");
        Point size = canvas.getSize();
        Rectangle spot = new Rectangle(size.x / 2 + size.y / 4, size.y / 2, 1, 1);
        User.click(canvas, spot, 1);
        String read = readOut();
        assertTrue(read.contains("z " + Decimals.fixed(value("faceWidth") / 2, 2) + " mm"), read);
        User.drag(canvas, new Point(50, 150), new Point(90, 90));
        User.screenshot("gear-solid");
        User.click(canvas, spot, 1);
        assertEquals(read, readOut());
    }

    @Test
    void aPairRunsAndACamHasItsSolid() {
        User.tool("Design");
        User.openExample("cylindrical/pair.gw");
        User.turnTo("3D");
        SceneCanvas canvas = User.find(SceneCanvas.class, "solid");
        User.screenshot("pair-solid");
        int[] standing = pixelsOf(canvas);
        Scale position = User.find(Scale.class, "position");
        User.press("Play");
        User.press("Pause");
        assertEquals(position.getSelection() == 0, Arrays.equals(standing, pixelsOf(canvas)));
        User.click(position);
        User.key("Home");
        assertArrayEquals(standing, pixelsOf(canvas));
        User.key("Right");
        assertFalse(Arrays.equals(standing, pixelsOf(canvas)));
        User.press("See through");
        User.screenshot("pair-seen-through");
        User.openExample("cam/barrel.gw");
        User.turnTo("3D");
        assertTrue(Arrays.stream(pixelsOf(User.find(SceneCanvas.class, "solid")))
                        .distinct()
                        .count()
                > 50);
        User.screenshot("barrel-solid");
    }

    @Test
    void aMachineIsJogged() {
        User.tool("Design");
        User.openExample("five-axis/table-ac.gw");
        User.turnTo("3D");
        SceneCanvas canvas = User.find(SceneCanvas.class, "mill");
        assertTrue(User.status().contains("x 0.0, y "), User.status());
        User.screenshot("machine-solid");
        int[] standing = pixelsOf(canvas);
        User.click(User.find(Scale.class, "jog X"));
        User.key("End");
        // X has no limit here, so it is offered 150 mm to either side of the part's origin.
        assertTrue(User.status().contains("x 150.0, y "), User.status());
        assertFalse(Arrays.equals(standing, pixelsOf(canvas)));
    }

    private static String readOut() {
        return User.find(Label.class, "read-out").getText();
    }

    private static int[] pixelsOf(SceneCanvas canvas) {
        return ((Pixels) ((Drawing.Picture) canvas.drawings().get(0).marks().get(0)).raster()).rgb();
    }
}
