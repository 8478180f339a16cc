package org.gearwright.envelope.internal.hypoid;

import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * A bevel or hypoid tooth's outline in the axial section, in the measuring frame: the crossing point is the origin
 * and the heel lies towards −z. Toe and heel stand at right angles to the pitch cone. With equal root and tip margins
 * the grid's middle is the mean point of NASA CR-4383, eq. 9.23.
 *
 * @param apexBeyondCrossing positive when the crossing point lies between the pitch apex and the teeth
 */
public record ConeBlank(
        double pitchAngle,
        double faceAngle,
        double rootConeAngle,
        double meanConeDistance,
        double faceWidth,
        double meanDedendum,
        double meanWholeDepth,
        double apexBeyondCrossing) {
    /** How far a grid stays inside the tooth's edges, in millimetres. */
    public record Margins(double toe, double heel, double root, double tip) {
        public static final Margins NONE = new Margins(0, 0, 0, 0);
    }

    public GridArea area(Margins margins) {
        double toe = margins.toe - faceWidth / 2;
        double heel = faceWidth / 2 - margins.heel;
        if (toe >= heel) {
            throw new InputException("the toe and heel margins take up the whole face width");
        }
        for (double end : new double[] {toe, heel}) {
            if (rootHeight(end) + margins.root >= tipHeight(end) - margins.tip) {
                throw new InputException(
                        "the root and tip margins take up the whole depth at the " + (end == toe ? "toe" : "heel")
                                + ", which is " + Decimals.fixed(tipHeight(end) - rootHeight(end), 3) + " mm");
            }
        }
        return new GridArea(
                at(toe, rootHeight(toe) + margins.root),
                at(toe, tipHeight(toe) - margins.tip),
                at(heel, rootHeight(heel) + margins.root),
                at(heel, tipHeight(heel) - margins.tip));
    }

    /** On the pitch cone, in the middle of the face. */
    public AxialPoint pitchPoint() {
        return at(0, 0);
    }

    /** Between the tooth and the cone's generator, at a flank's point on the pitch cone; without a sign. */
    public double spiralAngle(SurfacePoint point) {
        Vec3 normal = point.normal().turnedAboutZ(-point.position().azimuth());
        return Math.abs(
                Math.atan((normal.x() * Math.sin(pitchAngle) - normal.z() * Math.cos(pitchAngle)) / normal.y()));
    }

    private double rootHeight(double towardsHeel) {
        return towardsHeel * Math.tan(rootConeAngle - pitchAngle) - meanDedendum;
    }

    private double tipHeight(double towardsHeel) {
        return towardsHeel * Math.tan(faceAngle - pitchAngle) + meanWholeDepth - meanDedendum;
    }

    private AxialPoint at(double towardsHeel, double abovePitchCone) {
        double coneDistance = meanConeDistance + towardsHeel;
        double cos = Math.cos(pitchAngle);
        double sin = Math.sin(pitchAngle);
        return new AxialPoint(
                coneDistance * sin + abovePitchCone * cos,
                apexBeyondCrossing - coneDistance * cos + abovePitchCone * sin);
    }
}
