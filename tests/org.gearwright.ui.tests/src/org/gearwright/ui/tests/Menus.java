package org.gearwright.ui.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Works the menu bar with the keyboard. */
final class Menus {
    private Menus() {}

    /** By the start of each label, from the menu bar inwards. */
    static void choose(String... path) {
        Menu menu = User.window().getMenuBar();
        MenuItem item = itemOf(menu, path[0]);
        int mnemonic = item.getText().indexOf('&');
        User.key("alt+" + Character.toLowerCase(item.getText().charAt(mnemonic + 1)));
        for (int depth = 1; depth < path.length; depth++) {
            Menu open = item.getMenu();
            User.waitUntil(path[depth - 1] + " is open", open::isVisible);
            item = itemOf(open, path[depth]);
            long above = Arrays.stream(open.getItems())
                    .limit(open.indexOf(item))
                    .filter(other -> other.getEnabled() && (other.getStyle() & SWT.SEPARATOR) == 0)
                    .count();
            List<String> keys = new ArrayList<>(List.of("key", "Home"));
            keys.addAll(Collections.nCopies((int) above, "Down"));
            keys.add(depth < path.length - 1 ? "Right" : "Return");
            User.xdotool(keys.toArray());
        }
    }

    private static MenuItem itemOf(Menu menu, String label) {
        return Arrays.stream(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError("No menu item " + label + " in " + Arrays.toString(menu.getItems())));
    }
}
