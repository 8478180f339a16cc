package org.gearwright.metrology.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.AxialCircle;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Linearisation;

/**
 * What ball centres probed round a ring on the rotary table say about the probe (NASA CR-4383, chapter 3).
 *
 * <p>The report sets y = 0 by two touches either side of it; a circle through three or more touches does the same
 * and finds the ball's effective radius too. The ring must run true with the table.
 *
 * @param centre the table's axis in the probe's readings, at the mean height of the touches
 * @param rangeMm the spread of the touches about the circle
 * @param radiusUncertaintyMm one standard deviation, without the ring's own; empty for only three touches
 */
public record RingCalibration(Vec3 centre, double probeRadius, double rangeMm, OptionalDouble radiusUncertaintyMm) {
    private static final double LARGEST_PROBE_RADIUS_MM = 15;
    private static final double LARGEST_RANGE_MM = 0.05;
    private static final double LARGEST_NOISE_GAIN = 5;

    public static RingCalibration of(List<Vec3> ballCentres, double ringRadius, boolean inside) {
        AxialCircle circle = AxialCircle.fit(ballCentres);
        if (circle.radiusNoiseGain() > LARGEST_NOISE_GAIN) {
            throw new InputException(
                    "the touches cover too short an arc to fix the radius; spread them over a third of the ring or more");
        }
        DoubleSummaryStatistics spread = Arrays.stream(circle.residuals()).summaryStatistics();
        double range = spread.getMax() - spread.getMin();
        if (range > LARGEST_RANGE_MM) {
            throw new InputException("the touches miss a circle by " + Decimals.fixed(range, 3)
                    + " mm; look for a false touch or dirt on the ring");
        }
        double probeRadius = (inside ? -1 : 1) * (circle.radius() - ringRadius);
        if (probeRadius <= 0 || probeRadius > LARGEST_PROBE_RADIUS_MM) {
            throw new InputException("the touches lie on a diameter of " + Decimals.fixed(2 * circle.radius(), 3)
                    + " mm, which gives a ball radius of " + Decimals.fixed(probeRadius, 3)
                    + " mm; check the ring's diameter, the unit, and whether the ring was probed inside or outside");
        }
        int redundancy = ballCentres.size() - 3;
        OptionalDouble uncertainty = redundancy == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(circle.radiusNoiseGain()
                        * Math.sqrt(Linearisation.sumOfSquares(circle.residuals()) / redundancy));
        return new RingCalibration(circle.centre(), probeRadius, range, uncertainty);
    }
}
