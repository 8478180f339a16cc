package org.gearwright.ui.internal.workbench;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/**
 * When a window comes back, even from a drop-down list, SWT on GTK focuses the control that code last focused, and not
 * the one that the user last clicked. What is typed next would go into another field.
 */
final class FocusKeeper {
    private FocusKeeper() {}

    static void watch(Shell window) {
        if (SWT.getPlatform().equals("gtk")) {
            window.addListener(SWT.Activate, event -> {
                Control focused = window.getDisplay().getFocusControl();
                if (focused != null && focused.getShell() == window) {
                    focused.forceFocus();
                }
            });
        }
    }
}
