package org.gearwright.envelope.internal.involute;

import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Bisection;

/**
 * The root that a pinion cutter leaves in an internal gear. The cutter fills the space on the reference circle, and its corner is
 * round in the transverse section. What it may trim off the gear's tips is not modelled.
 */
final class ShaperFillet implements Fillet {
    private final double gearRadius;
    private final double pitchRadius;
    private final double baseRadius;
    private final double tipRadius;
    private final double halfToothAtBase;
    private final double cornerRadius;

    ShaperFillet(Teeth teeth, double rootRadius, double wantedCornerRadius, int cutterTeeth) {
        double ratio = (double) cutterTeeth / teeth.count();
        gearRadius = teeth.referenceRadius();
        pitchRadius = ratio * gearRadius;
        baseRadius = ratio * teeth.baseRadius();
        tipRadius = rootRadius - gearRadius + pitchRadius;
        halfToothAtBase =
                teeth.halfSpaceAngle(teeth.rollAt(gearRadius)) / ratio + Involute.of(teeth.transversePressureAngle());
        if (!fits(0)) {
            throw new InputException(
                    "a cutter of " + cutterTeeth
                            + " teeth has no tip that reaches this root; raise cutterTeeth, or change dedendum or profileShift");
        }
        cornerRadius =
                fits(wantedCornerRadius) ? wantedCornerRadius : Bisection.boundary(this::fits, 0, wantedCornerRadius);
    }

    @Override
    public Polar at(double fraction) {
        double centreRadius = tipRadius - cornerRadius;
        Vec3 centre = new Polar(centreRadius, centreAngle(cornerRadius)).point();
        Vec3 normal = new Polar(1, centre.azimuth() + fraction * Math.asin(baseRadius / centreRadius)).point();
        double along = centre.dot(normal);
        double toPitchCircle =
                Math.sqrt(along * along - centreRadius * centreRadius + pitchRadius * pitchRadius) - along;
        double cutterTurn = centre.plus(normal.times(toPitchCircle)).azimuth();
        Vec3 cutting = centre.plus(normal.times(cornerRadius))
                .turnedAboutZ(-cutterTurn)
                .plus(new Vec3(gearRadius - pitchRadius, 0, 0));
        return new Polar(cutting.radius(), cutting.azimuth() + cutterTurn * pitchRadius / gearRadius);
    }

    @Override
    public double cornerRadius() {
        return cornerRadius;
    }

    @Override
    public double end() {
        return 1;
    }

    private boolean fits(double corner) {
        return tipRadius - corner > baseRadius && centreAngle(corner) >= 0;
    }

    private double centreAngle(double corner) {
        return halfToothAtBase - corner / baseRadius - Involute.of(Math.acos(baseRadius / (tipRadius - corner)));
    }
}
