package org.gearwright.devices.internal;

import java.util.Arrays;
import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/**
 * A ball on a straight stem, in millimetres.
 *
 * @param length from the probe to the ball's centre
 */
public record Stylus(double ballDiameter, double length, double stemDiameter) {
    public Stylus {
        if (!(stemDiameter >= 0.05
                && stemDiameter < ballDiameter
                && ballDiameter <= 50
                && length > ballDiameter
                && length <= 300)) {
            throw new InputException(
                    "there is no stylus " + ballDiameter + "x" + length + "x" + stemDiameter
                            + "; the stem must be thinner than the ball, the ball at most 50 mm, and the length between the ball's size and 300 mm");
        }
    }

    /** Reads a {@link #name}. */
    public static Stylus parse(String text) {
        double[] sizes = Arrays.stream(text.strip().split("[xX×]", -1))
                .mapToDouble(word -> Decimals.parseTyped(word).orElse(Double.NaN))
                .toArray();
        if (sizes.length != 3 || Double.isNaN(sizes[0] + sizes[1] + sizes[2])) {
            throw new InputException(
                    "the stylus " + Texts.quoted(text) + " must be ball, length and stem in mm, like 3x50x2");
        }
        return new Stylus(sizes[0], sizes[1], sizes[2]);
    }

    /** Names between spaces or semicolons; at least one. */
    public static List<Stylus> parseAll(String text) {
        return Arrays.stream(text.strip().split("[\\s;]+")).map(Stylus::parse).toList();
    }

    public double radius() {
        return ballDiameter / 2;
    }

    /** The larger of each size. */
    public Stylus enclosing(Stylus other) {
        return new Stylus(
                Math.max(ballDiameter, other.ballDiameter),
                Math.max(length, other.length),
                Math.max(stemDiameter, other.stemDiameter));
    }

    /** Like "3x50x2": ball, length and stem. */
    public String name() {
        return Decimals.exact(ballDiameter) + "x" + Decimals.exact(length) + "x" + Decimals.exact(stemDiameter);
    }
}
