package org.gearwright.ui.internal.workbench;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.widgets.Display;
import org.gearwright.ui.internal.Workspace;

/** Opens files that are dropped on the editor area. */
final class FileDrop extends DropTargetAdapter {
    /** A move would let the source delete the file. */
    @Override
    public void dragEnter(@Nullable DropTargetEvent event) {
        Objects.requireNonNull(event).detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(@Nullable DropTargetEvent event) {
        dragEnter(event);
    }

    @Override
    public void drop(@Nullable DropTargetEvent event) {
        dragEnter(event);
        if (Objects.requireNonNull(event).data instanceof String[] names) {
            Display.getCurrent().asyncExec(() -> Workspace.openAll(names));
        }
    }
}
