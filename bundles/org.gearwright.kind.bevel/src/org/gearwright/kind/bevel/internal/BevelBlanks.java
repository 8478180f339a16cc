package org.gearwright.kind.bevel.internal;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.hypoid.BevelBlank;
import org.gearwright.envelope.internal.hypoid.PitchCones;
import org.gearwright.kind.bevel.internal.model.BevelPair;
import org.gearwright.kind.bevel.internal.model.BlankMethod;
import org.gearwright.kind.bevel.internal.model.FlankMethod;
import org.gearwright.kind.bevel.internal.model.WheelMethod;

/** The blanks of a pair's model, with the usual values for what it leaves open. */
final class BevelBlanks {
    private static final double FACE_PER_CONE_DISTANCE = 0.3;

    private BevelBlanks() {}

    /** Throws for a blank that is given by its corners. */
    static BevelBlank of(BevelPair pair) {
        if (pair.getBlank() == BlankMethod.CORNERS) {
            throw new InputException(
                    "blank is corners, which gives no pitch cones to start from; set blank to iso-1 or iso-3");
        }
        PitchCones.Layout layout = layout(pair);
        BevelBlank.Method method = pair.getOffset() == 0
                ? BevelBlank.Method.BEVEL
                : pair.getBlank() == BlankMethod.ISO_1 ? BevelBlank.Method.GLEASON : BevelBlank.Method.KLINGELNBERG;
        PitchCones cones = switch (method) {
            case BEVEL -> PitchCones.method0(layout);
            case GLEASON -> PitchCones.method1(layout);
            case KLINGELNBERG -> PitchCones.method3(layout);
        };
        BevelBlank blank = BevelBlank.of(layout, cones, method, proportions(pair, layout, cones));
        if (!Double.isFinite(blank.wheelSpiralAngle(blank.wheel().heel())
                + blank.wheelSpiralAngle(blank.wheel().heel() - layout.faceWidth()))) {
            throw new InputException("a cutter of radius " + Decimals.upTo(layout.cutterRadius(), 3)
                    + " mm does not cross the whole face; raise cutterRadius, or lower spiralAngle or bladeGroups");
        }
        return blank;
    }

    /** What is usual grows with the module. */
    static double backlash(BevelPair pair, double module) {
        return pair.isSetBacklash() ? pair.getBacklash() : 0.04 + 0.025 * module;
    }

    private static PitchCones.Layout layout(BevelPair pair) {
        double ratio = (double) pair.getWheel().getTeeth() / pair.getPinion().getTeeth();
        double shaftAngle = Math.toRadians(pair.getShaftAngle());
        double outer = pair.getOuterDiameter() / (2 * sin(shaftAngle - PitchCones.bevelAngle(ratio, shaftAngle)));
        double width = pair.isSetFaceWidth() ? pair.getFaceWidth() : FACE_PER_CONE_DISTANCE * outer;
        if (width > outer / 2) {
            throw new InputException("faceWidth is " + Decimals.upTo(width, 3)
                    + " mm; it must be at most half the outer cone distance of " + Decimals.fixed(outer, 3) + " mm");
        }
        return new PitchCones.Layout(
                pair.getPinion().getTeeth(),
                pair.getWheel().getTeeth(),
                shaftAngle,
                pair.getOffset(),
                pair.getOuterDiameter(),
                width,
                Math.toRadians(
                        pair.isSetSpiralAngle()
                                ? pair.getSpiralAngle()
                                : Math.min(50, 35 + 90 * pair.getOffset() / pair.getOuterDiameter())),
                pair.isSetCutterRadius() ? pair.getCutterRadius() : outer - width / 2,
                pair.getBladeGroups());
    }
    /** In degrees. Offset, and a formate wheel of few more teeth than its pinion, would undercut the pinion at 20°. */
    private static double usualPressureAngle(BevelPair pair, PitchCones.Layout layout) {
        return 20
                + Math.max(
                        15 * pair.getOffset() / pair.getOuterDiameter(),
                        pair.getWheel().getMethod() == WheelMethod.FORMATE ? 6 / (layout.ratio() * layout.ratio()) : 0);
    }

    /** A pinion needs more with few teeth, and with a formate wheel, whose straight flanks reach further into its root. */
    private static double usualShift(BevelPair pair, PitchCones.Layout layout, PitchCones cones) {
        double likeness = cos(cones.angle2()) / (layout.ratio() * cos(cones.angle1()));
        double extra = pair.getWheel().getMethod() == WheelMethod.FORMATE
                ? 0.45 * likeness
                : 0.03 * Math.max(0, Math.min(6, 12 - layout.teeth1())) * (1 - likeness);
        return 0.58 * (1 - likeness) + extra;
    }

    private static BevelBlank.Proportions proportions(BevelPair pair, PitchCones.Layout layout, PitchCones cones) {
        double module = cones.module(layout);
        double drive =
                Math.toRadians(pair.isSetPressureAngle() ? pair.getPressureAngle() : usualPressureAngle(pair, layout));
        double coast = pair.isSetCoastPressureAngle() ? Math.toRadians(pair.getCoastPressureAngle()) : drive;
        double shift = pair.isSetProfileShift()
                ? pair.getProfileShift()
                : pair.getAddendumFactor() * usualShift(pair, layout, cones);
        double taper = 0;
        if (pair.getBlank() == BlankMethod.ISO_1 && pair.getBladeGroups() == 0) {
            // Both dedendum angles together. Depth grows with the cone distance, unless both slots must be of one width
            // all along.
            double standard = 2 * atan(pair.getDedendumFactor() * module / cones.distance2());
            double duplex = PI
                    * module
                    / (2 * cones.distance2() * tan((drive + coast) / 2) * Math.pow(cos(cones.spiral2()), 2))
                    * (1 - cones.distance2() * sin(cones.spiral2()) / layout.cutterRadius());
            taper = pair.getPinion().getMethod() == FlankMethod.DUPLEX
                    ? duplex
                    : Math.max(0, Math.min(1.3 * standard, duplex));
        }
        double addendumShare = (1 - shift / pair.getAddendumFactor()) / 2;
        return new BevelBlank.Proportions(
                drive,
                coast,
                pair.getLimitFactor(),
                pair.getAddendumFactor(),
                pair.getDedendumFactor(),
                shift,
                pair.isSetThicknessShift() ? pair.getThicknessShift() : 0.05 * (1 - 1 / layout.ratio()),
                backlash(pair, module),
                pair.isSetAddendumAngle() ? Math.toRadians(pair.getAddendumAngle()) : taper * addendumShare,
                pair.isSetDedendumAngle() ? Math.toRadians(pair.getDedendumAngle()) : taper * (1 - addendumShare));
    }
}
