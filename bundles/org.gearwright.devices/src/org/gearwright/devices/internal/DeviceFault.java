package org.gearwright.devices.internal;

import java.io.IOException;
import java.io.UncheckedIOException;

/** A device failed, or motion was halted. The message is the user's. */
public final class DeviceFault extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    /** Why. */
    public enum Cause {
        STOPPED,
        LIMIT,
        UNEXPECTED_TOUCH,
        OVER_DEFLECTION,
        NO_SURFACE,
        LOW_PRESSURE,
        STALE_SENSOR,
        LINK_LOST,
        /** The device does not take the request, or answers in a way that is not understood. */
        REFUSED
    }

    private final Cause why;

    public DeviceFault(Cause why, String message) {
        super(message, new IOException(message));
        this.why = why;
    }

    public static DeviceFault stopped() {
        return new DeviceFault(Cause.STOPPED, "the machine was stopped");
    }

    public Cause why() {
        return why;
    }
}
