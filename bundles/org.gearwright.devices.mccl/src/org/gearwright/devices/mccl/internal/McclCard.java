package org.gearwright.devices.mccl.internal;

import com.sun.jna.Function;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.nio.file.Path;
import java.util.Map;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Texts;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.DriverProfile;
import org.gearwright.geometry.internal.Vec3;

/** One card with X, Y, Z and C on channels 0 to 3, and the probe on ADC channels 0 to 2. Axis values are mm and degrees. Thread-safe. */
public final class McclCard implements AutoCloseable {
    /** Lists are for X, Y, Z and C. Names without a value depend on the machine, and must be set. */
    public static final String PROFILE = """
            version =
            homing =
            stylus =
            cardType =
            countsPerUnit =
            homePosition =
            packing = 8
            interpolationMs = 2
            stopMs = 20
            unitsPerTurn = 10 10 10 10
            rpm = 3000 3000 3000 3000
            direction = 0 0 0 0
            commandMode = 0
            limitSwitchMode = 0
            encoderType = 0
            encoderRate = 4
            homeOrder = 2 1 0 3
            homeMode = 3 3 3 3
            homeDirection = 0 0 0 0
            homeSpeeds = 10 1
            adcMode = 1
            adcType = 0
            restVolts = 0 0 0
            """;

    static final int AXES = 4;
    private static final short CARD = 0;
    private static final int XYZU = 0xf;
    private static final int STOPPED = 1;
    private static final double NO_SOFT_LIMIT = 1e6;
    private static final double HOMING_RAMP_MS = 100;

    private final Mccl library;
    private final DriverProfile profile;
    private final double[] countsPerUnit;
    private final double[] homePosition;
    private final double stopMs;
    private final short group;
    private boolean mayBeHoming;

    /** Checks the version before any other call, as another edition has the same names with other arguments. Nothing moves. */
    public McclCard(Path file, DriverProfile profile, double topSpeed) {
        this.profile = profile;
        countsPerUnit = profile.numbers("countsPerUnit", AXES, 1, 1e6);
        homePosition = profile.numbers("homePosition", AXES, -1e4, 1e4);
        stopMs = profile.number("stopMs", 0, 1000);
        library = load(file);
        try {
            requireVersion();
            group = start(topSpeed);
        } catch (UnsatisfiedLinkError missing) {
            throw new DeviceFault(DeviceFault.Cause.REFUSED, file + " is not the MCCL library: " + firstLine(missing));
        }
    }

    private static Mccl load(Path file) {
        FunctionMapper names = (loaded, method) ->
                "MCC_" + Character.toUpperCase(method.getName().charAt(0))
                        + method.getName().substring(1);
        try {
            return Native.load(
                    file.toAbsolutePath().toString(),
                    Mccl.class,
                    Map.of(
                            Library.OPTION_FUNCTION_MAPPER,
                            names,
                            Library.OPTION_CALLING_CONVENTION,
                            Platform.isWindows() && !Platform.is64Bit()
                                    ? Function.ALT_CONVENTION
                                    : Function.C_CONVENTION));
        } catch (LinkageError failure) {
            throw new DeviceFault(
                    DeviceFault.Cause.LINK_LOST,
                    file + " cannot be loaded; a 32-bit library needs a 32-bit Java. " + firstLine(failure));
        }
    }

    private static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    private void requireVersion() {
        byte[] text = new byte[1024];
        library.getVersion(text);
        String version = Native.toString(text, "US-ASCII").strip();
        if (!profile.has("version") || !profile.text("version").equals(version)) {
            throw new DeviceFault(
                    DeviceFault.Cause.REFUSED,
                    "the MCCL library is version " + Texts.quoted(version)
                            + ", which the profile does not name; if it is the six-axis EPCIO edition, set version to that");
        }
    }

    private short start(double topSpeed) {
        check("SetSysMaxSpeed", library.setSysMaxSpeed(topSpeed));
        for (short axis = 0; axis < AXES; axis++) {
            configure(axis);
        }
        check("CloseAllGroups", library.closeAllGroups());
        short created = (short) check("CreateGroup", library.createGroup(0, 1, 2, 3, -1, -1, CARD));
        check(
                "InitSystem",
                library.initSystem(
                        profile.whole("interpolationMs", 1, 50),
                        struct().words(word("cardType"), 0, 0, 0).pointer(),
                        (short) 1));
        try {
            check("SetAbsolute", library.setAbsolute(created));
            check("SetADCConvMode", library.setADCConvMode(word("adcMode"), CARD));
            for (short channel = 0; channel < 3; channel++) {
                check("SetADCConvType", library.setADCConvType(word("adcType"), channel, CARD));
                check("EnableADCConvChannel", library.enableADCConvChannel(channel, CARD));
            }
            check("StartADCConv", library.startADCConv(CARD));
            for (short axis = 0; axis < AXES; axis++) {
                check("SetServoOn", library.setServoOn(axis, CARD));
            }
            return created;
        } catch (RuntimeException failure) {
            library.closeSystem();
            throw failure;
        }
    }

