package org.gearwright.measuring.internal.result;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.run.FeatureReadings;

/** What the readings of a run say of any part: how it sat, and in what climate. */
public interface Readout {
    double UM_PER_MM = 1000;

    ArborLoad mounted();

    Expansion expansion();

    Alignment alignment();

    List<FeatureReadings> features();

    /** From the table's axis to the part's origin, in µm, if the axis was measured. */
    default Optional<Vec3> eccentricityUm() {
        return of(Purpose.AXIS)
                .findAny()
                .map(found ->
                        level(alignment().motion().point(mounted().lift())).times(UM_PER_MM));
    }

    /** Which way the part's axis leans, in µm per 100 mm. */
    default Optional<Vec3> wobbleUm() {
        return of(Purpose.AXIS)
                .findAny()
                .map(found -> level(alignment().motion().z()).times(100 * UM_PER_MM));
    }

    /** Ball centres that belong to no evaluated feature, in the part's frame. */
    default List<Vec3> loosePoints() {
        return of(Purpose.POINTS)
                .flatMap(feature -> feature.centres(expansion()).stream())
                .map(mounted().partFromTable(alignment())::point)
                .toList();
    }

    /** Over all readings; only the gauges that had values. */
    default Map<Gauge, DoubleSummaryStatistics> climate() {
        Map<Gauge, DoubleSummaryStatistics> ranges = new EnumMap<>(Gauge.class);
        features().stream()
                .flatMap(feature -> feature.readings().stream())
                .forEach(reading -> reading.climate()
                        .forEach((gauge, value) -> ranges.computeIfAbsent(gauge, first -> new DoubleSummaryStatistics())
                                .accept(value)));
        return ranges;
    }

    default Stream<FeatureReadings> of(Purpose purpose) {
        return features().stream().filter(feature -> feature.label().purpose() == purpose);
    }

    private static Vec3 level(Vec3 vector) {
        return new Vec3(vector.x(), vector.y(), 0);
    }
}
