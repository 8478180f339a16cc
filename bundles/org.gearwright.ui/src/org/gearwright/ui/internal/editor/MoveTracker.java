package org.gearwright.ui.internal.editor;

import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.jdt.annotation.Nullable;

/** Sends one part a move request for as long as the button is down, and runs its command at the end. */
public final class MoveTracker extends SimpleDragTracker {
    private final EditPart part;

    public MoveTracker(EditPart part) {
        this.part = part;
    }

    @Override
    protected String getCommandName() {
        return REQ_MOVE;
    }

    @Override
    protected List<EditPart> createOperationSet() {
        return List.of(part);
    }

    @Override
    protected Request createSourceRequest() {
        return new ChangeBoundsRequest(REQ_MOVE);
    }

    @Override
    protected void updateSourceRequest() {
        ChangeBoundsRequest move = (ChangeBoundsRequest) getSourceRequest();
        move.setLocation(getLocation());
        move.setMoveDelta(new Point(getDragMoveDelta().width, getDragMoveDelta().height));
    }

    @Override
    protected @Nullable Command getCommand() {
        return part.getCommand(getSourceRequest());
    }
}
