package org.gearwright.envelope.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Formula;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * The cone swept by the straight blades of a face-mill cutter (NASA CR-4383, eqs 9.1 and 9.2).
 *
 * <p>The blade tips run on a circle in the plane z = 0 and the cutter body lies towards −z. u is the angle about z,
 * and v the distance up the blade from its tip. A positive blade angle widens the cone towards the body, as outer
 * blades do. The rounded tip, and so the root fillet, is not modelled.
 */
public final class ConeTool implements ToolSurface {
    private static final int SAMPLE_COUNT = 180;
    private static final double WORKING_DEPTH_PER_RADIUS = 0.04;
    private static final double REACH_PER_RADIUS = 0.35;

    /** Outer blades cut concave flanks and inner blades convex ones. */
    public enum Blade {
        OUTER,
        INNER
    }

    private record Dimension(Formula.Compiled value, List<Formula.Compiled> derivatives) {
        static Dimension of(Formula formula, List<String> names) {
            return new Dimension(
                    formula.compile(names),
                    names.stream()
                            .map(name -> formula.derivative(name).compile(names))
                            .toList());
        }
    }

    private final Dimension radiusFormula;
    private final Dimension angleFormula;
    private final double normalSign;
    private final double[] settingValues;
    private final double pointRadius;
    private final double sinAngle;
    private final double cosAngle;

    public ConeTool(Blade blade, Formula pointRadius, Formula bladeAngle, Settings settings) {
        this(
                blade == Blade.OUTER ? 1 : -1,
                Dimension.of(pointRadius, settings.names()),
                Dimension.of(bladeAngle, settings.names()),
                settings);
    }

    private ConeTool(double normalSign, Dimension radiusFormula, Dimension angleFormula, Settings settings) {
        this.normalSign = normalSign;
        this.radiusFormula = radiusFormula;
        this.angleFormula = angleFormula;
        settingValues = settings.values();
        pointRadius = radiusFormula.value.at(settingValues);
        double angle = angleFormula.value.at(settingValues);
        sinAngle = Math.sin(angle);
        cosAngle = Math.cos(angle);
    }

    @Override
    public ToolSurface withSettings(Settings settings) {
        return new ConeTool(normalSign, radiusFormula, angleFormula, settings);
    }

    @Override
    public SurfacePoint at(double u, double v) {
        double cos = Math.cos(u);
        double sin = Math.sin(u);
        double radius = pointRadius + v * sinAngle;
        return new SurfacePoint(
                new Vec3(radius * cos, radius * sin, -v * cosAngle),
                new Vec3(cosAngle * cos, cosAngle * sin, sinAngle).times(-normalSign));
    }

    @Override
    public double normalRate(int settingIndex, double u, double v) {
        return -normalSign
                * (cosAngle * radiusFormula.derivatives.get(settingIndex).at(settingValues)
                        + v * angleFormula.derivatives.get(settingIndex).at(settingValues));
    }

    @Override
    public double[] parameterScales() {
        return new double[] {0.2, WORKING_DEPTH_PER_RADIUS * pointRadius};
    }

    @Override
    public List<double[]> samples() {
        return IntStream.range(0, SAMPLE_COUNT)
                .mapToObj(i ->
                        new double[] {Math.PI * (2.0 * i / SAMPLE_COUNT - 1), WORKING_DEPTH_PER_RADIUS * pointRadius})
                .toList();
    }

    @Override
    public double distanceFromTip(double u, double v) {
        return v;
    }

    @Override
    public boolean isNearWorkingPart(double u, double v) {
        return v > -2 * WORKING_DEPTH_PER_RADIUS * pointRadius && v < REACH_PER_RADIUS * pointRadius;
    }
}
