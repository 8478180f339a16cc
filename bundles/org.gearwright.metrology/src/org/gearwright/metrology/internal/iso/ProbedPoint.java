package org.gearwright.metrology.internal.iso;

import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.Vec3;

/**
 * Where a ball touched a flank, and the deviation there. Exact, because the surface parallel to an involute helicoid is the same helicoid.
 *
 * @param um along the base tangent in the transverse plane; positive is extra metal
 */
public record ProbedPoint(double roll, double z, double um) {
    /** The ball's centre is in the frame of {@link Teeth}. */
    public static ProbedPoint of(Teeth teeth, int tooth, FlankSide side, Vec3 centre, double probeRadius) {
        if (centre.radius() <= teeth.baseRadius()) {
            throw new InputException(
                    "the point lies at radius " + Decimals.fixed(centre.radius(), 3) + " mm, inside the base circle of "
                            + Decimals.fixed(teeth.baseRadius(), 3) + " mm; check the unit and the model");
        }
        double height = teeth.heightOverInvolute(side, centre.turnedAboutZ(-teeth.turnToTooth(tooth, side)));
        double cos = Math.cos(teeth.baseHelixAngle());
        return new ProbedPoint(
                teeth.rollAt(centre.radius()) - teeth.outwards() * probeRadius * cos,
                centre.z() + teeth.facing(side) * probeRadius * Math.sin(teeth.baseHelixAngle()),
                1000 * (height - probeRadius) / cos);
    }
}
