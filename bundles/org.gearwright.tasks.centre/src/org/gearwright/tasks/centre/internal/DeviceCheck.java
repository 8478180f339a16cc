package org.gearwright.tasks.centre.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Progress;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.report.internal.Report;

/** Connects to a centre's devices and says what they report. Nothing moves. */
public final class DeviceCheck {
    private static final long POLL_NANOS = 50_000_000;

    private DeviceCheck() {}

    public static Report of(CentreSetup centre, Progress progress) {
        try (Rig rig = Drivers.open(centre)) {
            List<Gauge> gauges = rig.sensors().stream()
                    .flatMap(sensor -> sensor.gauges().stream())
                    .toList();
            long deadline = System.nanoTime() + (long) (1e9 * rig.staleSeconds());
            while (rig.climate().size() < gauges.size() && System.nanoTime() - deadline < 0) {
                progress.checkCancelled();
                LockSupport.parkNanos(POLL_NANOS);
            }
            Map<Gauge, Double> climate = rig.climate();
            List<List<String>> rows = new ArrayList<>(List.of(
                    List.of("ball", rig.machine().position().toString()),
                    List.of("tool", rig.machine().tool().toString())));
            gauges.forEach(gauge -> rows.add(List.of(
                    gauge.label(),
                    climate.containsKey(gauge)
                            ? Decimals.fixed(climate.get(gauge), 2) + (gauge == Gauge.AIR ? " bar" : " °C")
                            : "no value")));
            return new Report(
                    "Devices",
                    List.of(
                            new Report.Paragraph("Connected to " + rig.machine().description() + "."),
                            new Report.Tabular(List.of("Device", "Reports"), rows)));
        }
    }
}
