package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.gearwright.ui.internal.editor.ModelEditor;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.junit.jupiter.api.Test;

class ContactTest extends WorkbenchCase {
    @Test
    void aSliderMovesThePatternAndAMeasuredFlankStandsBesideTheDesign() {
        User.openExample("face/pair.gw");
        ((ModelEditor) User.page().getActiveEditor()).setActivePage("contact");
        User.waitUntil("the pair is rolled", () -> User.status().contains("normal backlash 0.100 mm"));
        double before = meanRadiusOfPath();

        Scale slider = User.find(Scale.class, "G slider");
        slider.setFocus();
        User.key("Page_Up");
        User.waitUntil("the pair is rolled again", () -> !User.status().contains("normal backlash 0.100 mm"));
        double moved = Double.parseDouble(User.find(Text.class, "G, mm").getText());
        assertTrue(moved * (meanRadiusOfPath() - before) < 0, "a wheel that stands off bears nearer its toe");
        assertTrue(User.status().contains(moved > 0 ? "backlash 0.1" : "backlash 0.0"), User.status());
        User.screenshot("contact");

        User.find(Text.class, "G, mm").setText("x");
        assertTrue(User.status().contains("G, mm is 'x'"), User.status());
        assertFalse(User.find(Button.class, "Save report…").isEnabled());
        User.find(Text.class, "G, mm").setText("0");

        User.click(User.find(ExpandableComposite.class, "Measured flanks"), new Rectangle(20, 2, 40, 12), 1);
        User.choose("Measured wheel.left", "pair-wheel-left-simulated.csv");
        User.waitUntil("the made flank is rolled", () -> User.status().contains("As made"));
        assertEquals(
                "Pattern on the wheel as made",
                User.find(DrawingCanvas.class, "picture").drawings().get(0).title());
        assertTrue(User.find(Button.class, "Save report…").isEnabled());
        User.screenshot("contact-as-made");
    }

    private static double meanRadiusOfPath() {
        User.settle();
        return Arrays.stream(User.find(DrawingCanvas.class, "picture")
                        .drawings()
                        .get(0)
                        .series()
                        .get(0)
                        .x())
                .average()
                .orElseThrow();
    }
}
