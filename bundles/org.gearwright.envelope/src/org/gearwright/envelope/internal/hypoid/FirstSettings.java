package org.gearwright.envelope.internal.hypoid;

import static java.lang.Math.PI;
import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.BLADE_ANGLE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.BLADE_OFFSET_ANGLE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.BLADE_TANGENT_HEIGHT;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.CENTER_TO_BACK;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.CRADLE_ANGLE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.EDGE_RADIUS;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.OFFSET;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.POINT_RADIUS;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.RADIAL;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.RATIO_OF_ROLL;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.ROOT_ANGLE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.SLIDING_BASE;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.SWIVEL;
import static org.gearwright.envelope.internal.hypoid.CradleSetting.TILT;

import java.util.List;

/**
 * Settings in closed form that give each blank its root cone, spiral angle and pressure angles at the mean point. The wheel's are final.
 * The pinion's may be some tenths of a millimetre from a flank that runs well, and are the start of a synthesis.
 */
public final class FirstSettings {
    private static final double EDGE_RADIUS_PER_MODULE = 0.2;

    private FirstSettings() {}

    public static CradleMachine wheel(BevelBlank blank, SpiralHand hand, boolean formate) {
        CradleMachine machine = cleared(blank, blank.layout().teeth2(), hand, true);
        for (Side side : Side.values()) {
            machine = onOwnCones(machine, side, blank, blank.wheel(), blank.pressureAngle(side.mate()));
        }
        return formate ? deepened(machine.with(Side.CONCAVE, RATIO_OF_ROLL, 0), blank.wheel()) : machine;
    }

    /** Without roll the root is a plane, which the root cone leaves towards toe and heel. Longer blades share that out, and cut the same flanks. */
    private static CradleMachine deepened(CradleMachine formate, BevelBlank.Member wheel) {
        double aside = wheel.cones().faceWidth() / 2 * tan(wheel.spiralAngle());
        double deeper = aside
                * aside
                * cos(wheel.cones().rootConeAngle())
                / (4 * wheel.meanPoint().radius());
        CradleMachine machine =
                formate.with(Side.CONCAVE, SLIDING_BASE, formate.get(Side.CONCAVE, SLIDING_BASE) - deeper);
        for (Side side : Side.values()) {
            machine = machine.with(
                    side, POINT_RADIUS, machine.get(side, POINT_RADIUS) - deeper * tan(machine.get(side, BLADE_ANGLE)));
        }
        return machine;
    }

    public static CradleMachine pinion(BevelBlank blank, SpiralHand hand, boolean duplex, boolean formateWheel) {
        CradleMachine machine = cleared(blank, blank.layout().teeth1(), hand, duplex);
        for (Side side : Side.values()) {
            machine = formateWheel
                    ? imitatingWheel(machine, side, blank)
                    : onOwnCones(machine, side, blank, blank.pinion(), blank.pressureAngle(side));
        }
        return machine;
    }

    private static CradleMachine cleared(BevelBlank blank, int teeth, SpiralHand hand, boolean duplex) {
        return CradleMachine.cleared(
                teeth,
                hand,
                duplex,
                List.of(blank.layout().bladeGroups(), blank.layout().bladeGroups()));
    }

    private static CradleMachine onOwnCones(
            CradleMachine machine, Side side, BevelBlank blank, BevelBlank.Member member, double pressureAngle) {
        ConeBlank cones = member.cones();
        double taper = cones.pitchAngle() - cones.rootConeAngle();
        double direction = member.spiralAngle() - blank.cones().leadAngle(blank.layout());
        // For both members the cradle stands for the wheel's crown gear. Its centre lies this far from the mean point,
        // along the root line and across it.
        double own = member.meanDistance() * cos(taper);
        double offsetAngle = member.spiralAngle() - blank.cones().spiral2();
        double along = own + blank.cones().distance2() * cos(offsetAngle) - member.meanDistance();
        double across = blank.cones().distance2() * sin(offsetAngle);
        double horizontal = along - blank.layout().cutterRadius() * sin(direction);
        double vertical = across + blank.layout().cutterRadius() * cos(direction);
        double centerToBack = cones.apexBeyondCrossing() + (along - own) / cos(cones.rootConeAngle());
        return withBlade(machine, side, blank, member, side.sign() * pressureAngle - taper * sin(member.spiralAngle()))
                .with(side, RADIAL, hypot(horizontal, vertical))
                .with(side, CRADLE_ANGLE, atan2(vertical, horizontal))
                .with(side, ROOT_ANGLE, cones.rootConeAngle())
                .with(side, OFFSET, -across)
                .with(side, CENTER_TO_BACK, centerToBack)
                .with(side, SLIDING_BASE, (member.rootApex() - centerToBack) * sin(cones.rootConeAngle()))
                .with(
                        side,
                        RATIO_OF_ROLL,
                        (along + across * tan(member.spiralAngle()))
                                / (member.meanDistance() * sin(cones.pitchAngle())));
    }

    /** The cradle stands for the wheel, and the tilted cutter for one of its teeth. */
    private static CradleMachine imitatingWheel(CradleMachine machine, Side side, BevelBlank blank) {
        PitchCones.Layout layout = blank.layout();
        PitchCones cones = blank.cones();
        double face = blank.wheel().cones().faceAngle();
        double dedendum = blank.pinion().dedendum();
        double direction = cones.spiral2() - cones.leadAngle(layout);
        double along = layout.cutterRadius() * sin(direction);
        double horizontal = cones.radius2() + dedendum * cos(face) - along * sin(face);
        double vertical = layout.cutterRadius() * cos(direction);
        double cradle = atan2(vertical, horizontal);
        return withBlade(
                        machine,
                        side,
                        blank,
                        blank.pinion(),
                        side.sign() * blank.pressureAngle(side) - (face - cones.angle2()) * sin(cones.spiral2()))
                .with(side, RADIAL, hypot(horizontal, vertical))
                .with(side, CRADLE_ANGLE, cradle + asin(layout.offset() / cones.reach()))
                .with(side, SWIVEL, cradle - PI / 2)
                .with(side, TILT, PI / 2 - face)
                .with(side, ROOT_ANGLE, layout.shaftAngle() - PI / 2)
                .with(side, OFFSET, -layout.offset())
                .with(side, RATIO_OF_ROLL, layout.ratio())
                .with(side, SLIDING_BASE, -blank.wheel().meanPoint().z() - dedendum * sin(face) - along * cos(face));
    }

    private static CradleMachine withBlade(
            CradleMachine machine, Side side, BevelBlank blank, BevelBlank.Member member, double bladeAngle) {
        double space = machine.fixesThickness() ? PI * blank.module() - member.thickness() : 0;
        double pointRadius = blank.layout().cutterRadius()
                + side.sign() * space / 2
                - member.dedendum() * tan(bladeAngle) * cos(blank.cones().leadAngle(blank.layout()));
        return machine.with(side, BLADE_ANGLE, bladeAngle)
                .with(side, POINT_RADIUS, pointRadius)
                .with(side, BLADE_TANGENT_HEIGHT, member.cones().meanWholeDepth() / 2)
                .with(side, EDGE_RADIUS, Math.min(EDGE_RADIUS_PER_MODULE * blank.module(), blank.clearance()))
                .with(
                        side,
                        BLADE_OFFSET_ANGLE,
                        asin(blank.layout().bladeGroups() * blank.module() / (2 * pointRadius)));
    }
}
