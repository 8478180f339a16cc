package org.gearwright.envelope.internal.part;

import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/**
 * Two toothed parts and their mounting.
 *
 * @param pinionMount carries the pinion's own frame into the pair's, with the flanks that face counter-clockwise in contact
 * @param sense 1 if both turn the same way about their own z axes, else −1
 */
public record ToothedPair(ToothedPart pinion, ToothedPart wheel, Pose pinionMount, Pose wheelMount, int sense) {
    private static final double PARALLEL_SINE = 1e-9;

    /** The pinion's flank on the drive side: the concave one if it has one, else the one that faces counter-clockwise. */
    public ToothFlank drivingFlank() {
        return pinion.flank("concave").orElse(pinion.flanks().get(0));
    }

    public boolean hasParallelAxes() {
        return pinionMount.z().cross(wheelMount.z()).length() < PARALLEL_SINE;
    }

    /** The pair after the pinion has turned by this angle, and the wheel by the ratio of the teeth. */
    public ToothedPair rolled(double pinionTurn) {
        Vec3 axis = Pose.IDENTITY.z();
        return new ToothedPair(
                pinion,
                wheel,
                pinionMount.times(Pose.turn(axis, pinionTurn)),
                wheelMount.times(Pose.turn(axis, sense * pinionTurn * pinion.teeth() / wheel.teeth())),
                sense);
    }

    /** Both bodies in one mesh. */
    public TriangleMesh solid(double tolerance) {
        return pinion.solid()
                .apply(tolerance)
                .moved(pinionMount::point)
                .with(wheel.solid().apply(tolerance).moved(wheelMount::point));
    }
}
