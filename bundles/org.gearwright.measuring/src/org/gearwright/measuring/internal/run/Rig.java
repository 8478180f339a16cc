package org.gearwright.measuring.internal.run;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Sensor;

/**
 * A machine with its sensors, and the limits that they are held to.
 *
 * @param staleSeconds the age at which a sensor's value no longer counts
 */
public record Rig(MeasuringMachine machine, List<Sensor> sensors, double leastBar, double staleSeconds)
        implements AutoCloseable {
    /** The latest value of each gauge that has one. */
    public Map<Gauge, Double> climate() {
        Map<Gauge, Double> climate = new EnumMap<>(Gauge.class);
        sensors.forEach(sensor -> sensor.gauges()
                .forEach(gauge -> sensor.latest(gauge).ifPresent(sample -> climate.put(gauge, sample.value()))));
        return climate;
    }

    @Override
    public void close() {
        try {
            machine.close();
        } finally {
            sensors.forEach(Sensor::close);
        }
    }
}
