package org.gearwright.contact.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * Gaps along the normal over the wheel's flank, in millimetres.
 *
 * @param points on the flank of the space on +x: sections from toe to heel, each from root to tip
 * @param gaps in the same order; NaN where the pinion's flank never faces the place. Never changed
 */
public record GapMap(Grid<SurfacePoint> points, double[] gaps) {
    /** At shares of the map, towards the heel and towards the tip; NaN next to a place that has no gap. */
    public double at(double along, double up) {
        GridShape shape = points.shape();
        return shape.between(along * (shape.sections() - 1), up * (shape.points() - 1), i -> gaps[i]);
    }

    /** The share towards the tip of a place that lies this share towards the heel. */
    public double shareUp(double along, AxialPoint place) {
        GridShape shape = points.shape();
        double section = Math.max(0, Math.min(1, along)) * (shape.sections() - 1);
        IntFunction<AxialPoint> inRow = row -> new AxialPoint(
                shape.between(section, row, i -> place(i).radius()), shape.between(section, row, i -> place(i).z()));
        Vec3 root = inRow.apply(0).point();
        Vec3 line = inRow.apply(shape.points() - 1).point().minus(root);
        return place.point().minus(root).dot(line) / line.dot(line);
    }

    public AxialPoint place(int position) {
        return AxialPoint.of(points.get(position).position());
    }

    /** The places with a gap under this, and those between them and their neighbours where it is just reached. */
    public List<AxialPoint> under(double limit) {
        List<AxialPoint> found = new ArrayList<>();
        int rows = points.shape().points();
        for (int i = 0; i < gaps.length; i++) {
            if (gaps[i] < limit) {
                found.add(place(i));
                for (int next :
                        new int[] {i - rows, i + rows, i % rows == 0 ? i : i - 1, (i + 1) % rows == 0 ? i : i + 1}) {
                    if (next >= 0 && next < gaps.length && gaps[next] >= limit) {
                        found.add(place(i).towards(place(next), (limit - gaps[i]) / (gaps[next] - gaps[i])));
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
                sum = sum.plus(place(i).point().times(limit - gaps[i]));
                weight += limit - gaps[i];
            }
        }
        return weight > 0 ? Optional.of(AxialPoint.of(sum.times(1 / weight))) : Optional.empty();
    }
}
