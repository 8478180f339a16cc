package org.gearwright.probing.internal;

import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.face.FaceBody;
import org.gearwright.envelope.internal.face.FaceMachine;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/** The points at which a face gear is probed: the same grid on both flanks of a space, as designed. */
public record FaceTargets(FaceBody body, Grid<AxialPoint> places) {
    public FaceTargets {
        if (places.values().stream().anyMatch(place -> place.z() >= body.teeth().tipZ())) {
            throw new InputException(
                    "the grid reaches above the teeth, where there is nothing to touch; set grid.topAboveTip to 0");
        }
    }

    public Grid<SurfacePoint> nominal(FlankSide side) {
        int sign = FaceMachine.signOf(side);
        return places.map(place -> body.teeth().flank(place.radius(), place.z()))
                .map(point -> new SurfacePoint(onSide(point.position(), sign), onSide(point.normal(), sign)));
    }

    /** The vector itself for 1, and its mirror image in y for −1. */
    public static Vec3 onSide(Vec3 vector, double sign) {
        return new Vec3(vector.x(), sign * vector.y(), vector.z());
    }
}
