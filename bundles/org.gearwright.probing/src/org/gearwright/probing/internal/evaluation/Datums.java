package org.gearwright.probing.internal.evaluation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gearwright.geometry.internal.AxialCircle;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.fit.Element;
import org.gearwright.geometry.internal.fit.ElementFit;
import org.gearwright.geometry.internal.fit.Shape;

/**
 * Where a face gear really stands on the machine, from its top plane and its outer circle. They fix all but the turn
 * about its own axis; there, the machine's x is taken as the middle of the space.
 *
 * @param gearInWork carries the gear's frame into the work offset's
 * @param flatness of the top touches, peak to valley, in millimetres
 * @param roundness of the outer touches, likewise
 */
public record Datums(Pose gearInWork, double outerRadius, double flatness, double roundness) {
    /** The points are those of contact. */
    static Datums of(List<Vec3> top, List<Vec3> outer, double tipZ) {
        Element plane = ElementFit.of(Shape.PLANE, top);
        Vec3 z = plane.direction().times(Math.signum(plane.direction().z()));
        Vec3 y = z.cross(Pose.IDENTITY.x()).unit();
        Pose onPlane = new Pose(y.cross(z), y, z, plane.point());
        AxialCircle circle =
                AxialCircle.fit(outer.stream().map(onPlane.inverse()::point).toList());
        return new Datums(
                onPlane.times(
                        Pose.shift(new Vec3(circle.centre().x(), circle.centre().y(), -tipZ))),
                circle.radius(),
                spread(top.stream().mapToDouble(plane::deviationOf)),
                spread(Arrays.stream(circle.residuals())));
    }

    public double tilt() {
        return gearInWork.z().angleTo(Pose.IDENTITY.z());
    }

    private static double spread(DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
