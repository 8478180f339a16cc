package org.gearwright.nc.internal.cl;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;

/**
 * What the user says about a CL file that the file itself does not.
 *
 * @param unit for a file with no UNITS record
 * @param arcsClockwise whether arcs run clockwise about their stated axis; told from the CAM system if empty
 * @param ignored records and their words, in capitals, that the user knows to be harmless
 * @param numberTools give each new cutter the next tool number, where the file loads none
 * @param rotablAboutOrigin points after ROTABL are in a frame that is turned about the part's origin
 * @param spindleRpm until the file sets a speed; negative is anticlockwise
 * @param feedMmPerMinute until the file sets a feed
 * @param setup the one set-up to read, counted from 1; the whole file if empty
 */
public record ClOptions(
        Optional<LengthUnit> unit,
        Optional<Boolean> arcsClockwise,
        Set<String> ignored,
        boolean numberTools,
        boolean rotablAboutOrigin,
        OptionalDouble spindleRpm,
        OptionalDouble feedMmPerMinute,
        OptionalInt setup,
        double splineToleranceMm) {
    public static final double USUAL_SPLINE_TOLERANCE_MM = 0.002;
    public static final ClOptions NONE = of(Optional.empty(), Optional.empty());

    static final double LARGEST_RPM = 200_000;
    private static final double LARGEST_FEED = 1e6;

    public ClOptions {
        if (!(Math.abs(spindleRpm.orElse(1)) >= 1 && Math.abs(spindleRpm.orElse(1)) <= LARGEST_RPM)) {
            throw new InputException("the spindle speed must be from 1 to 200000, and negative for anticlockwise");
        }
        if (!(feedMmPerMinute.orElse(1) > 0 && feedMmPerMinute.orElse(1) <= LARGEST_FEED)) {
            throw new InputException("the feed must be above 0, and at most 1000000 mm/min");
        }
        if (setup.orElse(1) < 1) {
            throw new InputException("set-ups are counted from 1");
        }
    }

    public static ClOptions of(Optional<LengthUnit> unit, Optional<Boolean> arcsClockwise) {
        return new ClOptions(
                unit,
                arcsClockwise,
                Set.of(),
                false,
                false,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalInt.empty(),
                USUAL_SPLINE_TOLERANCE_MM);
    }

    public ClOptions withSplineTolerance(double millimetres) {
        return new ClOptions(
                unit,
                arcsClockwise,
                ignored,
                numberTools,
                rotablAboutOrigin,
                spindleRpm,
                feedMmPerMinute,
                setup,
                millimetres);
    }
}
