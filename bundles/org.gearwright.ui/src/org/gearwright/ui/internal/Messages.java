package org.gearwright.ui.internal;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Product;

/** Tells the user that something failed. Faults of the program itself go to the log as well. */
public final class Messages {
    private Messages() {}

    public static void failure(String what, Exception failure) {
        MessageDialog.openError(
                Display.getCurrent().getActiveShell(), Product.NAME, what + ".\n\n" + describe(failure));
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
