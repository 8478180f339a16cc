package org.gearwright.cam.internal.mill;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;

/**
 * How a cam is to be milled, in millimetres and minutes, with a clockwise spindle.
 *
 * @param stock left on by the last pass; negative cuts into the profile
 * @param stepDown the deepest cut of one pass; infinite for the whole depth at once
 * @param roughing empty where the part is roughed out already
 * @param tool its number; 0 for the one in the spindle
 */
public record CamCut(
        double cutterDiameter,
        double stock,
        double stepDown,
        Optional<Roughing> roughing,
        boolean climb,
        boolean arcs,
        double feed,
        double rpm,
        int tool) {
    public static final double USUAL_FEED = 300;
    public static final double USUAL_RPM = 3000;

    /** Rapids run this far above the part. */
    static final double CLEARANCE_MM = 5;

    private static final int MOST_PASSES = 2000;

    /**
     * Passes that clear the way for the last one.
     *
     * @param blankDiameter of the round bar that a disc is cut from; a barrel's groove is opened from solid
     * @param allowance left for the last pass
     */
    public record Roughing(double blankDiameter, double stepOver, double allowance) {
        public static final double USUAL_STEP_PER_DIAMETER = 0.4;
        public static final double USUAL_ALLOWANCE_MM = 0.2;
    }

    public CamCut {
        require("cutter's diameter", cutterDiameter, 0.01, 1000);
        require("stock", stock, -cutterDiameter / 2, 100);
        require("step down", Math.min(stepDown, 1000), 0.001, 1000);
        require("feed", feed, 0.1, 100_000);
        require("spindle speed", rpm, 1, 200_000);
        require("tool number", tool, 0, 99_999);
        roughing.ifPresent(rough -> {
            require("step over", rough.stepOver, 0.001, cutterDiameter);
            require("finishing allowance", rough.allowance, 0, 100);
            require("blank's diameter", rough.blankDiameter, 0, 20_000);
        });
    }

    public double cutterRadius() {
        return cutterDiameter / 2;
    }

    /** The depth of each level, in even steps. */
    double[] depths(double whole) {
        int count = passes(whole, stepDown);
        return IntStream.rangeClosed(1, count)
                .mapToDouble(i -> whole * i / count)
                .toArray();
    }

    static int passes(double distance, double step) {
        double count = Math.max(1, Math.ceil(distance / step - 1e-9));
        if (count > MOST_PASSES) {
            throw new InputException(
                    "a step of " + Decimals.exact(step) + " mm would take more than " + MOST_PASSES + " passes");
        }
        return (int) count;
    }

    private static void require(String what, double value, double least, double most) {
        if (value < least || value > most) {
            throw new InputException("the " + what + " is " + Decimals.exact(value) + "; it must be from "
                    + Decimals.exact(least) + " to " + Decimals.exact(most));
        }
    }
}
