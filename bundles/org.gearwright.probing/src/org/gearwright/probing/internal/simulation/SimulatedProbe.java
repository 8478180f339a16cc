package org.gearwright.probing.internal.simulation;

import org.gearwright.probing.internal.Direction;
import org.gearwright.probing.internal.Stylus;

/**
 * An invented probe whose least, mean and greatest pre-travel at 80 to 150 mm/min are near those of Li and others'
 * Table 2. It has a fixed part, the signal's delay, two lobes with lows at 60° and 240°, the three sharp lobes of a
 * kinematic seat, and a part that grows with latitude. None of the trained models can express it exactly.
 *
 * @param noiseMm the standard deviation of one touch
 */
public record SimulatedProbe(Stylus stylus, double noiseMm) {
    private static final double FIXED_MM = 0.015;
    private static final double SPAN_MM = 0.0296;
    private static final double AT_SPEED = 80;
    private static final double AT_LENGTH_MM = 30;
    private static final double MS_PER_MINUTE = 60_000;

    /** Without noise, in millimetres. The speed is that along the normal. */
    public double preTravel(Direction direction, double speed) {
        double fromLow = direction.longitude() - Math.PI / 3;
        double cos = Math.cos(direction.latitude());
        double seat = 1 / Math.cos(Math.IEEEremainder(fromLow, 2 * Math.PI / 3)) - 1;
        double shape = cos * cos * (0.48 * (1 - Math.cos(2 * fromLow)) + 0.2 * seat * cos)
                + 0.45 * Math.pow(Math.abs(Math.sin(direction.latitude())), 2.5);
        double bending = FIXED_MM + SPAN_MM * Math.pow(speed / AT_SPEED, 1.25) * shape;
        return bending * stylus.length() / AT_LENGTH_MM + speed * stylus.delayMs() / MS_PER_MINUTE;
    }
}
