package org.gearwright.nc.internal.cl;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;

/** A tap's pitch, which CL files state only as a feed and a speed. A slip in either breaks the tap. */
final class ThreadPitch {
    private static final double[] METRIC_MM = {
        0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.75, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6
    };
    private static final double[] PER_INCH = {
        4, 4.5, 5, 6, 7, 8, 9, 10, 11, 11.5, 12, 13, 14, 16, 18, 19, 20, 22, 24, 26, 27, 28, 32, 36, 40, 44, 48, 56, 64,
        72, 80
    };
    private static final double NEAR = 0.002;

    private ThreadPitch() {}

    /** In millimetres. */
    static double of(double mmPerMinute, double rpm, ClContext context) {
        if (rpm == 0) {
            throw new InputException("tapping needs a spindle speed, and no SPINDL gives one");
        }
        double pitch = mmPerMinute / Math.abs(rpm);
        if (DoubleStream.concat(
                        Arrays.stream(METRIC_MM),
                        Arrays.stream(PER_INCH).map(count -> LengthUnit.INCH.millimetres() / count))
                .noneMatch(usual -> Math.abs(pitch / usual - 1) < NEAR)) {
            context.warn("feed and speed give the tap a pitch of " + Decimals.upTo(pitch, 4)
                    + " mm, which is no usual thread's; rigid tapping needs the exact pitch");
        }
        return pitch;
    }
}
