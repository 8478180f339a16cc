package org.gearwright.cam.internal;

import java.util.List;
import org.gearwright.geometry.internal.ClosedWall;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.WalledSolid;

/**
 * A cam as a body with closed walls round z, whose angle is the cam's when the follower touches there. A disc keeps its
 * frame. A barrel stands on the end from which its follower lifts: its x, y and z become z, x and y.
 */
public record CamWalls(CamProfile profile, double thickness) {
    private static final Pose BARREL_UPRIGHT =
            new Pose(Pose.IDENTITY.z(), Pose.IDENTITY.x(), Pose.IDENTITY.y(), Vec3.ZERO);

    /** Takes the cam's own frame to that of the walls. */
    public Pose upright() {
        return profile.mechanism().isBarrel() ? BARREL_UPRIGHT : Pose.IDENTITY;
    }

    /** The profile must not be undercut. */
    public WalledSolid solid() {
        boolean barrel = profile.mechanism().isBarrel();
        CamSolid solid = new CamSolid(profile, thickness);
        return new WalledSolid(
                barrel ? List.of(groove("lifting", 1), groove("returning", -1)) : List.of(disc()),
                tolerance -> solid.mesh(tolerance).moved(upright()::point),
                barrel,
                barrel
                        ? profile.mechanism().rollerRadius()
                        : new CamChecks(profile).leastConcaveRadius().value());
    }

    private ClosedWall disc() {
        return new ClosedWall("profile", thickness / 2, (angle, across) -> {
            SurfacePoint point = profile.at(angle);
            return new SurfacePoint(point.position().plus(new Vec3(0, 0, across - thickness / 2)), point.normal());
        });
    }

    private ClosedWall groove(String name, int side) {
        double floor = profile.mechanism().heights().get(0);
        double middle = (floor + profile.mechanism().heights().get(1)) / 2;
        return new ClosedWall(name, middle - floor, (angle, across) -> {
            // The roller touches beside its axis, so further out than its own height.
            Vec3 rough = profile.at(angle, new CamProfile.Track(middle, side)).position();
            double height = Math.sqrt(2 * middle * middle - rough.y() * rough.y() - rough.z() * rough.z());
            return profile.at(angle, new CamProfile.Track(height + across, side))
                    .moved(BARREL_UPRIGHT);
        });
    }
}