    private void configure(short axis) {
        double pitch = profile.numbers("unitsPerTurn", AXES, 1e-3, 360)[axis];
        double[] speeds = profile.numbers("homeSpeeds", 2, 0.01, 100);
        CStruct mechanism = struct().words(wordOf("direction", axis), wordOf("rpm", axis))
                .ints(Math.round(pitch * countsPerUnit[axis]))
                .doubles(pitch, 1, NO_SOFT_LIMIT, -NO_SOFT_LIMIT, 0, 0)
                .words(0, 100, word("commandMode"), 0, word("limitSwitchMode"), word("limitSwitchMode"));
        CStruct encoder = struct().words(word("encoderType"), 0, 0, 0, 0, word("encoderRate"), 0, 0);
        CStruct homing = struct().words(wordOf("homeMode", axis), wordOf("homeDirection", axis), 0, 0)
                .ints(0, 0)
                .doubles(HOMING_RAMP_MS, HOMING_RAMP_MS, speeds[0], speeds[1], 0);
        check("SetMacParam", library.setMacParam(mechanism.pointer(), axis, CARD));
        check("SetEncoderConfig", library.setEncoderConfig(encoder.pointer(), axis, CARD));
        check("SetHomeConfig", library.setHomeConfig(homing.pointer(), axis, CARD));
    }

    private CStruct struct() {
        return new CStruct(Integer.parseInt(profile.choice("packing", "1", "2", "4", "8")));
    }

    private short word(String name) {
        return (short) profile.whole(name, 0, 0xffff);
    }

    private double wordOf(String name, int axis) {
        return profile.wholes(name, AXES, 0, 0xffff)[axis];
    }

    synchronized void startHoming() {
        int unused = 0xff;
        int[] order = profile.wholes("homeOrder", AXES, 0, AXES - 1);
        mayBeHoming = true;
        check("Home", library.home(order[0], order[1], order[2], order[3], unused, unused, CARD));
    }

    synchronized boolean isHomed() {
        boolean homed = check("GetGoHomeStatus", library.getGoHomeStatus()) == 1;
        mayBeHoming &= !homed;
        return homed;
    }

    synchronized void startLine(double[] axes, double speed) {
        if (!(library.setFeedSpeed(speed, group) > 0)) {
            throw new DeviceFault(
                    DeviceFault.Cause.REFUSED,
                    "the motion card refuses a feed of " + Decimals.upTo(speed, 3) + " mm/s");
        }
        check(
                "Line",
                library.line(
                        axes[0] - homePosition[0],
                        axes[1] - homePosition[1],
                        axes[2] - homePosition[2],
                        axes[3] - homePosition[3],
                        0,
                        0,
                        group,
                        XYZU));
    }

    synchronized boolean isStopped() {
        return check("GetMotionStatus", library.getMotionStatus(group)) == STOPPED;
    }

    /** From the encoders. */
    synchronized double[] axes() {
        double[] axes = new double[AXES];
        int[] counts = new int[1];
        for (short axis = 0; axis < AXES; axis++) {
            check("GetENCValue", library.getENCValue(counts, axis, CARD));
            axes[axis] = homePosition[axis] + counts[0] / countsPerUnit[axis];
        }
        return axes;
    }

    synchronized Vec3 probeVolts() {
        float[][] volts = new float[3][1];
        for (short channel = 0; channel < 3; channel++) {
            check("GetADCInput", library.getADCInput(volts[channel], channel, CARD));
            // No limit on the deflection would ever trip on NaN.
            if (!Float.isFinite(volts[channel][0])) {
                throw new DeviceFault(
                        DeviceFault.Cause.REFUSED,
                        "the motion card gives no number for the probe's channel " + channel);
            }
        }
        return new Vec3(volts[0][0], volts[1][0], volts[2][0]);
    }

    /** Throws for the emergency stop, for an error of the card and, unless homing, for a limit switch. */
    synchronized void requireNoAlarm(boolean homing) {
        short[] status = new short[1];
        check("GetEmgcStopStatus", library.getEmgcStopStatus(status, CARD));
        if (status[0] != 0) {
            throw new DeviceFault(DeviceFault.Cause.STOPPED, "the emergency stop is pressed");
        }
        for (int end = 0; end < 6 && !homing; end++) {
            check(
                    "GetLimitSwitchStatus",
                    library.getLimitSwitchStatus(status, (short) (end % 2), (short) (end / 2), CARD));
            if (status[0] != 0) {
                throw new DeviceFault(
                        DeviceFault.Cause.LIMIT, "XYZ".charAt(end / 2) + " is on a limit switch; move it off by hand");
            }
        }
        int error = library.getErrorCode(group);
        if (error != 0) {
            throw new DeviceFault(
                    DeviceFault.Cause.REFUSED, "the motion card reports error 0x" + Integer.toHexString(error));
        }
    }

    /** The results are ignored: there is nothing more to try, and the fault that led here matters more. */
    synchronized void abort() {
        library.abortMotionEx(stopMs, group);
        // Homing is no motion of the group, and has a stop of its own.
        if (mayBeHoming) {
            library.abortGoHome();
        }
    }

    synchronized void clearError() {
        check("ClearError", library.clearError(group));
    }

    private static int check(String function, int status) {
        if (status < 0) {
            throw new DeviceFault(
                    status == -1 ? DeviceFault.Cause.LINK_LOST : DeviceFault.Cause.REFUSED,
                    "the motion card's MCC_" + function + " failed with status " + status);
        }
        return status;
    }

    @Override
    public synchronized void close() {
        abort();
        library.closeSystem();
    }
}
