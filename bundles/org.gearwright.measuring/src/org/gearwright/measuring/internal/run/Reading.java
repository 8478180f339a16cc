package org.gearwright.measuring.internal.run;

import java.time.Instant;
import java.util.Map;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.devices.internal.Position;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.Expansion;

/**
 * One point as the machine gave it.
 *
 * @param touched false for a seeking move that met nothing; the position is then its end
 * @param climate the gauges that had a value then
 */
public record Reading(Position position, boolean touched, Instant time, Map<Gauge, Double> climate) {
    /** In the table's frame, referred to 20 °C. */
    public Vec3 at20(Expansion expansion) {
        return position.onTable().times(expansion.factor(climate));
    }
}
