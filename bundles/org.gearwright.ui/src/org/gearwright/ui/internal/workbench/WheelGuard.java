package org.gearwright.ui.internal.workbench;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** On GTK, the wheel changes any list that passes under the pointer while a form scrolls. This makes it scroll on instead. */
final class WheelGuard {
    private static final int PIXELS_PER_LINE = 16;

    private WheelGuard() {}

    static void watch(Display display) {
        display.addFilter(SWT.MouseVerticalWheel, event -> {
            if (event.widget instanceof Combo list && !list.getListVisible()) {
                event.doit = false;
                Stream.iterate(list.getParent(), Objects::nonNull, Control::getParent)
                        .filter(ScrolledComposite.class::isInstance)
                        .map(ScrolledComposite.class::cast)
                        .findFirst()
                        .ifPresent(form ->
                                form.setOrigin(form.getOrigin().x, form.getOrigin().y - PIXELS_PER_LINE * event.count));
            }
        });
    }
}
