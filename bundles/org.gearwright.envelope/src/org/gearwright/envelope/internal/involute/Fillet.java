package org.gearwright.envelope.internal.involute;

/** The curve that a tool's rounded corner generates between the root circle and the flank. */
interface Fillet {
    /** From 0 on the root circle to 1 where the corner meets the tool's flank. */
    Polar at(double fraction);

    /** The corner's radius, which is less than asked for where the tool's tip is too narrow. */
    double cornerRadius();

    /** The fraction at which the fillet meets the involute: under 1 if it cuts into it. */
    double end();
}
