package org.gearwright.contact.internal;

import java.util.List;
import java.util.Set;
import org.gearwright.envelope.internal.AxialPoint;

/**
 * Where one pair of teeth would touch if there were no others.
 *
 * @param roll the pinion's turn from the pair's own position, in the direction in which it drives
 * @param lead how far the wheel is then pushed beyond its ideal angle, plus a constant of the analysis; −∞ if the teeth do not meet
 * @param onWheel for contact along a line, its middle
 * @param line its two ends on the wheel; empty for contact in a point
 */
public record Touch(
        double roll, double lead, AxialPoint onPinion, AxialPoint onWheel, List<AxialPoint> line, Set<Edge> edges) {
    public boolean exists() {
        return lead > Double.NEGATIVE_INFINITY;
    }
}
