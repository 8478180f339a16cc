package org.gearwright.envelope.internal.grid;

import java.util.HashMap;
import java.util.Map;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.Flank;
import org.gearwright.envelope.internal.FlankPoint;

/** Lays grids on a flank. */
public final class FlankGrids {
    private FlankGrids() {}

    /** Finds the middle point first and each other from its inner neighbour, so that all lie on one sheet. */
    public static Grid<FlankPoint> locate(Flank flank, Grid<AxialPoint> targets) {
        Map<Integer, FlankPoint> found = new HashMap<>();
        return Grid.generate(targets.shape(), position -> locate(flank, targets, position, found));
    }

    private static FlankPoint locate(
            Flank flank, Grid<AxialPoint> targets, int position, Map<Integer, FlankPoint> found) {
        FlankPoint point = found.get(position);
        if (point == null) {
            int points = targets.shape().points();
            int centre = targets.shape().centre();
            int alongProfile = Integer.signum(centre % points - position % points);
            int inner = position + (alongProfile != 0 ? alongProfile : points * Integer.signum(centre - position));
            point = inner == position
                    ? flank.locate(targets.get(position))
                    : flank.locate(targets.get(position), locate(flank, targets, inner, found));
            found.put(position, point);
        }
        return point;
    }
}
