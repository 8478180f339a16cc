package org.gearwright.tasks.internal.part;

import java.util.List;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.WalledSolid;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.TitleBlock;

/**
 * A part with closed walls, as the engine needs it.
 *
 * @param toModel takes the solid's frame to the model's own
 * @param swings whether the follower's lift is in degrees, and not in millimetres
 * @param warnings what had to be assumed about its shape
 * @param facts its data, for a sheet
 */
public record WalledPart(
        WalledSolid solid,
        Pose toModel,
        Follower follower,
        boolean swings,
        List<String> warnings,
        List<TitleBlock.Fact> facts) {
    /** What runs on the walls. */
    @FunctionalInterface
    public interface Follower {
        /** At the angle of each ball centre, which go right round one wall in the model's frame. Positive is more lift. */
        DoubleDataset liftErrors(List<Vec3> centres, double ballRadius);
    }

    public static boolean exists(Model model) {
        return Kind.of(model).as(WallKind.class).isPresent();
    }
}
