package org.gearwright.devices.internal;

import java.util.List;
import java.util.Optional;

/** A meter that reports by itself. Any thread may ask, and never waits. */
public interface Sensor extends AutoCloseable {
    /** A value, and the {@link System#nanoTime} at which it came. */
    record Sample(double value, long nanos) {}

    List<Gauge> gauges();

    /** Empty until a first good value has come. */
    Optional<Sample> latest(Gauge gauge);

    /** Why no more values will come, once the link is lost. */
    Optional<String> failure();

    @Override
    void close();
}
