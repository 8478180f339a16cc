package org.gearwright.envelope.internal.hypoid;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import java.util.function.DoubleUnaryOperator;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;

/**
 * Both blanks of a spiral bevel or hypoid pair, by ISO 23509, in closed form from their {@link PitchCones}. Lengths are in millimetres and
 * angles in radians. Throws {@link InputException} for a pair that has no tooth or is no external pair.
 */
public record BevelBlank(
        PitchCones.Layout layout, PitchCones cones, Proportions proportions, Member pinion, Member wheel) {
    /** The standard's method, which decides how the pinion's face follows from the wheel's. */
    public enum Method {
        BEVEL,
        GLEASON,
        KLINGELNBERG
    }

    /**
     * The tooth. Factors and shifts are in mean normal modules, and shifts are the pinion's.
     *
     * @param limitFactor the share of the limit pressure angle that is applied
     * @param backlash normal to the flanks, at the mean point
     * @param addendumAngle the wheel's
     */
    public record Proportions(
            double driveAngle,
            double coastAngle,
            double limitFactor,
            double addendum,
            double dedendum,
            double profileShift,
            double thicknessShift,
            double backlash,
            double addendumAngle,
            double dedendumAngle) {}

    /**
     * One blank.
     *
     * @param heel from the mean point to the heel, along the pitch cone
     * @param rootApex how far the root cone's apex lies beyond the crossing point
     * @param thickness normal, at the mean point
     */
    public record Member(
            ConeBlank cones,
            double spiralAngle,
            double heel,
            double rootApex,
            double faceApex,
            double thickness,
            double meanDistance) {
        /** The mean point of the pair, which need not be the middle of this face. */
        public AxialPoint meanPoint() {
            return new AxialPoint(
                    meanDistance * sin(cones.pitchAngle()),
                    cones.apexBeyondCrossing() - meanDistance * cos(cones.pitchAngle()));
        }

        /** At the mean point. */
        public double dedendum() {
            return cones.meanDedendum()
                    - (heel - cones.faceWidth() / 2) * tan(cones.pitchAngle() - cones.rootConeAngle());
        }

        /** From root to tip. */
        public GridArea outline() {
            return cones.area(ConeBlank.Margins.NONE);
        }

        public double outerPitchDiameter() {
            return 2 * (meanDistance + heel) * sin(cones.pitchAngle());
        }
    }

    /** A face or root cone of the wheel, and the pinion's root or face cone that clears it. */
    private record Facing(
            double wheelAngle, double wheelApex, double offsetAngle, double pinionAngle, double pinionApex) {
        static Facing of(
                PitchCones.Layout layout,
                PitchCones cones,
                double apex,
                double taper,
                double height,
                double clearance) {
            double skew = layout.shaftAngle() - PI / 2;
            double angle = cones.angle2() + taper;
            double own = apex - (cones.distance2() * sin(taper) - height * cos(taper)) / sin(angle);
            double length = cones.distance2() * cos(taper) - apex * cos(angle);
            double chi = atan(layout.offset() * tan(skew) * cos(angle) / length);
            double zeta = asin(layout.offset() * cos(chi) * sin(angle) / length) - chi;
            double mate = asin(sin(skew) * sin(angle) + cos(skew) * cos(angle) * cos(zeta));
            return new Facing(
                    angle,
                    own,
                    zeta,
                    mate,
                    (layout.offset() * sin(zeta) * cos(angle) - own * sin(angle) - clearance) / sin(mate));
        }
    }

    public static BevelBlank of(PitchCones.Layout layout, PitchCones cones, Method method, Proportions tooth) {
        double module = cones.module(layout);
        double skew = layout.shaftAngle() - PI / 2;
        double cosOffset = cos(asin(layout.offset() / cones.reach()));
        double toMean2 =
                cones.radius1() * sin(cones.angle2()) / cos(cones.angle1()) - cones.reach() * cosOffset * tan(skew);
        double toMean1 = cones.radius2() * cosOffset * cos(skew) - toMean2 * sin(skew);
        double apex1 = cones.distance1() * cos(cones.angle1()) - toMean1;
        double apex2 = cones.distance2() * cos(cones.angle2()) - toMean2;
        double clearance = module * (tooth.dedendum - tooth.addendum);
        double depth = module * (tooth.dedendum + tooth.addendum);
        double dedendum1 = module * (tooth.dedendum - tooth.profileShift);
        double dedendum2 = module * (tooth.dedendum + tooth.profileShift);
        Facing face = Facing.of(layout, cones, apex2, tooth.addendumAngle, depth - dedendum2, clearance);
        Facing root = Facing.of(layout, cones, apex2, -tooth.dedendumAngle, -dedendum2, clearance);
        double heel2 = layout.outerDiameter() / (2 * sin(cones.angle2())) - cones.distance2();
        double[] ends = pinionFace(
                layout,
                cones,
                method,
                heel2,
                2
                        * module
                        * tooth.addendum
                        * (1 - 1 / layout.ratio())
                        * sin(root.offsetAngle)
                        * cos(root.pinionAngle - cones.angle1())
                        / cos(root.pinionAngle));
        double pressure = (tooth.driveAngle + tooth.coastAngle) / 2;
        double half = (PI * module - tooth.backlash / cos(pressure)) / 2;
        double shift = 2 * module * (tooth.thicknessShift + tooth.profileShift * tan(pressure));
        ConeBlank pinion = new ConeBlank(
                cones.angle1(),
                root.pinionAngle,
                face.pinionAngle,
                cones.distance1(),
                ends[0] + ends[1],
                dedendum1,
                depth,
                apex1);
        ConeBlank wheel = new ConeBlank(
                cones.angle2(),
                face.wheelAngle,
                root.wheelAngle,
                cones.distance2(),
                layout.faceWidth(),
                dedendum2,
                depth,
                apex2);
        return new BevelBlank(
                layout,
                cones,
                tooth,
                member("pinion", pinion, cones.spiral1(), ends[0], face.pinionApex, root.pinionApex, half + shift),
                member("wheel", wheel, cones.spiral2(), heel2, root.wheelApex, face.wheelApex, half - shift));
    }

    /** Moves the cones' reference from the mean point to the middle of the face. */
    private static Member member(
            String name,
            ConeBlank at,
            double spiralAngle,
            double heel,
            double rootApex,
            double faceApex,
            double thickness) {
        double move = heel - at.faceWidth() / 2;
        double deeper = move * tan(at.pitchAngle() - at.rootConeAngle());
        double higher = move * tan(at.faceAngle() - at.pitchAngle());
        if (!(at.pitchAngle() < PI / 2)) {
            throw new InputException(
                    "the " + name + "'s pitch angle would be " + Decimals.fixed(Math.toDegrees(at.pitchAngle()), 1)
                            + "°, and internal bevel gears are not covered; lower shaftAngle");
        }
        if (!(at.rootConeAngle() > 0
                && at.faceWidth() < at.meanConeDistance()
                && Double.isFinite(move + rootApex + thickness + higher))) {
            throw new InputException(
                    "the " + name + " has no tooth with these cones; lower faceWidth, offset or addendumAngle");
        }
        return new Member(
                new ConeBlank(
                        at.pitchAngle(),
                        at.faceAngle(),
                        at.rootConeAngle(),
                        at.meanConeDistance() + move,
                        at.faceWidth(),
                        at.meanDedendum() + deeper,
                        at.meanWholeDepth() + deeper + higher,
                        at.apexBeyondCrossing()),
                spiralAngle,
                heel,
                rootApex,
                faceApex,
                thickness,
                at.meanConeDistance());
    }

    /** From the mean point to the heel, and to the toe. */
    private static double[] pinionFace(
            PitchCones.Layout layout, PitchCones cones, Method method, double heel2, double increment) {
        double zeta = cones.offsetAngle();
        double toe2 = layout.faceWidth() - heel2;
        if (method == Method.KLINGELNBERG) {
            DoubleUnaryOperator along =
                    move -> sqrt(Math.pow(cones.distance2() + move, 2) - Math.pow(cones.distance2() * sin(zeta), 2));
            double width = along.applyAsDouble(heel2) - along.applyAsDouble(-toe2);
            double extra = (Math.floor(width + 3 * cones.module(layout) * tan(zeta) + 1) - width) / 2;
            return new double[] {
                along.applyAsDouble(heel2) - along.applyAsDouble(0) + extra,
                along.applyAsDouble(0) - along.applyAsDouble(-toe2) + extra
            };
        }
        double lambda = atan(sin(zeta)
                * cos(cones.angle2())
                / (layout.ratio() * cos(cones.angle1()) + cos(cones.angle2()) * cos(zeta)));
        double factor = method == Method.GLEASON ? cos(lambda) / cos(zeta - lambda) : 1 / Math.pow(cos(zeta), 2);
        double extra = method == Method.GLEASON ? increment : 0;
        return new double[] {heel2 * factor + extra, toe2 * factor + extra};
    }

    /** Mean and normal. */
    public double module() {
        return cones.module(layout);
    }

    public double clearance() {
        return module() * (proportions.dedendum - proportions.addendum);
    }

    /** Of the side on which this flank of the pinion works; its concave flank drives. */
    public double pressureAngle(Side pinionFlank) {
        return (pinionFlank == Side.CONCAVE ? proportions.driveAngle : proportions.coastAngle)
                + pinionFlank.sign() * proportions.limitFactor * cones.limitPressureAngle();
    }

    /** The working flank, which ends a clearance above the root. */
    public GridArea workingArea(Member member) {
        return member.cones.area(new ConeBlank.Margins(0, 0, clearance(), 0));
    }

    /** The wheel's, at a distance from the mean point towards the heel. */
    public double wheelSpiralAngle(double towardsHeel) {
        double mean = cones.distance2();
        double cutter = layout.cutterRadius();
        double radial = sqrt(
                mean * mean + cutter * cutter - 2 * mean * cutter * sin(cones.spiral2() - cones.leadAngle(layout)));
        double base = radial / (1 + layout.bladeGroups() * sin(cones.angle2()) / layout.teeth2());
        double distance = mean + towardsHeel;
        double angle = acos((distance * distance + radial * radial - cutter * cutter) / (2 * distance * radial));
        return atan((distance - base * cos(angle)) / (base * sin(angle)));
    }
}
