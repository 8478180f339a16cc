package org.gearwright.report.internal.shading;

import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.drawing.Xy;

/**
 * A parallel view. Pixels count right and down; nearness grows towards the eye, in pixels too.
 *
 * @param centre is drawn at the origin
 */
public record Projection(Vec3 centre, Vec3 right, Vec3 up, double pixelsPerMm, Xy origin) {
    public Vec3 towardsEye() {
        return right.cross(up);
    }

    public Xy placeOf(Vec3 point) {
        return origin.moved(
                point.minus(centre).dot(right) * pixelsPerMm,
                -point.minus(centre).dot(up) * pixelsPerMm);
    }

    double nearnessOf(Vec3 point) {
        return point.minus(centre).dot(towardsEye()) * pixelsPerMm;
    }

    Vec3 pointAt(Xy place, double nearness) {
        return centre.plus(right.times(place.x() - origin.x())
                .minus(up.times(place.y() - origin.y()))
                .plus(towardsEye().times(nearness))
                .times(1 / pixelsPerMm));
    }

    /** The same view in finer pixels, which count from this corner. */
    Projection magnified(Xy corner, double times) {
        return new Projection(
                centre,
                right,
                up,
                pixelsPerMm * times,
                new Xy((origin.x() - corner.x()) * times, (origin.y() - corner.y()) * times));
    }
}
