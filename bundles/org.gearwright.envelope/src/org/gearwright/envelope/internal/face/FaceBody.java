package org.gearwright.envelope.internal.face;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.Vec3;

/** A face gear's teeth between two radii, on a rim. Its frame is that of {@link FaceTeeth}. */
public record FaceBody(FaceTeeth teeth, double innerRadius, double outerRadius, double rimThickness) {
    /** The parts of a section, from the middle of a space to the middle of a tooth. */
    public enum Zone {
        ROOT,
        FILLET,
        FLANK,
        TOP
    }

    public double meanRadius() {
        return (innerRadius + outerRadius) / 2;
    }

    public double faceWidth() {
        return outerRadius - innerRadius;
    }

    /** Why the teeth cannot be made between these radii; empty if they can. */
    public List<String> faults() {
        return faultsBetween(innerRadius, outerRadius);
    }

    /** Throws {@link UnfitException} if the teeth are undercut or pointed anywhere. */
    public FaceBody sound() {
        requireSound(innerRadius, outerRadius);
        return this;
    }

    /** A point of the section at one radius, on the side of the right flank. */
    public Vec3 section(double radius, Zone zone, double fraction) {
        return switch (zone) {
            case ROOT ->
                new Vec3(radius, 0, teeth.rootZ()).turnedAboutZ(fraction * teeth.ratio() * teeth.shaperLandAngle());
            case FILLET -> teeth.fillet(radius, fraction);
            case FLANK ->
                fraction == 0
                        ? teeth.fillet(radius, 1)
                        : teeth.flankOrTangent(
                                radius, teeth.tipZ() + (1 - fraction) * (teeth.filletZ(radius) - teeth.tipZ()));
            case TOP ->
                new Vec3(radius, 0, teeth.tipZ())
                        .turnedAboutZ((teeth.angularPitch() - (1 - fraction) * teeth.topLand(radius) / radius) / 2);
        };
    }

    /** The section from the middle of the space to the middle of the tooth, both included. */
    public List<Vec3> halfSection(double radius, ToIntFunction<Zone> chords) {
        List<Vec3> points = new ArrayList<>();
        for (Zone zone : Zone.values()) {
            int count = chords.applyAsInt(zone);
            IntStream.range(0, count).forEach(i -> points.add(section(radius, zone, (double) i / count)));
        }
        points.add(section(radius, Zone.TOP, 1));
        return points;
    }

    /**
     * Even steps of radius, and at each radius even steps of height from the fillet to the top.
     *
     * @param faceMargin left out at each end, as a fraction
     * @param profileMargin the same, up the profile
     */
    public Grid<AxialPoint> grid(GridShape shape, double faceMargin, double profileMargin, double topAboveTip) {
        double toe = innerRadius + faceMargin * faceWidth();
        double heel = outerRadius - faceMargin * faceWidth();
        requireSound(toe, heel);
        return Grid.generate(shape, i -> {
            double radius = toe + (heel - toe) * (i / shape.points()) / (shape.sections() - 1);
            double foot = teeth.filletZ(radius);
            double top = Math.min(teeth.tipZ() + topAboveTip, teeth.involuteTopZ(radius));
            if (top <= foot) {
                throw new InputException("at radius " + Decimals.fixed(radius, 3)
                        + " mm the grid's top lies in the fillet; raise grid.topAboveTip");
            }
            double up = profileMargin + (1 - 2 * profileMargin) * (i % shape.points()) / (shape.points() - 1);
            return new AxialPoint(radius, foot + up * (top - foot));
        });
    }

    private void requireSound(double toe, double heel) {
        if (!faultsBetween(toe, heel).isEmpty()) {
            throw new UnfitException(String.join("; ", faults()));
        }
    }

    private List<String> faultsBetween(double toe, double heel) {
        List<String> faults = new ArrayList<>();
        if (toe < teeth.undercutRadius()) {
            faults.add("the teeth are undercut: innerRadius is " + Decimals.upTo(innerRadius, 4)
                    + "; it must be more than " + Decimals.fixed(teeth.undercutRadius(), 4) + " mm");
        }
        if (heel > teeth.pointingRadius()) {
            faults.add("the teeth are pointed: outerRadius is " + Decimals.upTo(outerRadius, 4)
                    + "; it must be less than " + Decimals.fixed(teeth.pointingRadius(), 4) + " mm");
        }
        return faults;
    }
}
