package org.gearwright.ui.internal;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Product;

/** Tells the user that something failed. Faults of the program itself go to the log as well. */
public final class Messages {
    private Messages() {}

    public static void failure(String what, Exception failure) {
        MessageDialog.openError(parent(), Product.NAME, what + ".\n\n" + describe(failure));
    }

    /**
     * What a modal dialog must stand on, so that it cannot hide behind it: the dialog in front, or else the window. The active
     * shell will not do, as there is none while another program has the focus.
     */
    public static Shell parent() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    public static String describe(Exception failure) {
        if (failure instanceof InputException
                || failure instanceof UncheckedIOException
                || failure instanceof InvalidPathException) {
            return String.valueOf(failure.getMessage());
        }
        ILog.of(Messages.class).error("Unexpected failure", failure);
        return "Unexpected failure (the workspace's log has details): " + failure;
    }
}
