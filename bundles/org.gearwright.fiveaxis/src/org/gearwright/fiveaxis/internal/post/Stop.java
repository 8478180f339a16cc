package org.gearwright.fiveaxis.internal.post;

import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.geometry.internal.Vec3;

/**
 * A station's final, rounded axis values, and what the error model says of them.
 *
 * @param words X, Y and Z as the program states them, in millimetres
 * @param linear where X, Y and Z then go; the same unless the controller is in tool-tip mode
 * @param exactTipErrorMm before X, Y and Z were rounded, to first order
 * @param uncompensatedTipErrorMm at the nominal axis values
 */
record Stop(
        Station station,
        Vec3 words,
        Vec3 linear,
        Stance stance,
        double tipErrorMm,
        double exactTipErrorMm,
        double axisError,
        double uncompensatedTipErrorMm,
        double uncompensatedAxisError) {}
