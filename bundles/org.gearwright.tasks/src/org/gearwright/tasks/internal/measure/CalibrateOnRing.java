package org.gearwright.tasks.internal.measure;

import java.util.List;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.PointCloud;
import org.gearwright.metrology.internal.RingCalibration;
import org.gearwright.report.internal.Report;

/** Finds the table's axis and the probe's effective radius from touches on a ring. */
public final class CalibrateOnRing {
    private CalibrateOnRing() {}

    public static RingCalibration run(PointCloud ballCentres, double ringDiameterMm, boolean inside) {
        if (ringDiameterMm <= 0) {
            throw new InputException(
                    "the ring's diameter is " + Decimals.exact(ringDiameterMm) + "; it must be above 0 mm");
        }
        try {
            return RingCalibration.of(ballCentres.points(), ringDiameterMm / 2, inside);
        } catch (InputException fault) {
            throw fault.at(ballCentres.file().path().toString());
        }
    }

    /** The part's origin in the probe's readings, given the true height of the ball's centre at the touches. */
    public static Vec3 origin(RingCalibration calibration, OptionalDouble trueHeightMm) {
        Vec3 centre = calibration.centre();
        return new Vec3(centre.x(), centre.y(), centre.z() - trueHeightMm.orElse(centre.z()));
    }

    public static Report report(RingCalibration calibration, Vec3 origin) {
        OptionalDouble uncertainty = calibration.radiusUncertaintyMm();
        String radius = Decimals.fixed(calibration.probeRadius(), 5);
        return new Report(
                "Probe calibration on a ring",
                List.of(
                        new Report.Tabular(
                                List.of(),
                                List.of(
                                        List.of("Effective ball radius, mm", radius),
                                        List.of(
                                                "Its uncertainty (1σ), µm",
                                                uncertainty.isPresent()
                                                        ? Decimals.fixed(1000 * uncertainty.getAsDouble(), 2)
                                                        : "needs four touches"),
                                        List.of(
                                                "Spread about the circle, µm",
                                                Decimals.fixed(1000 * calibration.rangeMm(), 2)))),
                        new Report.Paragraph("Read measurements with " + Choice.PROBE_RADIUS.named(radius) + " "
                                + Choice.POINT_ORIGIN.named(Decimals.fixed(origin.x(), 5) + ","
                                        + Decimals.fixed(origin.y(), 5) + "," + Decimals.fixed(origin.z(), 5)))));
    }
}
