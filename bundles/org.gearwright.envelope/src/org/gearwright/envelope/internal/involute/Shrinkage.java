package org.gearwright.envelope.internal.involute;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/** The fractions of the cavity's size that a moulded part loses, across and along its axis. */
public record Shrinkage(double radial, double axial) {
    /** Where a point of the cold part lay in the cavity. */
    public Vec3 inCavity(Vec3 point) {
        return new Vec3(point.x() / (1 - radial), point.y() / (1 - radial), point.z() / (1 - axial));
    }

    /** The cavity's wall at a point of the part, with the normal out of the steel. */
    public SurfacePoint wallAt(SurfacePoint part) {
        Vec3 normal = part.normal();
        return new SurfacePoint(
                inCavity(part.position()),
                new Vec3(normal.x() * (1 - radial), normal.y() * (1 - radial), normal.z() * (1 - axial))
                        .unit()
                        .times(-1));
    }

    /**
     * The internal gear that moulds an external one. Stretching keeps an involute helicoid one, with the same transverse
     * pressure angle. A flank of the cavity has the name of the flank that it forms.
     */
    public GearBody cavityFor(GearBody gear, double rimRadius) {
        Teeth part = gear.teeth();
        double scale = 1 / (1 - radial);
        double helix = Math.atan(Math.tan(part.helixAngle()) * scale * (1 - axial));
        double module = 2 * scale * part.referenceRadius() * Math.cos(helix) / part.count();
        Teeth plain = new Teeth(
                part.count(),
                module,
                Math.atan(Math.tan(part.transversePressureAngle()) * Math.cos(helix)),
                helix,
                -part.generatingShift() * part.normalModule() * scale / module,
                part.faceWidth() / (1 - axial),
                true,
                Relief.NONE);
        Relief relief = part.relief();
        double gain = -plain.normalPerTurn() / part.normalPerTurn();
        GearBody.Section section = tolerance -> {
            DoubleFunction<List<Polar>> half = gear.section().halfPitch(tolerance / scale);
            return z -> {
                List<Polar> places = new ArrayList<>();
                half.apply(z * (1 - axial))
                        .forEach(place ->
                                places.add(new Polar(scale * place.radius(), part.pitchAngle() / 2 - place.angle())));
                Collections.reverse(places);
                return places;
            };
        };
        return new GearBody(
                plain.with(new Relief(
                        gain * relief.tip(),
                        scale * relief.startRoll(),
                        scale * relief.tipRoll(),
                        gain * relief.crowning())),
                section,
                scale * gear.tipRadius(),
                scale * gear.tipEndRadius(),
                scale * gear.rootEndRadius(),
                scale * gear.rootRadius(),
                rimRadius);
    }
}
