package org.gearwright.measuring.internal.result;

import java.util.List;
import java.util.Optional;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.metrology.internal.Topography;

/**
 * A flank's topography, with the part turned so that the grid's middle point is zero.
 *
 * @param places where the ball touched
 * @param profileSlopeUm the extra metal at the grid's tip less that at its root, by the best plane
 * @param lengthSlopeUm the same from toe to heel
 * @param turn how far the flank stood counter-clockwise of its place, in radians
 */
public record FlankMap(
        int tooth,
        String flank,
        Grid<AxialPoint> places,
        Topography topography,
        double profileSlopeUm,
        double lengthSlopeUm,
        double turn) {
    /** The map of the same tooth's other flank. */
    public Optional<FlankMap> opposite(List<FlankMap> maps) {
        return maps.stream()
                .filter(other -> other.tooth == tooth && !other.flank.equals(flank))
                .findAny();
    }
}
