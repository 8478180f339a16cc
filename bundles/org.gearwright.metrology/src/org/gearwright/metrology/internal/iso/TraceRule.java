package org.gearwright.metrology.internal.iso;

import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Teeth;

/**
 * How one trace is evaluated.
 *
 * @param range to which the mean line is fitted
 * @param excess in which extra metal still counts towards total and form; it includes the range
 * @param length over which slope and crowning are stated
 * @param slopeSign 1 if metal that grows with position is a positive slope, else −1
 * @param cutOff of the Gaussian filter, in millimetres; zero for none
 */
public record TraceRule(Span range, Span excess, double length, int slopeSign, double cutOff) {
    private static final double DROPPED_SHARE = 0.05;
    private static final double LEAST_CUT_OFF_MM = 0.25;
    private static final double CUT_OFFS_PER_LENGTH = 30;

    /**
     * The defaults of ISO 1328-1:2013, from one source only. A profile slope is positive with more metal at the tip; a helix
     * slope with a larger helix angle, or towards right hand on a spur gear.
     */
    public static TraceRule standard(GearBody gear, TraceKind kind, FlankSide flank) {
        Teeth teeth = gear.teeth();
        double root = teeth.rollAt(gear.rootEndRadius());
        double tip = teeth.rollAt(gear.tipEndRadius());
        Span profile = Span.between(root, tip + DROPPED_SHARE * (root - tip));
        double profileCutOff = Math.max(profile.length() / CUT_OFFS_PER_LENGTH, LEAST_CUT_OFF_MM);
        if (kind == TraceKind.PROFILE) {
            return new TraceRule(
                    profile, Span.between(root, tip), Math.abs(tip - root), teeth.outwards(), profileCutOff);
        }
        double width = teeth.faceWidth();
        double end = width / 2 - Math.min(DROPPED_SHARE * width, teeth.normalModule());
        return new TraceRule(
                new Span(-end, end),
                new Span(-width / 2, width / 2),
                width,
                teeth.facing(flank) * (teeth.helixAngle() < 0 ? -1 : 1),
                Math.max(width / CUT_OFFS_PER_LENGTH, profileCutOff));
    }

    /** Nothing outside the new range counts. A profile's slope is then stated over that range, a helix's still over the face. */
    public TraceRule within(Span other, TraceKind kind) {
        return new TraceRule(other, other, kind == TraceKind.PROFILE ? other.length() : length, slopeSign, cutOff);
    }

    public TraceRule withCutOff(double other) {
        return new TraceRule(range, excess, length, slopeSign, other);
    }
}
