package org.gearwright.ui.internal.workbench;

import java.io.IOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Product;
import org.gearwright.ui.internal.FieldWording;
import org.gearwright.ui.internal.Theme;

/** Starts the workbench. */
public final class Application implements IApplication {
    private static final Integer SYSTEM_FAILURE = 3;

    @Override
    public Object start(@Nullable IApplicationContext context) throws IOException {
        Choice.wordWith(new FieldWording());
        Display.setAppName(Product.NAME);
        Display display = PlatformUI.createDisplay();
        try {
            Location workspace = Platform.getInstanceLocation();
            if (!workspace.lock()) {
                System.setProperty("eclipse.exitdata", "");
                MessageDialog.openError(
                        null,
                        Product.NAME,
                        "The workspace " + workspace.getURL().getPath()
                                + " is in use or cannot be written. Close the other window, or set GEARWRIGHT_WORKSPACE to another folder.");
                return SYSTEM_FAILURE;
            }
            Theme.install(display);
            return PlatformUI.createAndRunWorkbench(display, new Advisor()) == PlatformUI.RETURN_UNSTARTABLE
                    ? SYSTEM_FAILURE
                    : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
