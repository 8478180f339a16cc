package org.gearwright.envelope.internal.involute;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.mesh.Chords;
import org.gearwright.geometry.internal.solve.Bisection;

/**
 * The whole transverse form of a gear: root circle, generated fillet, involute and tip circle.
 *
 * <p>The form is exact; a tolerance only sets how finely it is divided. Teeth that come to a point end there. Inside the base
 * circle an internal tooth continues radially. Throws where no tooth or no involute is left. Immutable.
 */
public final class ToothForm {
    private static final double SAME_POINT_PER_MODULE = 1e-4;
    private static final int NECK_SAMPLES = 64;

    /** A place of the unrelieved form, and the share of the relief at {@code roll} that it takes. */
    private record Station(Polar place, double roll, double reliefShare) {}

    private final Teeth teeth;
    private final Fillet fillet;
    private final double filletEnd;
    private final double formRadius;
    private final double tipRadius;
    private final boolean pointed;

    private ToothForm(Teeth teeth, Fillet fillet, double blankRadius) {
        this.teeth = teeth;
        this.fillet = fillet;
        filletEnd = fillet.end();
        formRadius = fillet.at(filletEnd).radius();
        if (teeth.outwards() * (Math.max(blankRadius, teeth.baseRadius()) - formRadius)
                <= SAME_POINT_PER_MODULE * teeth.normalModule()) {
            throw new InputException(
                    "the root fillet reaches the tip, so no involute is left; change profileShift, addendum or teeth");
        }
        // The margin covers what lies between the samples.
        double thinning =
                (Math.max(0, teeth.relief().crowning()) + 0.01 * teeth.normalModule()) / teeth.normalPerTurn();
        if (!hasLand(formRadius)
                || IntStream.rangeClosed(0, NECK_SAMPLES)
                        .anyMatch(i ->
                                fillet.at(filletEnd * i / NECK_SAMPLES).angle() + thinning >= teeth.pitchAngle() / 2)) {
            throw new InputException("the teeth are cut through at the root; raise profileShift or teeth");
        }
        pointed = !hasLand(blankRadius);
        tipRadius = pointed ? Bisection.boundary(this::hasLand, formRadius, blankRadius) : blankRadius;
    }

    /**
     * Cuts the teeth into a blank.
     *
     * @param cutterTeeth of the pinion cutter; used for an internal gear only
     */
    public static ToothForm cut(
            Teeth teeth, double tipRadius, double rootRadius, double cornerRadius, int cutterTeeth) {
        if (Math.min(rootRadius, tipRadius) <= 0) {
            throw new InputException("the teeth reach the axis; raise teeth or change profileShift");
        }
        return new ToothForm(
                teeth,
                teeth.internal()
                        ? new ShaperFillet(teeth, rootRadius, cornerRadius, cutterTeeth)
                        : new RackFillet(teeth, rootRadius, cornerRadius),
                tipRadius);
    }

    public Teeth teeth() {
        return teeth;
    }

    /** Where the involute begins. */
    public double formRadius() {
        return formRadius;
    }

    public double rootRadius() {
        return fillet.at(0).radius();
    }

    /** That of the blank, unless the teeth come to a point first. */
    public double tipRadius() {
        return tipRadius;
    }

    /** Where the involute ends. */
    public double tipFormRadius() {
        return Math.max(tipRadius, teeth.baseRadius());
    }

    public double cornerRadius() {
        return fillet.cornerRadius();
    }

    public boolean isUndercut() {
        return filletEnd < 1;
    }

    public boolean isPointed() {
        return pointed;
    }

    /** The transverse arc at mid-face. */
    public double tipThickness() {
        return tipRadius * (teeth.pitchAngle() - 2 * halfSpaceAngle(tipRadius));
    }

    /** Half the angle of the space at mid-face, at a radius between root and tip. */
    public double halfSpaceAngle(double radius) {
        if (teeth.outwards() * (radius - formRadius) >= 0) {
            return flankAngle(radius, 0);
        }
        return fillet.at(Bisection.boundary(
                        fraction -> teeth.outwards() * (fillet.at(fraction).radius() - radius) < 0, 0, filletEnd))
                .angle();
    }

    /** For each height, equally many places from the middle of a space to the middle of the next tooth, before the helix turns them. */
    public DoubleFunction<List<Polar>> halfPitch(double tolerance) {
        List<Station> stations = new ArrayList<>();
        Polar start = fillet.at(0);
        double formRoll = teeth.rollAt(formRadius);
        add(stations, tolerance, 0, start.angle(), angle -> new Station(new Polar(start.radius(), angle), formRoll, 0));
        add(
                stations,
                tolerance,
                0,
                filletEnd,
                part -> new Station(
                        fillet.at(part), formRoll, fadeAt(fillet.at(part).radius())));
        double tipRoll = teeth.rollAt(tipRadius);
        double kink = teeth.relief().tip() != 0
                        && (teeth.relief().startRoll() - formRoll)
                                        * (tipRoll - teeth.relief().startRoll())
                                > 0
                ? teeth.relief().startRoll()
                : formRoll;
        DoubleFunction<Station> involute =
                roll -> new Station(new Polar(teeth.radiusAt(roll), teeth.halfSpaceAngle(roll)), roll, 1);
        add(stations, tolerance, formRoll, kink, involute);
        add(stations, tolerance, kink, tipRoll, involute);
        double corner = teeth.halfSpaceAngle(tipRoll);
        double middle = teeth.pitchAngle() / 2;
        add(
                stations,
                tolerance,
                0,
                1,
                part -> new Station(new Polar(tipRadius, corner + part * (middle - corner)), tipRoll, 1 - part));
        stations.set(stations.size() - 1, new Station(new Polar(tipRadius, middle), tipRoll, 0));
        return z -> stations.stream().map(station -> relieved(station, z)).toList();
    }

    /** The relief dies away down the fillet, so that the root circle stays. */
    private double fadeAt(double radius) {
        double depth = formRadius - rootRadius();
        return Math.abs(depth) < SAME_POINT_PER_MODULE * teeth.normalModule() ? 0 : (radius - rootRadius()) / depth;
    }

    private void add(List<Station> stations, double tolerance, double from, double to, DoubleFunction<Station> curve) {
        for (double parameter : Chords.divide(at -> curve.apply(at).place.point(), from, to, tolerance)) {
            Station next = curve.apply(parameter);
            if (stations.isEmpty()
                    || next.place
                                    .point()
                                    .distanceTo(stations.get(stations.size() - 1)
                                            .place
                                            .point())
                            > SAME_POINT_PER_MODULE * teeth.normalModule()) {
                stations.add(next);
            }
        }
    }

    private Polar relieved(Station station, double z) {
        return new Polar(
                station.place.radius(),
                station.place.angle() + station.reliefShare * teeth.reliefAt(station.roll, z) / teeth.normalPerTurn());
    }

    private double flankAngle(double radius, double z) {
        double roll = teeth.rollAt(radius);
        return teeth.halfSpaceAngle(roll) + teeth.reliefAt(roll, z) / teeth.normalPerTurn();
    }

    /** A pointed tooth keeps a sliver of land at its faces, so that its two flanks never touch. */
    private boolean hasLand(double radius) {
        return radius * (teeth.pitchAngle() / 2 - flankAngle(radius, teeth.faceWidth() / 2))
                > 10 * SAME_POINT_PER_MODULE * teeth.normalModule();
    }
}
