package org.gearwright.devices.lutron.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;

/**
 * Finds Lutron's 16-byte frames in a stream: STX, '4', channel, two letters of unit, sign, decimals, eight digits, CR.
 * Every STX starts afresh, so noise costs only the frame that it hits. The frame has no checksum: a digit that turns into
 * another digit cannot be noticed.
 */
public final class LutronFrames {
    private static final char START = 0x02;
    private static final int BODY_LENGTH = 15;
    private static final Pattern BODY =
            Pattern.compile("4([1-9A-C])([0-9A-Z]{2})([01])([0-3])(.{8})\r", Pattern.DOTALL);

    /** The value is empty where the meter shows no number, as when it is over range or has no probe. */
    public record Frame(int channel, String unit, OptionalDouble value) {}

    private final StringBuilder body = new StringBuilder();
    private boolean started;

    /** The frames that these bytes complete. */
    public List<Frame> accept(byte[] bytes) {
        List<Frame> frames = new ArrayList<>();
        for (byte next : bytes) {
            if (next == START) {
                body.setLength(0);
                started = true;
            } else if (started && body.append((char) (next & 0xff)).length() == BODY_LENGTH) {
                started = false;
                Matcher fields = BODY.matcher(body);
                if (fields.matches()) {
                    frames.add(new Frame(Integer.parseInt(fields.group(1), 16), fields.group(2), valueOf(fields)));
                }
            }
        }
        return frames;
    }

    private static OptionalDouble valueOf(Matcher fields) {
        return fields.group(5).matches("[0-9]+")
                ? Decimals.parse((fields.group(3).equals("1") ? "-" : "") + fields.group(5) + "e-" + fields.group(4))
                : OptionalDouble.empty();
    }
}
