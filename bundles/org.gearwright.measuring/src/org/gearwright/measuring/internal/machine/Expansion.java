package org.gearwright.measuring.internal.machine;

import java.util.Map;
import org.gearwright.devices.internal.Gauge;

/**
 * Even, linear expansion about the middle of the table's face, per kelvin. The part and its arbor have the part's
 * temperature, and all three scales that of the X axis. Gradients and the frame's own drift are not modelled.
 */
public record Expansion(double part, double scales) {
    public static final double REFERENCE_CELSIUS = 20;

    /** Turns a length that was read into the part's length at 20 °C. A temperature that is not known counts as 20 °C. */
    public double factor(Map<Gauge, Double> climate) {
        return (1 + scales * (climate.getOrDefault(Gauge.X_AXIS, REFERENCE_CELSIUS) - REFERENCE_CELSIUS))
                / (1 + part * (climate.getOrDefault(Gauge.PART, REFERENCE_CELSIUS) - REFERENCE_CELSIUS));
    }
}
