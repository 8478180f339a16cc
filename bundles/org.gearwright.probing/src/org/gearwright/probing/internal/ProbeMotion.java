package org.gearwright.probing.internal;

/**
 * How a program moves the probe, in millimetres and millimetres a minute.
 *
 * @param approach how far from the surface a touch starts
 * @param overtravel how far beyond the expected surface it gives up
 * @param clearance kept from everything that is not to be touched
 * @param traverse the speed between touches
 */
public record ProbeMotion(double speed, double approach, double overtravel, double clearance, double traverse) {}
