package org.gearwright.envelope.internal.involute;

import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.solve.Bisection;

/**
 * The root that a rack or hob leaves on an external gear. The corner is round in the normal section, and so an ellipse in the
 * transverse one. Each of its points cuts when its normal passes through the pitch point. Exact.
 */
final class RackFillet implements Fillet {
    private final Teeth teeth;
    private final double cornerRadius;
    private final double centreHeight;
    private final double centreAside;

    RackFillet(Teeth teeth, double rootRadius, double wantedCornerRadius) {
        this.teeth = teeth;
        double angle = teeth.normalPressureAngle();
        double depth = teeth.referenceRadius() - rootRadius;
        double halfTip = (Math.PI * teeth.normalModule() - teeth.normalThickness()) / 2 - depth * Math.tan(angle);
        if (halfTip < 0) {
            throw new InputException(
                    "the tool comes to a point before it reaches the root; lessen dedendum or pressureAngle");
        }
        double widthPerRadius = (1 - Math.sin(angle)) / Math.cos(angle);
        cornerRadius = Math.min(wantedCornerRadius, halfTip / widthPerRadius);
        centreHeight = cornerRadius - depth;
        centreAside = Math.max(0, halfTip - cornerRadius * widthPerRadius);
    }

    @Override
    public Polar at(double fraction) {
        double fromRadial = fraction * (Math.PI / 2 - teeth.normalPressureAngle());
        double cosHelix = Math.cos(teeth.helixAngle());
        double height = centreHeight - cornerRadius * Math.cos(fromRadial);
        double aside = (centreAside + cornerRadius * Math.sin(fromRadial)) / cosHelix;
        double fromPitchPoint = -height * cosHelix * Math.tan(fromRadial);
        double radius = teeth.referenceRadius();
        return new Polar(
                Math.hypot(radius + height, fromPitchPoint),
                Math.atan2(fromPitchPoint, radius + height) + (aside - fromPitchPoint) / radius);
    }

    @Override
    public double cornerRadius() {
        return cornerRadius;
    }

    @Override
    public double end() {
        double flankDepth = cornerRadius * Math.sin(teeth.normalPressureAngle()) - centreHeight;
        if (flankDepth <= teeth.referenceRadius() * Math.pow(Math.sin(teeth.transversePressureAngle()), 2)) {
            return 1;
        }
        return Bisection.boundary(
                fraction -> {
                    Polar point = at(fraction);
                    return point.radius() < teeth.baseRadius()
                            || point.angle() > teeth.halfSpaceAngle(teeth.rollAt(point.radius()));
                },
                0,
                1);
    }
}
