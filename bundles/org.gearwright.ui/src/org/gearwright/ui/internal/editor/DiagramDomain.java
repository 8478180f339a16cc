package org.gearwright.ui.internal.editor;

import java.util.Objects;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.Point;

/**
 * An edit domain that keeps no history, and shields GEF's tools from hovers that overtake the pointer's moves.
 *
 * <p>A hover reports where the pointer is now, though moves may still be queued. A tool that first learns of a drag
 * from a hover takes it as started already, never starts it, and drops the edit.
 */
final class DiagramDomain extends EditDomain {
    private Point pointer = new Point(-1, -1);

    DiagramDomain() {
        setCommandStack(new CommandStack() {
            @Override
            public void execute(@Nullable Command command) {
                if (command != null && command.canExecute()) {
                    command.execute();
                }
            }
        });
    }

    @Override
    public void mouseMove(@Nullable MouseEvent event, @Nullable EditPartViewer viewer) {
        pointer = placeOf(event);
        super.mouseMove(event, viewer);
    }

    @Override
    public void mouseDrag(@Nullable MouseEvent event, @Nullable EditPartViewer viewer) {
        pointer = placeOf(event);
        super.mouseDrag(event, viewer);
    }

    @Override
    public void mouseHover(@Nullable MouseEvent event, @Nullable EditPartViewer viewer) {
        if (placeOf(event).equals(pointer)) {
            super.mouseHover(event, viewer);
        }
    }

    private static Point placeOf(@Nullable MouseEvent event) {
        MouseEvent given = Objects.requireNonNull(event);
        return new Point(given.x, given.y);
    }
}
