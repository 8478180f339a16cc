package org.gearwright.envelope.internal.part;

import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * A plane, cylinder or cone of the blank: a straight line in the axial section.
 *
 * @param normal out of the metal, in the plane y = 0
 */
public record TurnedFace(AxialPoint from, AxialPoint to, Vec3 normal) {
    /** The edge of a tooth's outline between two of its corners. */
    static TurnedFace of(GridArea outline, AxialPoint from, AxialPoint to) {
        Vec3 normal = to.point().minus(from.point()).cross(Pose.IDENTITY.y()).unit();
        return new TurnedFace(
                from,
                to,
                normal.times(Math.signum(
                        normal.dot(from.point().minus(outline.meanPoint().point())))));
    }

    /** At a share of the way along the line. */
    public SurfacePoint at(double share, double azimuth) {
        return new SurfacePoint(from.towards(to, share).point(), normal).turnedAboutZ(azimuth);
    }

    /** The face goes on beyond its ends. */
    public double heightOf(Vec3 point) {
        return at(0, point.azimuth()).heightOf(point);
    }
}
