package org.gearwright.devices.phc10.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.DriverProfile;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.IndexingHead;
import org.gearwright.devices.serial.internal.SerialLine;

/**
 * A PH10 head, through the controller's basic command set. Renishaw does not publish the letters, so all are in the
 * profile, and a move counts only once the controller's own status shows the angles asked for.
 */
public final class Phc10Head implements IndexingHead {
    /** Every command and reply here is unconfirmed. */
    public static final String PROFILE = """
            baud = 9600
            stopBits = 2
            setA = A
            setB = B
            move = U
            status = S
            valid = V
            refusals = I C E X
            faultFlags = O F D
            timeoutSeconds = 10
            """;

    private static final Pattern STATUS = Pattern.compile("([A-Z]*?)A(\\d{1,3}\\.\\d)B([+-]?\\d{1,3}\\.\\d)$");
    private static final int XON = 0x11;
    private static final int XOFF = 0x13;
    private static final int LONGEST_REPLY = 80;

    private final DriverProfile profile;
    private final List<String> faultFlags;
    private final List<String> refusals;
    private final long patienceNanos;
    private final SerialLine line;
    private boolean busy;
    private HeadAngles angles;

    /** Opens the port and asks where the head stands. Nothing moves. */
    public Phc10Head(String port, DriverProfile profile) {
        this.profile = profile;
        // A flag that no status can hold would let an obstructed head pass.
        faultFlags = profile.words("faultFlags", "[A-Z]", "single capitals between spaces, like O F D");
        refusals = profile.words("refusals", "[^,;]+", "replies between spaces, like I C E X");
        patienceNanos = (long) (1e9 * profile.number("timeoutSeconds", 0.1, 120));
        line = SerialLine.open(port, profile.whole("baud", 300, 19200), profile.whole("stopBits", 1, 2));
        try {
            angles = statusAfter(profile.text("status"));
        } catch (RuntimeException failure) {
            line.close();
            throw failure;
        }
    }

    @Override
    public HeadAngles angles() {
        return angles;
    }

    @Override
    public void index(HeadAngles target) {
        Predicate<String> valid = profile.text("valid")::equals;
        ask(profile.text("setA") + Decimals.fixed(target.a(), 1), valid);
        ask(profile.text("setB") + Decimals.fixed(target.b(), 1), valid);
        angles = statusAfter(profile.text("move"));
        if (!angles.equals(target)) {
            throw refused("stands at " + angles + " and not at " + target);
        }
    }

    private HeadAngles statusAfter(String command) {
        String reply = ask(command, STATUS.asPredicate());
        MatchResult status = STATUS.matcher(reply).results().findFirst().orElseThrow();
        if (faultFlags.stream().anyMatch(status.group(1)::contains)) {
            throw refused("is obstructed, overloaded or not seated: its status is " + Texts.quoted(reply));
        }
        try {
            return HeadAngles.parse(status.group(2) + " " + status.group(3));
        } catch (InputException impossible) {
            throw refused("reports angles that it cannot have: " + Texts.quoted(reply));
        }
    }

    /** Lines that are neither the answer nor a refusal are noise. */
    private String ask(String command, Predicate<String> isAnswer) {
        long deadline = System.nanoTime() + patienceNanos;
        while (busy) {
            receive(command, deadline);
        }
        line.discardInput();
        line.write(command + "\r");
        StringBuilder pending = new StringBuilder();
        while (true) {
            for (char next : receive(command, deadline).toCharArray()) {
                if (next != '\r') {
                    pending.append(next).delete(0, Math.max(0, pending.length() - LONGEST_REPLY));
                    continue;
                }
                String reply = pending.toString().strip();
                pending.setLength(0);
                if (isAnswer.test(reply)) {
                    return reply;
                }
                if (refusals.contains(reply)) {
                    throw refused("answers " + Texts.quoted(reply) + " to " + Texts.quoted(command));
                }
            }
        }
    }

    /** The eighth bit is parity, and XOFF and XON say whether the controller listens. */
    private String receive(String command, long deadline) {
        if (System.nanoTime() - deadline > 0) {
            throw new DeviceFault(
                    DeviceFault.Cause.LINK_LOST,
                    "the head on " + line.name() + " does not answer " + Texts.quoted(command)
                            + "; check the cable, the baud rate and the profile");
        }
        StringBuilder text = new StringBuilder();
        for (byte raw : line.read()) {
            int next = raw & 0x7f;
            busy = next == XOFF || busy && next != XON;
            if (next == '\r' || next >= ' ' && next < 0x7f) {
                text.append((char) next);
            }
        }
        return text.toString();
    }

    private DeviceFault refused(String what) {
        return new DeviceFault(DeviceFault.Cause.REFUSED, "the head on " + line.name() + " " + what);
    }

    @Override
    public void close() {
        line.close();
    }
}
