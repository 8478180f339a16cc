package org.gearwright.probing.internal;

/**
 * A touch-trigger probe with its stylus along the machine's z axis, in millimetres.
 *
 * @param ballRadius the true radius, not the effective one
 * @param length from the ball's centre to the probe's body
 */
public record Stylus(double ballRadius, double stemRadius, double length, double delayMs) {}
