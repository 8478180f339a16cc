package org.gearwright.ui.internal;

import java.util.Arrays;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPlaceholderFolderLayout;

/** What the three perspectives have in common. */
public final class Perspectives {
    public static final String PROBLEMS = "org.gearwright.ui.problems";

    private static final float EXPLORER_PIXELS = 205;
    private static final Point LARGEST_FIRST_SIZE = new Point(1920, 1200);

    private Perspectives() {}

    /** The explorer, and below the editor a place for tables, which takes no room until one is opened. */
    public static void layOut(IPageLayout layout, String... tables) {
        int width = firstWindowSize().x;
        layout.addView(
                Workspace.EXPLORER,
                IPageLayout.LEFT,
                Math.max(0.135f, EXPLORER_PIXELS / width),
                layout.getEditorArea());
        layout.getViewLayout(Workspace.EXPLORER).setCloseable(false);
        IPlaceholderFolderLayout below =
                layout.createPlaceholderFolder("below", IPageLayout.BOTTOM, 0.76f, layout.getEditorArea());
        below.addPlaceholder(PROBLEMS);
        Arrays.stream(tables).forEach(below::addPlaceholder);
    }

    /** All of the screen, unless that is very large. */
    public static Point firstWindowSize() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        return new Point(Math.min(LARGEST_FIRST_SIZE.x, screen.width), Math.min(LARGEST_FIRST_SIZE.y, screen.height));
    }
}
