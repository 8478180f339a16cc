package org.gearwright.envelope.internal.hypoid;

import static java.lang.Math.PI;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import java.util.function.Supplier;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.solve.Newton;

/**
 * The two pitch cones at their mean point, by methods 0, 1 and 3 of ISO 23509. Index 1 is the pinion and 2 the wheel; angles are in radians.
 *
 * <p>The formulas are second-hand, and reproduce the samples of the standard's annex F, which all have a shaft angle of 90°. Methods 1
 * and 3 are solved to 1e-10 by Newton's method, and throw {@link ConvergenceException} where the cutter fits no pair of cones.
 *
 * @param distance1 from the cone's apex to the mean point
 */
public record PitchCones(
        double angle1, double angle2, double distance1, double distance2, double spiral1, double spiral2) {
    /**
     * What the cones follow from.
     *
     * @param outerDiameter the wheel's outer pitch diameter
     * @param faceWidth the wheel's
     * @param spiralAngle the pinion's
     * @param bladeGroups 0 for face milling
     */
    public record Layout(
            int teeth1,
            int teeth2,
            double shaftAngle,
            double offset,
            double outerDiameter,
            double faceWidth,
            double spiralAngle,
            double cutterRadius,
            int bladeGroups) {
        public double ratio() {
            return (double) teeth2 / teeth1;
        }
    }

    /** The pinion's pitch angle if there were no offset. */
    public static double bevelAngle(double ratio, double shaftAngle) {
        return atan2(sin(shaftAngle), ratio + cos(shaftAngle));
    }

    /** Without offset. */
    public static PitchCones method0(Layout layout) {
        double angle1 = bevelAngle(layout.ratio(), layout.shaftAngle);
        double angle2 = layout.shaftAngle - angle1;
        double distance = layout.outerDiameter / (2 * sin(angle2)) - layout.faceWidth / 2;
        return new PitchCones(angle1, angle2, distance, distance, layout.spiralAngle, layout.spiralAngle);
    }

    /** The limit radius of curvature is the cutter's. The pinion's spiral angle ends slightly off that asked for. */
    public static PitchCones method1(Layout layout) {
        double skew = layout.shaftAngle - PI / 2;
        double rough = atan2(layout.ratio() * cos(skew), 1.2 * (1 - layout.ratio() * sin(skew)));
        double radius2 = (layout.outerDiameter - layout.faceWidth * sin(rough)) / 2;
        double first = radius2 * enlargement(layout, asin(layout.offset * sin(rough) / radius2));
        double[] eta = {atan(layout.offset / (radius2 * (tan(rough) * cos(skew) - sin(skew)) + first))};
        Newton.Equations miss = (tried, residuals) -> residuals[0] =
                layout.cutterRadius * method1(layout, radius2, first, tried[0]).limitCurvature() - 1;
        return solved(
                miss, eta, new double[] {Math.abs(eta[0]) / 10}, () -> method1(layout, radius2, first, eta[0]), layout);
    }

    private static double enlargement(Layout layout, double offsetAngle) {
        return (tan(layout.spiralAngle) * sin(offsetAngle) + cos(offsetAngle)) / layout.ratio();
    }

    private static PitchCones method1(Layout layout, double radius2, double first, double eta) {
        double skew = layout.shaftAngle - PI / 2;
        double radius1 = first;
        double epsilon = 0;
        double angle1 = 0;
        double zeta = 0;
        for (int pass = 0; pass < 2; pass++) {
            radius1 = pass == 0 ? first : radius2 * enlargement(layout, zeta);
            epsilon = asin((layout.offset - radius1 * sin(eta)) / radius2);
            angle1 = atan(sin(eta) / (tan(epsilon) * cos(skew)) + tan(skew) * cos(eta));
            zeta = asin(sin(epsilon) * cos(skew) / cos(angle1));
        }
        double spiral1 = atan((layout.ratio() * radius1 / radius2 - cos(zeta)) / sin(zeta));
        double angle2 = atan(sin(epsilon) / (tan(eta) * cos(skew)) + cos(epsilon) * tan(skew));
        return new PitchCones(angle1, angle2, radius1 / sin(angle1), radius2 / sin(angle2), spiral1, spiral1 - zeta);
    }

    /** The standard starts from the wheel's spiral angle; here that is found, so that the pinion's is as asked. */
    public static PitchCones method3(Layout layout) {
        double[] angles = {method0(layout).angle2, asin(layout.offset / (0.6 * layout.outerDiameter))};
        Newton.Equations miss = (tried, residuals) -> {
            PitchCones cones = method3(layout, tried[0], tried[1]);
            double zeta = cones.offsetAngle();
            double theta = atan(sin(cones.angle2) * tan(tried[1]));
            double lead = cones.leadAngle(layout);
            double spiral = cones.spiral2;
            double a = sin(zeta)
                    * cos(theta)
                    * cos(lead)
                    * (cones.distance2 * cos(spiral) + layout.cutterRadius * sin(lead))
                    / (layout.cutterRadius * Math.pow(cos(spiral - lead), 2));
            double b = cos(cones.spiral1) * cos(spiral + theta)
                    - sin(spiral + theta - lead) * sin(zeta) / cos(spiral - lead);
            residuals[0] = a + b - cones.distance2 * cos(spiral + theta) * cos(spiral) / cones.distance1;
            residuals[1] = sin(tried[1]) - layout.offset / cones.reach();
        };
        angles[0] = asin(sin(angles[0]) * cos(angles[1] / 2));
        return solved(miss, angles, new double[] {0.03, 0.03}, () -> method3(layout, angles[0], angles[1]), layout);
    }

    private static PitchCones method3(Layout layout, double angle2, double axialOffsetAngle) {
        double radius2 = (layout.outerDiameter - layout.faceWidth * sin(angle2)) / 2;
        double angle1 = asin(
                cos(axialOffsetAngle) * sin(layout.shaftAngle) * cos(angle2) - cos(layout.shaftAngle) * sin(angle2));
        double spiral2 = layout.spiralAngle - asin(sin(axialOffsetAngle) * sin(layout.shaftAngle) / cos(angle1));
        double radius1 = radius2 * cos(spiral2) / (layout.ratio() * cos(layout.spiralAngle));
        return new PitchCones(
                angle1, angle2, radius1 / sin(angle1), radius2 / sin(angle2), layout.spiralAngle, spiral2);
    }

    private static PitchCones solved(
            Newton.Equations miss, double[] unknowns, double[] scales, Supplier<PitchCones> result, Layout layout) {
        if (new Newton(miss, scales).solve(unknowns)) {
            PitchCones cones = result.get();
            if (cones.angle1 > 0 && cones.angle2 > 0 && cones.offsetAngle() > 0) {
                return cones;
            }
        }
        throw new ConvergenceException("no pitch cones suit an offset of " + Decimals.upTo(layout.offset, 3)
                + " mm with a cutter radius of " + Decimals.upTo(layout.cutterRadius, 3)
                + " mm; lower offset, or change cutterRadius or spiralAngle");
    }

    public double radius1() {
        return distance1 * sin(angle1);
    }

    public double radius2() {
        return distance2 * sin(angle2);
    }

    /** In the pitch plane. */
    public double offsetAngle() {
        return spiral1 - spiral2;
    }

    /** The offset over the sine of the offset angle in the wheel's plane of rotation. */
    double reach() {
        return radius2() + radius1() * cos(angle2) / cos(angle1);
    }

    /** Mean and normal. */
    public double module(Layout layout) {
        return 2 * radius2() * cos(spiral2) / layout.teeth2;
    }

    /** Of a face-hobbing cutter. */
    public double leadAngle(Layout layout) {
        return asin(layout.bladeGroups * module(layout) / (2 * layout.cutterRadius));
    }

    public double limitPressureAngle() {
        return atan(-tan(angle1)
                * tan(angle2)
                * (distance1 * sin(spiral1) - distance2 * sin(spiral2))
                / ((distance1 * tan(angle1) + distance2 * tan(angle2)) * cos(offsetAngle())));
    }

    private double limitCurvature() {
        double limit = limitPressureAngle();
        return (1 / (distance1 * cos(spiral1))
                        - 1 / (distance2 * cos(spiral2))
                        - tan(limit)
                                * (tan(spiral1) / (distance1 * tan(angle1)) + tan(spiral2) / (distance2 * tan(angle2))))
                * cos(limit)
                / (tan(spiral1) - tan(spiral2));
    }
}
