package org.gearwright.measuring.internal.part;

import java.util.Arrays;
import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Vec3;

/** A box on the table, in the table's frame, that the probe must avoid. */
public record Clamp(Vec3 corner, Vec3 opposite) {
    private static final double FARTHEST_MM = 1000;

    /** Reads "X1:X2 Y1:Y2 Z1:Z2", with semicolons between clamps; none for a blank text. */
    public static List<Clamp> parseAll(String text) {
        return Arrays.stream(text.split(";"))
                .filter(one -> !one.isBlank())
                .map(Clamp::parse)
                .toList();
    }

    private static Clamp parse(String text) {
        double[] ends = Arrays.stream(text.strip().split("[\\s:]+"))
                .mapToDouble(word -> Decimals.parseTyped(word).orElse(Double.NaN))
                .toArray();
        if (!text.strip().matches("(\\S+:\\S+\\s+){2}\\S+:\\S+")
                || ends.length != 6
                || !Arrays.stream(ends).allMatch(end -> Math.abs(end) <= FARTHEST_MM)) {
            throw new InputException("the clamp " + Texts.quoted(text.strip())
                    + " must be its X, Y and Z ranges in mm, like 90:120 -15:15 0:60");
        }
        return new Clamp(new Vec3(ends[0], ends[2], ends[4]), new Vec3(ends[1], ends[3], ends[5]));
    }
}
