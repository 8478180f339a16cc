package org.gearwright.probing.internal.pretravel;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;

/** The least and the greatest of each condition that a calibration met. */
public record CalibratedRange(double[] lowest, double[] highest) {
    static final int INPUTS = 8;
    /** Where {@link #inputs} puts the speed, and after it the normal's x, y and z. */
    static final int SPEED = 2;

    private static final int LATITUDE = 5;
    private static final double LATITUDE_SLACK_DEGREES = 1;
    /** Result files carry four decimals. */
    private static final double SLACK = 1e-4;

    public CalibratedRange {
        if (lowest.length != Conditions.NAMES.size() || highest.length != Conditions.NAMES.size()) {
            throw new InputException("its range must have " + Conditions.NAMES.size() + " numbers each way");
        }
    }

    static CalibratedRange of(List<Sample> samples) {
        List<DoubleSummaryStatistics> each = IntStream.range(0, Conditions.NAMES.size())
                .mapToObj(k -> samples.stream()
                        .mapToDouble(sample -> sample.conditions().ranged()[k])
                        .summaryStatistics())
                .toList();
        return new CalibratedRange(
                each.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray(),
                each.stream().mapToDouble(DoubleSummaryStatistics::getMax).toArray());
    }

    public double lowestSpeed() {
        return lowest[0];
    }

    public double highestSpeed() {
        return highest[0];
    }

    /** One warning for each condition that leaves the range. */
    public List<String> warningsFor(List<Conditions> used) {
        List<String> warnings = new ArrayList<>();
        IntStream.range(0, lowest.length).forEach(k -> {
            double slack = k == LATITUDE ? LATITUDE_SLACK_DEGREES : SLACK;
            String unit = Conditions.UNITS.get(k);
            used.stream()
                    .mapToDouble(conditions -> conditions.ranged()[k])
                    .filter(value -> value < lowest[k] - slack || value > highest[k] + slack)
                    .findFirst()
                    .ifPresent(value -> warnings.add("the " + Conditions.NAMES.get(k) + " of " + Decimals.upTo(value, 4)
                            + unit + " is outside the calibrated range, " + Decimals.upTo(lowest[k], 4) + " to "
                            + Decimals.upTo(highest[k], 4) + unit + ", so the pre-travel is a guess; calibrate again"));
        });
        return warnings;
    }

    /**
     * What a model is given, each from −1 to 1; a condition that never varied is zero. Longitude and latitude enter as
     * the normal's components, so that there is no seam at 360° or at the pole.
     */
    double[] inputs(Conditions conditions) {
        double[] raw = conditions.ranged();
        IntToDoubleFunction scaled =
                k -> highest[k] > lowest[k] ? 2 * (raw[k] - lowest[k]) / (highest[k] - lowest[k]) - 1 : 0;
        Vec3 normal = conditions.direction().unit();
        return new double[] {
            scaled.applyAsDouble(1),
            scaled.applyAsDouble(2),
            scaled.applyAsDouble(0),
            normal.x(),
            normal.y(),
            2 * normal.z() - 1,
            scaled.applyAsDouble(3),
            scaled.applyAsDouble(4)
        };
    }
}
