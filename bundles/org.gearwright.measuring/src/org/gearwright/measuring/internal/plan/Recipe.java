package org.gearwright.measuring.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;

/**
 * What a plan is to measure.
 *
 * @param findsAxis whether the arbor is probed, so that results are about the part's axis and not the table's
 * @param tracedTeeth how many teeth of an involute gear get profile and helix traces
 * @param griddedTeeth how many teeth get a topography
 * @param stylus chosen by the planner if empty
 * @param head for the teeth; chosen by the planner if empty
 */
public record Recipe(
        boolean findsAxis,
        boolean pitch,
        int tracedTeeth,
        int profilePoints,
        int helixPoints,
        int griddedTeeth,
        Grid<AxialPoint> grid,
        Optional<Stylus> stylus,
        Optional<HeadAngles> head) {
    /** Evenly round the gear, from tooth 1. */
    static List<Integer> spread(int wanted, int count) {
        int teeth = Math.min(wanted, count);
        return IntStream.range(0, teeth)
                .mapToObj(i -> 1 + (int) Math.round((double) i * count / teeth))
                .toList();
    }
}
