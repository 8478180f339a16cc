package org.gearwright.probing.internal.program;

import java.util.List;
import org.gearwright.geometry.internal.Vec3;

/**
 * A finished program.
 *
 * @param touches at most; centring may need fewer
 * @param route the ball centre's path through the touches that matter, for a picture
 * @param leastClearance of ball and stem from what they must not touch, in millimetres
 */
public record ProbingProgram(String text, int touches, List<Vec3> route, double leastClearance) {}
