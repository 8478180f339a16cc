package org.gearwright.measuring.internal.run;

import java.util.List;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.plan.FeatureLabel;

/** What one feature of a plan gave, with a ball of this radius. */
public record FeatureReadings(FeatureLabel label, double ballRadius, List<Reading> readings) {
    public FeatureReadings {
        readings = List.copyOf(readings);
    }

    /** In the table's frame, referred to 20 °C. */
    public List<Vec3> centres(Expansion expansion) {
        return readings.stream()
                .filter(Reading::touched)
                .map(reading -> reading.at20(expansion))
                .toList();
    }

    /** The ball as large as it is beside the part when that is referred to 20 °C. */
    public double radiusAt20(Expansion expansion) {
        return ballRadius
                * readings.stream()
                        .mapToDouble(reading -> expansion.factor(reading.climate()))
                        .average()
                        .orElse(1);
    }
}
