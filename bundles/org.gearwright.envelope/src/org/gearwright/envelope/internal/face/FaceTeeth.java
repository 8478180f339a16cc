package org.gearwright.envelope.internal.face;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Bisection;

/**
 * The teeth of a face gear whose axis crosses that of a spur shaper at a right angle, in closed form (Litvin and
 * Fuentes's envelope of the involute).
 *
 * <p>The origin is where the axes cross, z points to the tips, and a tooth space is centred on +x. Everything here is
 * of the right flank, at y &gt; 0; the left is its mirror. A point has two parameters: the involute's roll angle, and
 * the latitude of its normal. Good to rounding; throws {@link ConvergenceException} where the flank has no point.
 *
 * @param addendum of the gear, in modules
 * @param shaperAddendum in modules
 */
public record FaceTeeth(
        int teeth, int shaperTeeth, double module, double pressureAngle, double addendum, double shaperAddendum) {
    private static final double STEEPEST_LATITUDE = 1.55;
    private static final double FOUND_MM = 1e-6;

    /** Turns of the gear for one of the shaper. */
    public double ratio() {
        return (double) shaperTeeth / teeth;
    }

    public double angularPitch() {
        return 2 * Math.PI / teeth;
    }

    public double shaperPitchRadius() {
        return shaperTeeth * module / 2;
    }

    public double shaperBaseRadius() {
        return shaperPitchRadius() * Math.cos(pressureAngle);
    }

    public double tipZ() {
        return addendum * module - shaperPitchRadius();
    }

    public double rootZ() {
        return -shaperPitchRadius() - shaperAddendum * module;
    }

    /** The involute's roll angle at the shaper's tip. */
    public double tipRoll() {
        return Math.sqrt(Math.pow(rootZ() / shaperBaseRadius(), 2) - 1);
    }

    /** Half the angle that the shaper's top land spans; negative if its teeth are pointed. */
    public double shaperLandAngle() {
        return baseHalfAngle(pressureAngle) - tipRoll() + Math.atan(tipRoll());
    }

    /** Half the angle that a shaper tooth of this pressure angle spans on its base circle. */
    double baseHalfAngle(double angle) {
        return Math.PI / (2 * shaperTeeth) + Math.tan(angle) - angle;
    }

    /** Inside this radius the shaper's tip cuts the flank away. */
    public double undercutRadius() {
        double roll = tipRoll();
        return at(roll, Bisection.boundary(latitude -> isFolded(roll, latitude), 0, Math.atan(roll)))
                .position()
                .radius();
    }

    /** Where a tooth's flanks meet in the tip plane. */
    public double pointingRadius() {
        DoubleFunction<Vec3> tip =
                latitude -> at(rollAt(tipZ(), latitude), latitude).position();
        return tip.apply(Bisection.boundary(
                        latitude -> isFolded(rollAt(tipZ(), latitude), latitude)
                                || azimuth(rollAt(tipZ(), latitude), latitude) < angularPitch() / 2,
                        0,
                        STEEPEST_LATITUDE))
                .radius();
    }

    /** The arc across the top of a tooth. */
    public double topLand(double radius) {
        return radius * (angularPitch() - 2 * flankOrTangent(radius, tipZ()).azimuth());
    }

    /** The height at which the flank runs into the fillet. */
    public double filletZ(double radius) {
        return at(tipRoll(), latitudeOn(latitude -> tipRoll(), radius))
                .position()
                .z();
    }

    /** The highest point that the involute generates; under the tip plane where the shaper's base circle is reached first. */
    public double involuteTopZ(double radius) {
        if (radius <= shaperBaseRadius() / ratio()) {
            return -shaperBaseRadius();
        }
        return at(0, latitudeOn(latitude -> 0, radius)).position().z();
    }

    public SurfacePoint flank(double radius, double z) {
        double latitude = latitudeOn(tried -> rollAt(z, tried), radius);
        return at(rollAt(z, latitude), latitude);
    }

    /** Above {@link #involuteTopZ} the shape depends on the shaper's root, which is not known: the flank goes on straight. */
    Vec3 flankOrTangent(double radius, double z) {
        double top = involuteTopZ(radius) - FOUND_MM;
        if (z <= top) {
            return flank(radius, z).position();
        }
        SurfacePoint last = flank(radius, top);
        double lean = -last.normal().z() / last.position().cross(last.normal()).z();
        return new Vec3(radius, 0, z).turnedAboutZ(last.position().azimuth() + lean * (z - top));
    }

    /** The path of the corner of the shaper's tip, from the root plane at 0 to the flank at 1. */
    public Vec3 fillet(double radius, double fraction) {
        double cornerAngle = fraction * (Math.atan(tipRoll()) - latitudeOn(latitude -> tipRoll(), radius));
        double y = -rootZ() * Math.sin(cornerAngle);
        return new Vec3(Math.sqrt(radius * radius - y * y), y, rootZ() * Math.cos(cornerAngle))
                .turnedAboutZ(ratio() * (shaperLandAngle() - cornerAngle));
    }

    private SurfacePoint at(double roll, double latitude) {
        double turn = gearTurn(roll, latitude);
        return new SurfacePoint(
                contact(roll, latitude).turnedAboutZ(turn),
                new Vec3(0, -Math.cos(latitude), Math.sin(latitude)).turnedAboutZ(turn));
    }

    private Vec3 contact(double roll, double latitude) {
        double cos = Math.cos(latitude);
        double sin = Math.sin(latitude);
        return new Vec3(1 / (ratio() * cos), roll * cos - sin, -cos - roll * sin).times(shaperBaseRadius());
    }

    private double gearTurn(double roll, double latitude) {
        return ratio() * (latitude + baseHalfAngle(pressureAngle) - roll);
    }

    private double azimuth(double roll, double latitude) {
        return contact(roll, latitude).azimuth() + gearTurn(roll, latitude);
    }

    private double rollAt(double z, double latitude) {
        return (-z / shaperBaseRadius() - Math.cos(latitude)) / Math.sin(latitude);
    }

    /** Beyond the line of singular points the envelope turns back, and is no tooth. */
    private boolean isFolded(double roll, double latitude) {
        double cos = Math.cos(latitude);
        double sin = Math.sin(latitude);
        return ratio() * ratio() * roll * (roll * cos - sin) * cos * cos * cos > sin * sin;
    }

    private double latitudeOn(DoubleUnaryOperator roll, double radius) {
        double latitude = Bisection.boundary(
                tried -> isFolded(roll.applyAsDouble(tried), tried)
                        || contact(roll.applyAsDouble(tried), tried).radius() < radius,
                0,
                STEEPEST_LATITUDE);
        if (!(Math.abs(contact(roll.applyAsDouble(latitude), latitude).radius() - radius) < FOUND_MM)) {
            throw new ConvergenceException(
                    "the shaper leaves no whole flank at radius " + Decimals.fixed(radius, 3) + " mm");
        }
        return latitude;
    }
}
