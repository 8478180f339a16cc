package org.gearwright.probing.internal.program;

import java.util.List;
import org.gearwright.geometry.internal.Vec3;

/**
 * A finished program.
 *
 * @param touches at most; centring may need fewer
 * @param route the ball centre's path through the touches that matter, for a picture; it breaks where the ball is lifted
 * @param leastClearance of ball and stem from what they must not touch, in millimetres
 * @param approach of the touches that matter, which a narrow space shortens
 */
public record ProbingProgram(
        String text, int touches, List<List<Vec3>> route, double leastClearance, double approach) {}
