package org.gearwright.fiveaxis.internal.post;

import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.geometry.internal.Vec3;

/**
 * One move of the program.
 *
 * @param feed of the tip, in mm/min; 0 for a rapid
 * @param minutes how long it should take; 0 for a rapid or an approach
 * @param centre an arc's centre in the program's coordinates; null for a straight move
 * @param strayMm the tip's largest distance from the path on the way
 */
record Block(
        int line,
        Stop stop,
        double feed,
        double minutes,
        @Nullable Vec3 centre,
        boolean clockwise,
        double strayMm) {}
