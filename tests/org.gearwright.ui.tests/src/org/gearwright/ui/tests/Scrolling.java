package org.gearwright.ui.tests;

import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Scrolls as a user would before clicking what lies out of sight. */
final class Scrolling {
    private Scrolling() {}

    /** The middle of an area of the control, in each scrolled composite around it. */
    static void reveal(Control control, Rectangle area) {
        for (Composite around = control.getParent();
                around != null && !(around instanceof Shell);
                around = around.getParent()) {
            if (around instanceof ScrolledComposite scroller) {
                Point at =
                        control.getDisplay().map(control, scroller, area.x + area.width / 2, area.y + area.height / 2);
                Rectangle seen = scroller.getClientArea();
                int across = at.x < 4 || at.x > seen.width - 16 ? at.x - seen.width / 2 : 0;
                int down = at.y < 12 || at.y > seen.height - 12 ? at.y - seen.height / 2 : 0;
                if (across != 0 || down != 0) {
                    scroller.setOrigin(scroller.getOrigin().x + across, scroller.getOrigin().y + down);
                    User.settle();
                }
            }
        }
    }
}
