package org.gearwright.nc.internal.dialect;

import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.geometry.internal.Vec3;

/** The unit and the decimals of an NC program. Rounds lengths in millimetres and angles in radians as it will. */
public final class Resolution {
    public static final int MOST_DECIMALS = 9;

    private final LengthUnit unit;
    private final int lengthDecimals;
    private final int angleDecimals;
    private final double stepsPerMm;
    private final double stepsPerRadian;

    public Resolution(LengthUnit unit, int lengthDecimals, int angleDecimals) {
        if (Math.min(lengthDecimals, angleDecimals) < 1 || Math.max(lengthDecimals, angleDecimals) > MOST_DECIMALS) {
            throw new InputException("decimals must be from 1 to " + MOST_DECIMALS);
        }
        this.unit = unit;
        this.lengthDecimals = lengthDecimals;
        this.angleDecimals = angleDecimals;
        stepsPerMm = Math.pow(10, lengthDecimals) / unit.millimetres();
        stepsPerRadian = Math.toDegrees(Math.pow(10, angleDecimals));
    }

    public LengthUnit unit() {
        return unit;
    }

    public int lengthDecimals() {
        return lengthDecimals;
    }

    public int angleDecimals() {
        return angleDecimals;
    }

    /** The last printed digit. */
    public double stepMm() {
        return 1 / stepsPerMm;
    }

    public double stepRadians() {
        return 1 / stepsPerRadian;
    }

    public Vec3 round(Vec3 point) {
        return new Vec3(
                lengthSteps(point.x()) / stepsPerMm,
                lengthSteps(point.y()) / stepsPerMm,
                lengthSteps(point.z()) / stepsPerMm);
    }

    public double roundAngle(double radians) {
        return angleSteps(radians) / stepsPerRadian;
    }

    long lengthSteps(double millimetres) {
        return steps(millimetres * stepsPerMm);
    }

    long angleSteps(double radians) {
        return steps(radians * stepsPerRadian);
    }

    private static long steps(double value) {
        if (!(Math.abs(value) < 1e18)) {
            throw new ConvergenceException("an axis value is not a number, or is too large to write");
        }
        return (long) Math.rint(value);
    }
}
