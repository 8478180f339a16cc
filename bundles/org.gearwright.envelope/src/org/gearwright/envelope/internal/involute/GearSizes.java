package org.gearwright.envelope.internal.involute;

import java.util.OptionalDouble;

/** The sizes by which tooth thickness is checked, at mid-face and without tip relief. */
public final class GearSizes {
    private GearSizes() {}

    /** A size, and the radius at which the gauge touches the flanks. */
    public record Gauged(double size, double contactRadius) {}

    /** The span whose anvils touch nearest to this radius. */
    public static int spanTeethFor(Teeth teeth, double radius) {
        double wanted = 2 * teeth.rollAt(radius) / Math.cos(teeth.baseHelixAngle());
        double basePitch = teeth.normalPerTurn() * teeth.pitchAngle();
        return (int) Math.max(
                1,
                Math.min(
                        teeth.count() - 1,
                        1 + Math.round((wanted - span(teeth, 1).size()) / basePitch)));
    }

    /** Over this many teeth, or spaces of an internal gear. */
    public static Gauged span(Teeth teeth, int spanned) {
        double atBase =
                teeth.internal() ? 2 * teeth.halfSpaceAngle(0) : teeth.pitchAngle() - 2 * teeth.halfSpaceAngle(0);
        double span = teeth.normalPerTurn() * (atBase + (spanned - 1) * teeth.pitchAngle());
        return new Gauged(span, teeth.radiusAt(span * Math.cos(teeth.baseHelixAngle()) / 2));
    }

    /** The radius of a ball's centre when it rests in a space; empty if the ball finds no involute to rest on. */
    public static OptionalDouble ballCentreRadius(Teeth teeth, double ballDiameter) {
        double involute = teeth.outwards() * (ballDiameter / (2 * teeth.normalPerTurn()) - teeth.halfSpaceAngle(0));
        return involute > 0
                ? OptionalDouble.of(teeth.baseRadius() / Math.cos(Involute.angleOf(involute)))
                : OptionalDouble.empty();
    }

    /** Over two balls in one transverse plane, or between them in an internal gear. */
    public static Gauged overBalls(Teeth teeth, double ballDiameter, double centreRadius) {
        double chord = 2 * centreRadius * (teeth.count() % 2 == 0 ? 1 : Math.cos(teeth.pitchAngle() / 4));
        double contactRoll =
                teeth.rollAt(centreRadius) - teeth.outwards() * ballDiameter / 2 * Math.cos(teeth.baseHelixAngle());
        return new Gauged(chord + teeth.outwards() * ballDiameter, teeth.radiusAt(Math.max(0, contactRoll)));
    }
}
