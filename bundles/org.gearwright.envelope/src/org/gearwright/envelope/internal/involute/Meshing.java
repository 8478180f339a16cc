package org.gearwright.envelope.internal.involute;

import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;

/**
 * How centre distance, profile shifts and normal backlash of a pair depend on each other (ISO 21771). Backlash is the shortest
 * gap between the idle flanks. Only the counts, module and angles of the two gears are used.
 */
public record Meshing(Teeth pinion, Teeth wheel) {
    /** At which the reference circles roll on each other. */
    public double referenceDistance() {
        return Math.abs(wheel.referenceRadius() + wheel.outwards() * pinion.referenceRadius());
    }

    public double distanceFor(double shiftSum, double backlash) {
        double involute = Involute.of(pinion.transversePressureAngle())
                + (2 * shiftSum * Math.tan(pinion.normalPressureAngle()) + backlash / normalBaseModule())
                        / signedTeeth();
        if (involute <= 0) {
            throw new InputException("no centre distance suits profile shifts that sum to " + Decimals.upTo(shiftSum, 4)
                    + " with this backlash; " + (wheel.internal() ? "lower" : "raise") + " them");
        }
        return baseDistance() / Math.cos(Involute.angleOf(involute));
    }

    public double shiftSumFor(double distance, double backlash) {
        return (signedTeeth()
                                * (Involute.of(workingPressureAngle(distance))
                                        - Involute.of(pinion.transversePressureAngle()))
                        - backlash / normalBaseModule())
                / (2 * Math.tan(pinion.normalPressureAngle()));
    }

    /** Negative if the teeth jam. */
    public double backlashAt(double distance, double shiftSum) {
        return 2
                * pinion.normalModule()
                * Math.sin(pinion.normalPressureAngle())
                * (shiftSumFor(distance, 0) - shiftSum);
    }

    /** In the transverse plane. */
    public double workingPressureAngle(double distance) {
        if (distance <= baseDistance()) {
            throw new InputException("centerDistance is " + Decimals.upTo(distance, 4)
                    + "; these base circles need more than " + Decimals.fixed(baseDistance(), 4) + " mm");
        }
        return Math.acos(baseDistance() / distance);
    }

    private double baseDistance() {
        return referenceDistance() * Math.cos(pinion.transversePressureAngle());
    }

    private double normalBaseModule() {
        return pinion.normalModule() * Math.cos(pinion.normalPressureAngle());
    }

    private int signedTeeth() {
        return pinion.count() + wheel.outwards() * wheel.count();
    }
}
