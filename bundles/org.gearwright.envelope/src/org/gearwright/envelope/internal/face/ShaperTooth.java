package org.gearwright.envelope.internal.face;

import java.util.List;
import org.gearwright.envelope.internal.ToolSurface;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * One side of a spur shaper's tooth. The shaper's axis is x and the tooth points along −z. u is the involute's roll
 * angle, and v the distance along the axis.
 */
final class ShaperTooth implements ToolSurface {
    private final FaceTeeth teeth;
    private final int side;
    private final String angleSetting;
    private final int angleIndex;
    private final double angle;

    /** {@code side} is 1 for the side at y &gt; 0, and −1 for the other. */
    ShaperTooth(FaceTeeth teeth, int side, String angleSetting, Settings settings) {
        this.teeth = teeth;
        this.side = side;
        this.angleSetting = angleSetting;
        angleIndex = settings.names().indexOf(angleSetting);
        angle = teeth.pressureAngle() + settings.get(angleSetting);
    }

    @Override
    public ShaperTooth withSettings(Settings settings) {
        return new ShaperTooth(teeth, side, angleSetting, settings);
    }

    @Override
    public SurfacePoint at(double u, double v) {
        return turned(u, v, 0);
    }

    /** The point once the shaper has turned right-handedly about its axis. */
    SurfacePoint turned(double roll, double along, double turn) {
        double latitude = roll - teeth.baseHalfAngle(angle) - side * turn;
        double cos = Math.cos(latitude);
        double sin = Math.sin(latitude);
        return new SurfacePoint(
                new Vec3(along, side * baseRadius() * (roll * cos - sin), -baseRadius() * (cos + roll * sin)),
                new Vec3(0, -side * cos, sin));
    }

    double baseRadius() {
        return teeth.shaperPitchRadius() * Math.cos(angle);
    }

    /** The tooth keeps its thickness on the pitch circle, so a change of angle pivots the involute there. */
    @Override
    public double normalRate(int settingIndex, double u, double v) {
        return settingIndex == angleIndex ? teeth.shaperPitchRadius() * Math.sin(angle) * (u - Math.tan(angle)) : 0;
    }

    @Override
    public double[] parameterScales() {
        return new double[] {0.1, teeth.module()};
    }

    @Override
    public List<double[]> samples() {
        return List.of(new double[] {Math.tan(angle), 0});
    }

    @Override
    public double distanceFromTip(double u, double v) {
        return -teeth.rootZ() - baseRadius() * Math.hypot(1, u);
    }

    @Override
    public boolean isNearWorkingPart(double u, double v) {
        return u > 0 && u < 2 * teeth.tipRoll();
    }
}
