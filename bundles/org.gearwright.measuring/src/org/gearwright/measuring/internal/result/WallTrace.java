package org.gearwright.measuring.internal.result;

import java.util.Comparator;
import java.util.List;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.geometry.internal.ClosedWall;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.metrology.internal.Datasets;

/**
 * One closed wall as it was measured, in the part's frame and in the order of its angle.
 *
 * @param angles the wall's own, in radians; handed out as a copy
 * @param deviationsUm along the normal, where positive is extra metal; handed out as a copy
 * @param surface the points that the ball touched
 */
public record WallTrace(
        String wall, DoubleDataset angles, DoubleDataset deviationsUm, List<SurfacePoint> surface, double ballRadius) {
    /** A first point that falls just before zero stays the first. */
    private static final double EARLIEST_ANGLE = -5e-4;

    static WallTrace of(ClosedWall wall, List<Vec3> centres, double ballRadius) {
        record Touch(double angle, double extraMm, SurfacePoint point) {}
        List<Touch> touches = centres.stream()
                .map(centre -> {
                    ClosedWall.Foot foot = wall.footOf(centre, ballRadius);
                    double extra = foot.point().heightOf(centre) - ballRadius;
                    double turns = Math.floor((foot.angle() - EARLIEST_ANGLE) / (2 * Math.PI));
                    return new Touch(
                            foot.angle() - 2 * Math.PI * turns,
                            extra,
                            foot.point().offset(extra));
                })
                .sorted(Comparator.comparingDouble(Touch::angle))
                .toList();
        return new WallTrace(
                wall.name(),
                Datasets.of(touches.size(), i -> touches.get(i).angle),
                Datasets.of(touches.size(), i -> Readout.UM_PER_MM * touches.get(i).extraMm),
                touches.stream().map(Touch::point).toList(),
                ballRadius);
    }

    @Override
    public DoubleDataset angles() {
        return angles.clone();
    }

    @Override
    public DoubleDataset deviationsUm() {
        return deviationsUm.clone();
    }

    public DoubleDataset degrees() {
        return angles().imultiply(Math.toDegrees(1));
    }
}
