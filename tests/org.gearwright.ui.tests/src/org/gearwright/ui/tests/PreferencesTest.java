package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.internal.UserPreferences;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PreferencesTest extends WorkbenchCase {
    @AfterEach
    void forgetThem() {
        Stream.of(UserPreferences.LENGTH_UNIT, UserPreferences.OPERATOR, UserPreferences.DIALECT)
                .forEach(UserPreferences.store()::setToDefault);
    }

    @Test
    void inchesAreShownAndTypedWhileTheFileKeepsMillimetres() {
        User.tool("Design");
        User.openExample("cylindrical/spur.gw");
        User.inDialog(() -> User.key("ctrl+comma"), () -> {
            assertEquals(
                    1,
                    User.find(Tree.class, tree -> tree.getShell() != User.window(), "the pages")
                            .getItemCount());
            User.choose("Lengths in forms", "inches");
            User.choose("Default dialect", "fanuc");
            User.enter("Operator", "Ada");
            User.enter("Logo", example("cam/flat.gw").toString());
            User.screenshot("preferences");
            User.inDialog(() -> User.press("Apply and Close"), () -> {
                User.find(Label.class, label -> label.getText().contains("PNG"), "the refusal");
                User.press("OK");
            });
            assertEquals("", UserPreferences.operator());
            User.enter("Logo", " ");
            User.press("Apply and Close");
        });
        assertEquals(List.of("Ada", "fanuc"), List.of(UserPreferences.operator(), UserPreferences.dialect()));
        assertEquals("0.4724409", User.find(Text.class, "faceWidth").getText());
        assertEquals("20", User.find(Text.class, "pressureAngle").getText());
        assertEquals("1.41732", User.find(Table.class, "values").getItem(0).getText(1));
        User.click(User.find(Text.class, "module"));
        User.key("Return");
        assertFalse(User.page().getActiveEditor().isDirty());

        User.enter("faceWidth", "900");
        assertTrue(
                User.status().matches("(?s)faceWidth is '900'; it must be from [\\d.]+ to [\\d.]+ in\\n.*"),
                User.status());
        User.screenshot("inches");
        User.enter("faceWidth", "0.3");
        User.key("ctrl+s");
        Model saved = ModelFiles.read(example("cylindrical/spur.gw"));
        assertEquals(7.62, Attribute.named(saved, "faceWidth").number());
        assertEquals(1.5, Attribute.named(saved, "module").number());
    }
}
