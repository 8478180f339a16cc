package org.gearwright.measuring.internal.result;

import java.util.function.ToIntFunction;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.metrology.internal.Topography;

/** A flank's topography, with the part turned so that the grid's middle point is zero. */
public record FlankMap(int tooth, String flank, Topography topography) {
    /** The extra metal at the grid's tip less that at its root, by the best plane, in µm. */
    public double profileSlopeUm() {
        return slope(GridIndex::point, topography.shape().points());
    }

    /** The same from toe to heel. */
    public double lengthSlopeUm() {
        return slope(GridIndex::section, topography.shape().sections());
    }

    private double slope(ToIntFunction<GridIndex> along, int count) {
        double moment = 0;
        double spread = 0;
        for (GridIndex index : topography.shape().indices()) {
            double share = (along.applyAsInt(index) - 1) / (count - 1.0) - 0.5;
            moment += share * topography.um(index);
            spread += share * share;
        }
        return moment / spread;
    }
}
