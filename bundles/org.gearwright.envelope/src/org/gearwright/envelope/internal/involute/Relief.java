package org.gearwright.envelope.internal.involute;

/**
 * Metal taken off the involute on purpose, in millimetres along the normal. Negative amounts add metal, as in a mould.
 *
 * @param tip the amount at {@code tipRoll}, falling linearly with roll length to nothing at {@code startRoll}
 * @param crowning the amount at both faces, falling as a parabola to nothing at mid-face
 */
public record Relief(double tip, double startRoll, double tipRoll, double crowning) {
    public static final Relief NONE = new Relief(0, 0, 0, 0);

    double ofProfile(double roll) {
        return profileSlope(roll) * (roll - startRoll);
    }

    double profileSlope(double roll) {
        return tip == 0 || (roll - startRoll) * (tipRoll - startRoll) <= 0 ? 0 : tip / (tipRoll - startRoll);
    }
}
