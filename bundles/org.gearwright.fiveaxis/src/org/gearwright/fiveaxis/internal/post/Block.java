package org.gearwright.fiveaxis.internal.post;

import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.geometry.internal.Vec3;

/**
 * One move of the program. It repeats the stop's axis values, so that writing it need not fetch the stop from the
 * cache of the core that made it.
 *
 * @param x with y and z, as the program states them, in millimetres
 * @param first with second, the rotary axes, in radians
 * @param feed of the tip, in mm/min; 0 for a rapid
 * @param minutes how long it should take; 0 for a rapid or an approach
 * @param leastMinutes how long it must take for no axis to pass its top speed
 * @param reorients whether the path turns the tool, and not only the compensation
 * @param centre an arc's centre in the program's coordinates; null for a straight move
 * @param strayMm the tip's largest distance from the path on the way
 */
record Block(
        int line,
        Stop stop,
        double x,
        double y,
        double z,
        double first,
        double second,
        double feed,
        double minutes,
        double leastMinutes,
        boolean reorients,
        @Nullable Vec3 centre,
        boolean clockwise,
        double strayMm) {
    static Block approaching(Step.Approach approach, Stop to) {
        return new Block(approach.line(), to, approach.feed(), 0, 0, false, null, false, 0);
    }

    static Block along(
            Step.Stroke stroke,
            Stop to,
            double minutes,
            double leastMinutes,
            @Nullable Vec3 centre,
            boolean clockwise,
            double strayMm) {
        boolean reorients = stroke.from().angles().distanceTo(stroke.to().angles()) > 0;
        return new Block(
                stroke.line(), to, stroke.feed(), minutes, leastMinutes, reorients, centre, clockwise, strayMm);
    }

    /** Down and back. */
    static Block tapping(Step.Tap tap, Stop bottom) {
        double minutes = 2 * tap.from().tip().distanceTo(tap.bottom()) / tap.feed();
        return new Block(tap.line(), bottom, tap.feed(), minutes, 0, false, null, false, 0);
    }

    private Block(
            int line,
            Stop to,
            double feed,
            double minutes,
            double leastMinutes,
            boolean reorients,
            @Nullable Vec3 centre,
            boolean clockwise,
            double strayMm) {
        this(
                line,
                to,
                to.words().x(),
                to.words().y(),
                to.words().z(),
                to.stance().angles().first(),
                to.stance().angles().second(),
                feed,
                minutes,
                leastMinutes,
                reorients,
                centre,
                clockwise,
                strayMm);
    }

    double[] axes() {
        return new double[] {x, y, z, first, second};
    }
}
