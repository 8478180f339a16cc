package org.gearwright.envelope.internal.involute;

import java.util.List;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.envelope.internal.ToolSurface;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Settings;

/** The designed flank as a form tool that does not move, so that the general engine lays grids on it. u is roll length and v is z. */
public record DesignedFlank(GearBody body, FlankSide side) implements ToolSurface {
    /** At table rotation zero. */
    public GeneratedFlank mounted() {
        return Mounting.mount(settings -> this, Chain.EMPTY, List.of(), Settings.NONE, "");
    }

    @Override
    public ToolSurface withSettings(Settings settings) {
        return this;
    }

    @Override
    public SurfacePoint at(double u, double v) {
        return body.teeth().pointAt(side, Math.abs(u), v);
    }

    @Override
    public double normalRate(int settingIndex, double u, double v) {
        return 0;
    }

    @Override
    public double[] parameterScales() {
        return new double[] {body.teeth().normalModule(), body.teeth().faceWidth()};
    }

    @Override
    public List<double[]> samples() {
        return List.of(
                new double[] {body.teeth().rollAt(body.gridArea().meanPoint().radius()), 0});
    }

    @Override
    public double distanceFromTip(double u, double v) {
        return body.teeth().outwards() * (body.teeth().radiusAt(u) - body.rootEndRadius());
    }

    @Override
    public boolean isNearWorkingPart(double u, double v) {
        return u != 0;
    }
}
