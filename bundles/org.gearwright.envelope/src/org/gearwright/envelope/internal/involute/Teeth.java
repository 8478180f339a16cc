package org.gearwright.envelope.internal.involute;

import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * The flanks of a spur or helical gear, in the terms of ISO 21771, in millimetres and radians.
 *
 * <p>The axis is z, with zero at mid-face, where a tooth space is centred on +x. Tooth 1 follows counter-clockwise.
 *
 * @param helixAngle positive for a right hand, on internal gears too
 * @param generatingShift the profile shift coefficient with any thickness allowance in it; positive thickens the tooth, on internal gears too
 */
public record Teeth(
        int count,
        double normalModule,
        double normalPressureAngle,
        double helixAngle,
        double generatingShift,
        double faceWidth,
        boolean internal,
        Relief relief) {

    /** 1 if the tips point outwards, else −1. */
    public int outwards() {
        return internal ? -1 : 1;
    }

    /** 1 if the flank faces counter-clockwise, else −1. */
    public int facing(FlankSide side) {
        return side.sign() * outwards();
    }

    public double referenceRadius() {
        return count * normalModule / (2 * Math.cos(helixAngle));
    }

    public double transversePressureAngle() {
        return Math.atan(Math.tan(normalPressureAngle) / Math.cos(helixAngle));
    }

    public double baseRadius() {
        return referenceRadius() * Math.cos(transversePressureAngle());
    }

    public double baseHelixAngle() {
        return Math.asin(Math.sin(helixAngle) * Math.cos(normalPressureAngle));
    }

    public double pitchAngle() {
        return 2 * Math.PI / count;
    }

    /** How far the section turns for each millimetre along z. */
    public double turnPerHeight() {
        return Math.tan(helixAngle) / referenceRadius();
    }

    /** The arc on the reference cylinder. */
    public double normalThickness() {
        return normalModule * (Math.PI / 2 + 2 * generatingShift * Math.tan(normalPressureAngle));
    }

    public double transverseThickness() {
        return normalThickness() / Math.cos(helixAngle);
    }

    /** The length of the base tangent; zero inside the base circle. */
    public double rollAt(double radius) {
        double base = baseRadius();
        return Math.sqrt(Math.max(0, radius * radius - base * base));
    }

    public double radiusAt(double roll) {
        return Math.hypot(baseRadius(), roll);
    }

    /** How far the flank moves along its normal as the gear turns by one radian. */
    public double normalPerTurn() {
        return baseRadius() * Math.cos(baseHelixAngle());
    }

    /** Half the angle that a space takes up between unrelieved flanks. */
    public double halfSpaceAngle(double roll) {
        double unwound = roll / baseRadius();
        return (Math.PI - normalThickness() / normalModule) / count
                + outwards() * (unwound - Math.atan(unwound) - Involute.of(transversePressureAngle()));
    }

    /** The metal that relief and crowning take off, along the normal. */
    public double reliefAt(double roll, double z) {
        return relief.ofProfile(roll) + relief.crowning() * 4 * z * z / (faceWidth * faceWidth);
    }

    /** A point of the designed flank that bounds the space on +x. The roll length must be above zero. */
    public SurfacePoint pointAt(FlankSide side, double roll, double z) {
        double radius = radiusAt(roll);
        double perTurn = normalPerTurn();
        double angle = z * turnPerHeight() - facing(side) * (halfSpaceAngle(roll) + reliefAt(roll, z) / perTurn);
        Vec3 gradient = new Vec3(
                outwards() * roll / (baseRadius() * radius) + relief.profileSlope(roll) * radius / (roll * perTurn),
                facing(side) / radius,
                8 * relief.crowning() * z / (faceWidth * faceWidth * perTurn) - facing(side) * turnPerHeight());
        return new SurfacePoint(
                new Vec3(radius, 0, z).turnedAboutZ(angle), gradient.unit().turnedAboutZ(angle));
    }

    /** The turn that carries a flank of the space on +x onto the same flank of a tooth. */
    public double turnToTooth(int tooth, FlankSide side) {
        return pitchAngle() * (facing(side) > 0 ? tooth : tooth - 1);
    }

    /** The exact distance of a point from the unrelieved flank of the space on +x; positive in the air. */
    public double heightOverInvolute(FlankSide side, Vec3 point) {
        double angle = Math.IEEEremainder(point.azimuth() - point.z() * turnPerHeight(), 2 * Math.PI);
        return normalPerTurn() * (halfSpaceAngle(rollAt(point.radius())) + facing(side) * angle);
    }

    public Teeth with(Relief other) {
        return new Teeth(
                count, normalModule, normalPressureAngle, helixAngle, generatingShift, faceWidth, internal, other);
    }
}
