package org.gearwright.devices.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * One of the 720 positions of an indexing head, in degrees. At A 0 the stylus points down; at A 90, B 0 it points along
 * −Y. B turns it counter-clockwise seen from above.
 */
public record HeadAngles(double a, double b) {
    public static final double STEP_DEGREES = 7.5;
    public static final HeadAngles DOWN = new HeadAngles(0, 0);

    public HeadAngles {
        if (!(a >= 0 && a <= 105 && Math.abs(b) <= 180 && a % STEP_DEGREES == 0 && b % STEP_DEGREES == 0)) {
            throw new InputException("the head cannot index to A" + a + " B" + b
                    + "; A goes from 0 to 105° and B from -180 to 180°, in steps of 7.5°");
        }
        // One name for each position: no negative zero, and no −180.
        a += 0.0;
        b = b == -180 ? 180 : b + 0.0;
    }

    /** Reads "90 -7.5". */
    public static HeadAngles parse(String text) {
        double[] angles = Arrays.stream(text.strip().split("[\\s:;]+"))
                .mapToDouble(word -> Decimals.parseTyped(word).orElse(Double.NaN))
                .toArray();
        if (angles.length != 2 || Double.isNaN(angles[0] + angles[1])) {
            throw new InputException("the head's angles " + Texts.quoted(text) + " must be A and B, like 90:-7.5");
        }
        return new HeadAngles(angles[0], angles[1]);
    }

    public static List<HeadAngles> all() {
        return IntStream.range(0, 15 * 48)
                .mapToObj(i -> new HeadAngles(i / 48 * STEP_DEGREES, (i % 48 - 23) * STEP_DEGREES))
                .toList();
    }

    /** Takes the probe's own frame, in which the stylus points along −z, to the machine's. */
    public Pose pose() {
        return Pose.of(Vec3.ZERO, new Vec3(-Math.toRadians(a), 0, Math.toRadians(b)));
    }

    /** From the head towards the ball. */
    public Vec3 direction() {
        double tilt = Math.toRadians(a);
        return new Vec3(0, -Math.sin(tilt), -Math.cos(tilt)).turnedAboutZ(Math.toRadians(b));
    }

    @Override
    public String toString() {
        return "A" + Decimals.exact(a) + " B" + Decimals.exact(b);
    }
}
