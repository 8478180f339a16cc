package org.gearwright.ui.internal.help;

import java.util.Optional;
import org.eclipse.swt.graphics.GC;

/** What takes a line of the manual's text but is painted by itself: a picture, or a table's row. */
interface Inset {
    /** Fits it to a width, and gives its height. */
    int fit(int width);

    void paint(GC gc, int x, int y);

    /** From its own corner. */
    default Optional<String> linkAt(int x, int y) {
        return Optional.empty();
    }

    void dispose();
}
