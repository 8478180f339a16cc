package org.gearwright.contact.internal;

import java.util.ArrayList;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import java.util.List;
import java.util.Optional;
import org.gearwright.geometry.internal.Vec3;

/**
 * Gaps along the normal over the wheel's flank, in millimetres.
 *
 * @param places sections from toe to heel, each from root to tip
 * @param gaps in the same order; NaN where the pinion's flank never faces the place. Never changed
 */
public record GapMap(Grid<AxialPoint> places, double[] gaps) {
    /** The places with a gap under this, and those between them and their neighbours where it is just reached. */
    public List<AxialPoint> under(double limit) {
        List<AxialPoint> found = new ArrayList<>();
        int points = places.shape().points();
        for (int i = 0; i < gaps.length; i++) {
            if (gaps[i] < limit) {
                found.add(places.get(i));
                for (int next : new int[] {i - points, i + points, i % points == 0 ? i : i - 1, (i + 1) % points == 0 ? i : i + 1}) {
                    if (next >= 0 && next < gaps.length && gaps[next] >= limit) {
                        found.add(places.get(i).towards(places.get(next), (limit - gaps[i]) / (gaps[next] - gaps[i])));
                    }
                }
            }
        }
        return found;
    }

    /** The middle of the gaps under the limit, each weighed by how far it is under; empty if there are none. */
    public Optional<AxialPoint> centreUnder(double limit) {
        Vec3 sum = Vec3.ZERO;
        double weight = 0;
        for (int i = 0; i < gaps.length; i++) {
            if (gaps[i] < limit) {
                sum = sum.plus(places.get(i).point().times(limit - gaps[i]));
                weight += limit - gaps[i];
            }
        }
        return weight > 0 ? Optional.of(AxialPoint.of(sum.times(1 / weight))) : Optional.empty();
    }
}
