package org.gearwright.probing.internal;

/**
 * How a program moves the probe, in millimetres and millimetres a minute.
 *
 * @param approach how far from the surface a touch starts
 * @param overtravel how far beyond the expected surface it gives up
 * @param clearance kept from everything that is not to be touched
 * @param traverse the speed between touches
 */
public record ProbeMotion(double speed, double approach, double overtravel, double clearance, double traverse) {
    /** Nearly any machine reaches this, in mm/s². */
    private static final double ACCELERATION = 100;

    /** It covers the error of the set-up, and the probe is at speed half-way, so that pre-travel is as it was calibrated. */
    public double shortestApproach() {
        return Math.max(overtravel + clearance, Math.pow(speed / 60, 2) / ACCELERATION);
    }
}
