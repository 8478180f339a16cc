package org.gearwright.envelope.internal.face;

import java.util.List;
import org.gearwright.envelope.internal.ToolSurface;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * One flank of a grinding worm, as the closed-form envelope of the shaper. The worm's axis is y. u is the involute's
 * roll angle, and v the shaper's turn at which the point is dressed. Whether a dresser can reach it is not checked.
 */
record WormThread(FaceTeeth teeth, GrindingWorm worm, ShaperTooth shaper) implements ToolSurface {
    @Override
    public ToolSurface withSettings(Settings settings) {
        return new WormThread(teeth, worm, shaper.withSettings(settings));
    }

    @Override
    public SurfacePoint at(double u, double v) {
        SurfacePoint section = shaper.turned(u, 0, v);
        Vec3 normal = section.normal();
        double ratio = worm.ratio(teeth);
        double lead = worm.leadAngle(teeth);
        Vec3 arm = section.position().minus(new Vec3(0, 0, worm.centreDistance(teeth)));
        // Shaper and worm must move the point equally along its normal, which fixes its place along the tooth.
        double along = (ratio * Math.sin(lead) * arm.cross(normal).x()
                        - section.position().cross(normal).x())
                / (ratio * Math.cos(lead) * normal.z());
        Pose intoWorm = Pose.turn(Pose.IDENTITY.y(), -ratio * v).times(Pose.turn(Pose.IDENTITY.z(), lead));
        return new SurfacePoint(intoWorm.point(arm.plus(new Vec3(along, 0, 0))), intoWorm.direction(normal));
    }

    @Override
    public double normalRate(int settingIndex, double u, double v) {
        return shaper.normalRate(settingIndex, u, v);
    }

    @Override
    public double[] parameterScales() {
        return new double[] {0.1, 1 / worm.ratio(teeth)};
    }

    @Override
    public List<double[]> samples() {
        return shaper.samples();
    }

    @Override
    public double distanceFromTip(double u, double v) {
        return shaper.distanceFromTip(u, v);
    }

    @Override
    public boolean isNearWorkingPart(double u, double v) {
        return shaper.isNearWorkingPart(u, v) && shaper.turned(u, 0, v).normal().z() > 0;
    }
}
