package org.gearwright.devices.lutron.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.DriverProfile;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.devices.internal.Sensor;
import org.gearwright.devices.serial.internal.SerialLine;

/** A meter that streams frames at 9600 baud. A frame in an unknown unit or without a number is no value, so its gauge goes stale. */
public final class LutronMeter implements Sensor {
    /** The pressure meter's unit codes. Those of bar and kg/cm² are unconfirmed. */
    public static final String PRESSURE_PROFILE = """
            bar = 22
            psi = 23
            inHg = 25
            mmHg = 78
            mbar = 86
            Pa = 87
            kPa = 88
            torr = 90
            kgcm2 =
            """;

    private static final int BAUD = 9600;
    private static final Map<String, Double> BAR_PER_UNIT = Map.of(
            "bar",
            1.0,
            "psi",
            0.0689475729,
            "inHg",
            0.0338638864,
            "mmHg",
            0.00133322387,
            "mbar",
            1e-3,
            "Pa",
            1e-5,
            "kPa",
            1e-2,
            "torr",
            0.00133322368,
            "kgcm2",
            0.980665);

    private final SerialLine line;
    private final List<Gauge> gauges;
    private final Map<String, DoubleUnaryOperator> units;
    private final Map<Gauge, Sensor.Sample> samples = new ConcurrentHashMap<>();
    private volatile Optional<String> failure = Optional.empty();
    private volatile boolean closed;

    private LutronMeter(String port, List<Gauge> gauges, Map<String, DoubleUnaryOperator> units) {
        this.gauges = gauges;
        this.units = units;
        line = SerialLine.open(port, BAUD, 1);
        Thread listener = new Thread(this::listen, "Lutron on " + port);
        listener.setDaemon(true);
        listener.start();
    }

    /** A TM-946 in its four-channel mode. In its difference mode it sends no channel 4, so the part's gauge goes stale. */
    public static LutronMeter thermometer(String port) {
        return new LutronMeter(
                port,
                Gauge.TEMPERATURES,
                Map.of("01", celsius -> celsius, "02", fahrenheit -> (fahrenheit - 32) / 1.8));
    }

    /** A PS-9302. */
    public static LutronMeter pressureMeter(String port, DriverProfile profile) {
        Map<String, DoubleUnaryOperator> units = new HashMap<>();
        BAR_PER_UNIT.forEach((unit, bar) -> {
            for (String code : profile.has(unit)
                    ? profile.words(
                            unit, "[0-9A-Z]{2}", "the two digits or capitals of the meter's frame, like 03 or B2")
                    : List.<String>of()) {
                if (units.put(code, value -> value * bar) != null) {
                    throw new InputException("the profile gives the code " + code + " to two units");
                }
            }
        });
        return new LutronMeter(port, List.of(Gauge.AIR), units);
    }

    private void listen() {
        LutronFrames frames = new LutronFrames();
        try {
            while (!closed) {
                frames.accept(line.read()).forEach(this::take);
            }
        } catch (DeviceFault lost) {
            failure = Optional.of(String.valueOf(lost.getMessage()));
        }
    }

    private void take(LutronFrames.Frame frame) {
        if (frame.channel() <= gauges.size() && units.containsKey(frame.unit())) {
            frame.value()
                    .ifPresent(value -> samples.put(
                            gauges.get(frame.channel() - 1),
                            new Sensor.Sample(units.get(frame.unit()).applyAsDouble(value), System.nanoTime())));
        }
    }

    @Override
    public List<Gauge> gauges() {
        return gauges;
    }

    @Override
    public Optional<Sensor.Sample> latest(Gauge gauge) {
        return Optional.ofNullable(samples.get(gauge));
    }

    @Override
    public Optional<String> failure() {
        return failure;
    }

    @Override
    public void close() {
        closed = true;
        line.close();
    }
}
