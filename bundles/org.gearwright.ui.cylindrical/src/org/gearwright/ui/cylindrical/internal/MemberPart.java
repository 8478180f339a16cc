package org.gearwright.ui.cylindrical.internal;

import java.util.Optional;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.ui.internal.editor.MoveTracker;

/** One gear of the pair. A drag on the pinion turns the picture; a drag on the wheel edits the centre distance, as one step to undo. */
final class MemberPart extends AbstractGraphicalEditPart {
    private final MeshScene scene;
    private final MeshScene.Member member;
    private final MemberFigure drawn;

    MemberPart(MeshScene scene, MeshScene.Member member) {
        this.scene = scene;
        this.member = member;
        drawn = new MemberFigure(scene, member);
        setModel(member);
    }

    @Override
    protected IFigure createFigure() {
        return drawn;
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(
                EditPolicy.PRIMARY_DRAG_ROLE, member == MeshScene.Member.WHEEL ? new Moving() : new Turning());
    }

    @Override
    public DragTracker getDragTracker(@Nullable Request request) {
        return new MoveTracker(this);
    }

    /** Shows the pair as it would be, and then makes it so. */
    private final class Moving extends AbstractEditPolicy {
        @Override
        public void showSourceFeedback(@Nullable Request request) {
            if (request instanceof ChangeBoundsRequest move) {
                scene.previewDistance(distanceAfter(move));
            }
        }

        @Override
        public void eraseSourceFeedback(@Nullable Request request) {
            scene.endPreview();
        }

        @Override
        public @Nullable Command getCommand(@Nullable Request request) {
            return request instanceof ChangeBoundsRequest move ? scene.moveWheel(distanceAfter(move)) : null;
        }

        private double distanceAfter(ChangeBoundsRequest move) {
            return scene.distanceAfter(move.getMoveDelta().x, drawn.viewport());
        }
    }

    /** The point that was grasped follows the pointer round the axis. */
    private final class Turning extends AbstractEditPolicy {
        private Optional<Point> last = Optional.empty();

        @Override
        public void showSourceFeedback(@Nullable Request request) {
            if (request instanceof ChangeBoundsRequest move) {
                Point to = move.getLocation().getCopy();
                Point from = last.orElse(to.getTranslated(move.getMoveDelta().getNegated()));
                scene.turnTo(scene.turn()
                        + Math.IEEEremainder(
                                drawn.armTo(to.x, to.y).azimuth()
                                        - drawn.armTo(from.x, from.y).azimuth(),
                                2 * Math.PI));
                last = Optional.of(to);
            }
        }

        @Override
        public void eraseSourceFeedback(@Nullable Request request) {
            last = Optional.empty();
        }

        /** A command that does nothing, so that the pointer does not show a refusal. */
        @Override
        public Command getCommand(@Nullable Request request) {
            return new Command() {};
        }
    }
}
