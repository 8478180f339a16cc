package org.gearwright.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.gearwright.base.internal.Product;
import org.gearwright.io.internal.KeptCopy;
import org.gearwright.io.internal.OutputFiles;

/** Puts the workbench's outputs in place, and tells the user of the copies that this keeps. For any thread. */
public final class Saving {
    private Saving() {}

    /** Never over one of the inputs. */
    public static void write(Path file, byte[] content, List<Path> inputs) {
        try (OutputFiles outputs = new OutputFiles(inputs)) {
            outputs.add(file, content);
            commit(outputs);
        }
    }

    public static void commit(OutputFiles outputs) {
        List<KeptCopy> copies = outputs.commit();
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!copies.isEmpty() && !display.isDisposed()) {
            display.asyncExec(() -> {
                copies.forEach(kept -> Workspace.refresh(kept.copy()));
                MessageDialog.openInformation(
                        Messages.parent(),
                        Product.NAME,
                        copies.stream().map(kept -> kept.message() + ".").collect(Collectors.joining("\n")));
            });
        }
    }
}
