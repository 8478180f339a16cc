package org.gearwright.contact.internal;

import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * How far a pair stands from its designed mounting, in millimetres and radians.
 *
 * <p>A point of a bevel pinion comes into the wheel's frame by Tz(G) Ty(h (offset + E)) Ry(shaftAngle + alpha) Tz(−P), where h is 1
 * for a left-hand pinion and −1 for a right-hand one. Any other pair on crossing axes counts as left-hand.
 *
 * @param e adds to the offset, or to the centre distance of parallel axes
 * @param p moves the pinion towards its own −z: away from the crossing point
 * @param g does the same to the wheel
 * @param alpha opens the shaft angle. It skews parallel axes, right-handedly about the line from the wheel's centre to the pinion's
 */
public record Misalignment(double e, double p, double g, double alpha) {
    public static final Misalignment NONE = new Misalignment(0, 0, 0, 0);

    /** The pair as it then stands. The wheel's axis stays where it is. */
    public ToothedPair applyTo(ToothedPair pair) {
        Pose pinion = pair.pinionMount();
        Pose wheel = pair.wheelMount();
        Vec3 apart = pinion.shift().minus(wheel.shift());
        Vec3 across;
        Vec3 pivot = pinion.shift();
        if (pair.hasParallelAxes()) {
            across = apart.minus(wheel.z().times(apart.dot(wheel.z()))).unit();
        } else {
            across = wheel.z().cross(pinion.z()).unit();
            Vec3 offPlane = across.cross(wheel.z());
            pivot = pivot.minus(
                    pinion.z().times(apart.dot(offPlane) / pinion.z().dot(offPlane)));
        }
        // The concave flank of a left-hand pinion faces counter-clockwise.
        int hand = pair.hasParallelAxes() ? 1 : pair.drivingFlank().facing();
        return new ToothedPair(
                pair.pinion(),
                pair.wheel(),
                Pose.shift(pivot.plus(across.times(hand * e)))
                        .times(Pose.turn(across, alpha))
                        .times(Pose.shift(pivot.times(-1)))
                        .times(pinion)
                        .times(Pose.shift(new Vec3(0, 0, -p))),
                wheel.times(Pose.shift(new Vec3(0, 0, -g))),
                pair.sense());
    }
}
