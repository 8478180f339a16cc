package org.gearwright.devices.ipp.internal;

import java.util.Locale;
import java.util.Map;
import org.gearwright.devices.internal.DeviceFault;

/** The protocol's error numbers. */
final class IppErrors {
    static final int PROTOCOL = 8;
    static final int UNSUPPORTED = 501;
    static final int ARGUMENTS = 502;
    static final int NOT_CLEARED = 514;
    static final int NO_SURFACE = 1006;

    private static final Map<DeviceFault.Cause, Integer> NUMBERS = Map.of(
            DeviceFault.Cause.STOPPED, 500,
            DeviceFault.Cause.UNEXPECTED_TOUCH, 1001,
            DeviceFault.Cause.NO_SURFACE, NO_SURFACE,
            DeviceFault.Cause.LOW_PRESSURE, 1009,
            DeviceFault.Cause.LIMIT, 2500,
            DeviceFault.Cause.OVER_DEFLECTION, 2504);

    private IppErrors() {}

    static int numberOf(DeviceFault.Cause cause) {
        return NUMBERS.getOrDefault(cause, UNSUPPORTED);
    }

    static DeviceFault faultOf(Term.Call error) {
        int number = (int) error.number(1);
        return new DeviceFault(
                NUMBERS.keySet().stream()
                        .filter(cause -> numberOf(cause) == number)
                        .findAny()
                        .orElse(DeviceFault.Cause.REFUSED),
                "the machine reports error " + number + " in " + error.text(2) + ": " + error.text(3));
    }

    /** The number has four digits, which {@link Term.Num} would not keep. */
    static String reply(String tag, int number, String where, String text) {
        return tag + " ! Error(3, " + String.format(Locale.ROOT, "%04d", number) + ", " + new Term.Str(where) + ", "
                + new Term.Str(text) + ")";
    }
}
