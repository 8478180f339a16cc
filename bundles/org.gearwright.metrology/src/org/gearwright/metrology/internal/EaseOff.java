package org.gearwright.metrology.internal;

import java.util.stream.IntStream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.Flank;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.SurfacePoint;

/** The gap between two surfaces, one of which is fitted to points that need not stand over the other's. */
public final class EaseOff {
    private EaseOff() {}

    /** The flank's points whose normals pass through the reference points. Throws where the flank's own points do not reach. */
    public static Grid<FlankPoint> feet(Grid<SurfacePoint> reference, Flank flank) {
        Grid<FlankPoint> near = FlankGrids.locate(flank, reference.map(point -> AxialPoint.of(point.position())));
        return Grid.generate(reference.shape(), i -> {
            FlankPoint foot = flank.footOf(reference.get(i).position(), near.get(i));
            if (!flank.isCut(foot)) {
                throw new ConvergenceException("the points stop short of the reference at "
                        + AxialPoint.of(reference.get(i).position()));
            }
            return foot;
        });
    }

    /** Positive where the flank has more metal than the reference. */
    public static Topography between(Grid<SurfacePoint> reference, Grid<FlankPoint> feet) {
        return Topography.ofMillimetres(
                reference.shape(),
                IntStream.range(0, reference.shape().size())
                        .mapToDouble(i ->
                                -feet.get(i).surface().heightOf(reference.get(i).position()))
                        .toArray());
    }
}
