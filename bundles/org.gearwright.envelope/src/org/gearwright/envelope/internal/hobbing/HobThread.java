package org.gearwright.envelope.internal.hobbing;

import java.util.List;
import org.gearwright.envelope.internal.ToolSurface;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * One flank of a hob, as the closed-form envelope of a rack whose tooth thickens by b d² at a distance d along it. u is the length
 * along the thread, and v the height above the pitch plane. The hob's axis is z. Gashes and the rounded tip are not modelled.
 */
final class HobThread implements ToolSurface {
    private final Hobbing hobbing;
    private final int side;
    private final double scale;
    private final double thickening;
    private final double tanAngle;
    private final int thickeningIndex;
    private final int angleIndex;
    private final double sinHelix;
    private final double cosHelix;
    private final double thinnest;

    HobThread(Hobbing hobbing, int side, double scale, Settings settings) {
        this.hobbing = hobbing;
        this.side = side;
        this.scale = scale;
        HobMesh mesh = hobbing.mesh();
        thickening = settings.get(Hobbing.B);
        tanAngle = Math.tan(mesh.pressureAngle() + settings.get(Hobbing.HOB_ANGLE));
        thickeningIndex = settings.names().indexOf(Hobbing.B);
        angleIndex = settings.names().indexOf(Hobbing.HOB_ANGLE);
        sinHelix = Math.sin(mesh.hobHelix());
        cosHelix = Math.cos(mesh.hobHelix());
        // Each flank has its own vertex, in the hob's middle plane. A shared one would slope the helix.
        thinnest = side * mesh.threadThickness() / 2 * sinHelix / cosHelix;
    }

    @Override
    public ToolSurface withSettings(Settings settings) {
        return new HobThread(hobbing, side, scale, settings);
    }

    @Override
    public SurfacePoint at(double u, double v) {
        double radius = hobbing.mesh().hobRadius();
        double across = side
                * ((hobbing.mesh().threadThickness() + thickening * (u - thinnest) * (u - thinnest)) / 2
                        - v * tanAngle);
        double lean = lean(u);
        Vec3 normal = new Vec3(tanAngle, side * cosHelix + lean * sinHelix, lean * cosHelix - side * sinHelix);
        double contact = v * normal.y() / normal.x();
        double turn = (across * cosHelix + u * sinHelix - contact) / radius;
        return new SurfacePoint(
                new Vec3(radius + v, contact, u * cosHelix - across * sinHelix).turnedAboutZ(turn),
                normal.times(-1 / normal.length()).turnedAboutZ(turn));
    }

    @Override
    public double normalRate(int settingIndex, double u, double v) {
        double thinning = settingIndex == thickeningIndex
                ? -(u - thinnest) * (u - thinnest) / 2
                : settingIndex == angleIndex ? v * (1 + tanAngle * tanAngle) : 0;
        return thinning / Math.sqrt(1 + tanAngle * tanAngle + lean(u) * lean(u));
    }

    @Override
    public double[] parameterScales() {
        return new double[] {scale, hobbing.gear().teeth().normalModule()};
    }

    @Override
    public List<double[]> samples() {
        return List.of(new double[] {0, 0});
    }

    /** The straight flank ends where it generates the form circle. */
    @Override
    public double distanceFromTip(double u, double v) {
        Teeth teeth = hobbing.gear().teeth();
        HobMesh mesh = hobbing.mesh();
        double path =
                (teeth.rollAt(mesh.gearRadius()) - teeth.rollAt(hobbing.gear().rootEndRadius()))
                        / Math.cos(teeth.baseHelixAngle());
        return path * Math.sin(mesh.pressureAngle()) - v;
    }

    @Override
    public boolean isNearWorkingPart(double u, double v) {
        return Math.abs(v) < 6 * hobbing.gear().teeth().normalModule();
    }

    private double lean(double u) {
        return hobbing.hob().simplifiedNormal() ? 0 : -thickening * (u - thinnest);
    }
}
