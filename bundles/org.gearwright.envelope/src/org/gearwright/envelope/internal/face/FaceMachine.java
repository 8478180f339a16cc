package org.gearwright.envelope.internal.face;

import java.util.List;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Motion;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * Shaping and worm grinding of a face gear as chains. The shaper has one motion, its roll. The worm has two, its roll
 * and its feed across the face, and makes the same flank (Li and others, equations 3 to 5).
 *
 * <p>Settings, all zero as designed: depth, offset, shaftAngle, each flank's profileAngle, and for the worm swivel and
 * crowning.
 */
public final class FaceMachine {
    private static final String ROLL = "roll";
    private static final String FEED = "feed";

    private FaceMachine() {}

    /** The left flank is the one at y &lt; 0, in the space that is centred on +x. */
    public static int signOf(FlankSide side) {
        return side == FlankSide.LEFT ? -1 : 1;
    }

    public static GeneratedFlank shaped(FaceBody body, FlankSide side, Settings settings) {
        return Mounting.mount(
                all -> tooth(body, side, all),
                carriage(body).turn(Axis.X, Formula.of(ROLL)),
                List.of(new Motion(ROLL, 0.1)),
                settings,
                "");
    }

    public static GeneratedFlank ground(FaceBody body, GrindingWorm worm, FlankSide side, Settings settings) {
        FaceTeeth teeth = body.teeth();
        Formula sag = Formula.of("crowning")
                .times(Formula.of(FEED))
                .times(Formula.of(FEED))
                .times(-4 / Math.pow(body.faceWidth(), 2));
        Chain chain = carriage(body)
                .slide(Axis.X, Formula.of(FEED))
                .slide(Axis.Z, sag.plus(Formula.constant(worm.centreDistance(teeth))))
                .turn(
                        Axis.Z,
                        Formula.of("swivel")
                                .plus(Formula.constant(worm.leadAngle(teeth)))
                                .negated())
                .turn(Axis.Y, Formula.of(ROLL).times(worm.ratio(teeth)));
        List<Motion> motions = List.of(new Motion(ROLL, 1 / worm.ratio(teeth)), new Motion(FEED, teeth.module()));
        return Mounting.mount(all -> new WormThread(teeth, worm, tooth(body, side, all)), chain, motions, settings, "");
    }

    private static ShaperTooth tooth(FaceBody body, FlankSide side, Settings settings) {
        return new ShaperTooth(body.teeth(), signOf(side), side.label() + ".profileAngle", settings);
    }

    /** From the turning gear to the shaper's axis, at the middle of the face. */
    private static Chain carriage(FaceBody body) {
        return Chain.EMPTY
                .turn(Axis.Z, Formula.of(ROLL).times(-body.teeth().ratio()))
                .slide(Axis.X, Formula.constant(body.meanRadius()))
                .slide(Axis.Y, Formula.of("offset"))
                .slide(Axis.Z, Formula.of("depth").negated())
                .turn(Axis.Y, Formula.of("shaftAngle"));
    }
}
