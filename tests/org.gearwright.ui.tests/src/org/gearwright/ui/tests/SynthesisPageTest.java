package org.gearwright.ui.tests;

import org.eclipse.swt.widgets.Button;
import org.gearwright.ui.internal.editor.ModelEditor;
import org.junit.jupiter.api.Test;

class SynthesisPageTest extends WorkbenchCase {
    @Test
    void settingsAreFoundAndAppliedInOneStep() {
        User.openExample("bevel/design.gw");
        ModelEditor editor = (ModelEditor) User.page().getActiveEditor();
        User.screenshot("bevel-design");
        editor.setActivePage("synthesis");
        User.waitUntil("the settings are found", () -> User.status().contains("Neither side has edge contact"));
        User.screenshot("synthesis");
        User.click(User.find(Button.class, "Apply to the model"));
        User.waitUntil("the model has them", editor::isDirty);
        editor.setActivePage("contact");
        User.waitUntil("the pair is rolled", () -> User.status().contains("normal backlash 0.15"));
    }
}
