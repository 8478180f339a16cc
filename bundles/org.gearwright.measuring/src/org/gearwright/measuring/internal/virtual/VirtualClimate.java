package org.gearwright.measuring.internal.virtual;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.devices.internal.Sensor;
import org.gearwright.measuring.internal.machine.Expansion;

/** Simulated meters that always have a fresh value. */
public final class VirtualClimate implements Sensor {
    private static final double USUAL_BAR = 6;

    private final Map<Gauge, Double> values = new ConcurrentHashMap<>();

    /** At 20 °C, with good air. */
    public VirtualClimate() {
        Gauge.TEMPERATURES.forEach(gauge -> values.put(gauge, Expansion.REFERENCE_CELSIUS));
        values.put(Gauge.AIR, USUAL_BAR);
    }

    public void set(Gauge gauge, double value) {
        values.put(gauge, value);
    }

    Map<Gauge, Double> values() {
        return values;
    }

    @Override
    public List<Gauge> gauges() {
        return List.of(Gauge.values());
    }

    @Override
    public Optional<Sensor.Sample> latest(Gauge gauge) {
        return Optional.of(new Sensor.Sample(values.getOrDefault(gauge, 0.0), System.nanoTime()));
    }

    @Override
    public Optional<String> failure() {
        return Optional.empty();
    }

    @Override
    public void close() {}
}
