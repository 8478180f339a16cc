package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.report.internal.chart.Plot;
import org.junit.jupiter.api.Test;

class SegmentTableTest extends WorkbenchCase {
    private static final String FIRST = "rise 20 120 cycloidal; dwell 60; return 20 120 cycloidal; dwell 60";

    @Test
    void aMotionMayStayOpenBetweenEditsAndEachIsOneStep() {
        openCam();
        User.enter("angle 1", "100");
        User.key("Return");
        assertTrue(User.status().startsWith("The angles add up to 340°: 20° are missing."), User.status());
        User.enter("lift 1", "25");
        User.key("Return");
        assertTrue(User.status().contains("the follower ends 5 mm above its start"), User.status());
        User.screenshot("cam-open");
        User.click(User.find(CLabel.class, "segment 2"));
        User.press("Close");
        assertEquals("rise 25 100 cycloidal; dwell 80; return 25 120 cycloidal; dwell 60", motion());
        assertTrue(User.status().contains("Largest pressure angle"), User.status());

        User.enter("angle 2", "wide");
        User.key("Return");
        assertTrue(User.status().startsWith("segment 2: the angle is 'wide'"), User.status());
        User.xdotool("key", "ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z");
        assertEquals(FIRST, motion());
        assertFalse(User.page().getActiveEditor().isDirty());
        User.key("ctrl+y");
        assertEquals("100", User.find(Text.class, "angle 1").getText());

        User.enter("angle 2", "80");
        User.key("ctrl+s");
        assertEquals(
                "rise 20 100 cycloidal; dwell 80; return 20 120 cycloidal; dwell 60",
                Attribute.named(ModelFiles.read(example("cam/flat.gw")), "motion")
                        .text());
    }

    @Test
    void theSegmentPickedInTheDiagramIsSplitMovedAndRemoved() {
        openCam();
        Canvas timing = User.find(Canvas.class, "timing");
        Plot lift = CamDesign.of(User.document().model()).plots().get(0);
        User.click(timing, new Rectangle((int) lift.placeOf(200, timing.getSize().x), timing.getSize().y / 2, 1, 1), 1);
        User.press("Add");
        assertEquals("rise 20 120 cycloidal; dwell 60; return 20 60 cycloidal; dwell 60; dwell 60", motion());
        User.choose("kind 4", "rise");
        User.choose("law 4", "harmonic");
        User.press("Up");
        assertEquals(
                "rise 20 120 cycloidal; dwell 60; rise 10 60 harmonic; return 20 60 cycloidal; dwell 60", motion());
        User.press("Remove");
        assertEquals("rise 20 120 cycloidal; dwell 60; return 20 60 cycloidal; dwell 60", motion());

        User.document().edit("Points", model -> Attribute.named(model, "motion").set("spline 0:0 90:3 180:6 270:3"));
        User.settle();
        assertTrue(User.status().contains("table of points"), User.status());
        User.press("Start anew");
        assertEquals(FIRST, motion());
    }

    private static void openCam() {
        User.tool("Design");
        User.openExample("cam/flat.gw");
    }

    private static String motion() {
        return Attribute.named(User.document().model(), "motion").text();
    }
}
