package org.gearwright.measuring.internal.run;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.gearwright.base.internal.Decimals;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.devices.internal.Sensor;

/** Watches the sensors and the Stop button from a thread of its own, and halts the machine in mid-move when one of them says so. */
final class Supervisor implements AutoCloseable {
    private static final long POLL_NANOS = 10_000_000;

    private final Rig rig;
    private final BooleanSupplier stopWanted;
    private final long started = System.nanoTime();
    private volatile Optional<DeviceFault> fault = Optional.empty();
    private volatile boolean closed;

    /** Returns once every gauge has a good value. */
    Supervisor(Rig rig, BooleanSupplier stopWanted) {
        this.rig = rig;
        this.stopWanted = stopWanted;
        int gauges = rig.sensors().stream()
                .mapToInt(sensor -> sensor.gauges().size())
                .sum();
        while (rig.climate().size() < gauges) {
            require();
            LockSupport.parkNanos(POLL_NANOS);
        }
        require();
        Thread thread = new Thread(this::watch, "Measuring supervisor");
        thread.setDaemon(true);
        thread.start();
    }

    /** Why the machine was halted, if it was. */
    Optional<DeviceFault> fault() {
        return fault;
    }

    /** Throws unless the machine may move. */
    void require() {
        Optional<DeviceFault> found = fault.or(this::inspect);
        if (found.isPresent()) {
            fault = found;
            throw found.get();
        }
    }

    private void watch() {
        // It halts again and again, so that a reset on the driving thread cannot undo the halt.
        while (!closed) {
            Optional<DeviceFault> found = fault.or(this::inspect);
            synchronized (this) {
                if (found.isPresent() && !closed) {
                    fault = found;
                    rig.machine().halt();
                }
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private Optional<DeviceFault> inspect() {
        if (stopWanted.getAsBoolean()) {
            return Optional.of(DeviceFault.stopped());
        }
        for (Sensor sensor : rig.sensors()) {
            if (sensor.failure().isPresent()) {
                return Optional.of(new DeviceFault(
                        DeviceFault.Cause.LINK_LOST, sensor.failure().orElse("")));
            }
            for (Gauge gauge : sensor.gauges()) {
                Optional<Sensor.Sample> sample = sensor.latest(gauge);
                if (System.nanoTime() - sample.map(Sensor.Sample::nanos).orElse(started) > 1e9 * rig.staleSeconds()) {
                    return Optional.of(new DeviceFault(
                            DeviceFault.Cause.STALE_SENSOR,
                            "the " + gauge.label() + " sensor has given no value for "
                                    + Decimals.exact(rig.staleSeconds()) + " s"));
                }
                if (gauge == Gauge.AIR && sample.isPresent() && sample.get().value() < rig.leastBar()) {
                    return Optional.of(new DeviceFault(
                            DeviceFault.Cause.LOW_PRESSURE,
                            "the air pressure is " + Decimals.fixed(sample.get().value(), 2) + " bar, under the "
                                    + Decimals.exact(rig.leastBar()) + " bar needed"));
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public synchronized void close() {
        closed = true;
    }
}
