package org.gearwright.tests.cylindrical;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gearwright.cam.internal.Extreme;
import org.gearwright.envelope.internal.hobbing.HobMesh;
import org.gearwright.envelope.internal.hobbing.Hobbing;
import org.gearwright.geometry.internal.Vec3;

/**
 * Hobbing by brute force, without an equation of meshing. The thread is what no position of the rack removes, and the
 * gear what no position of the thread does. The operating cylinders and the depth come from the product.
 */
record SweptHob(Hobbing hobbing, double a, double b, double c) {
    private static final int SCANNED = 12;

    /** How near the thread ever comes to a point beside space 0, in mm; negative if it cuts the point away. */
    double clearance(Vec3 point, int side) {
        double module = hobbing.gear().teeth().normalModule();
        double reach = Math.min(0.9, 8 * module / hobbing.mesh().gearRadius());
        return least(
                feed -> least(table -> fromThread(point, side, feed, table - point.azimuth()), -reach, reach),
                point.z() - 6 * module,
                point.z() + 6 * module);
    }

    private double fromThread(Vec3 point, int side, double feed, double table) {
        HobMesh mesh = hobbing.mesh();
        Vec3 turned = point.turnedAboutZ(table);
        double x = mesh.centreDistance() - a * feed * feed - turned.x();
        double sin = Math.sin(mesh.crossingAngle());
        double cos = Math.cos(mesh.crossingAngle());
        double y = (turned.z() - feed) * sin - turned.y() * cos;
        double z = turned.y() * sin + (turned.z() - feed) * cos - c * feed;
        // How far the rack has moved along its normal, by the gear's turn, the feed and the shift.
        double advance = table * mesh.gearRadius() * Math.cos(mesh.gearHelix())
                - feed * (c * Math.sin(mesh.hobHelix()) - Math.sin(mesh.gearHelix()));
        double rolled = advance / Math.cos(mesh.hobHelix());
        Vec3 inHob = new Vec3(x, y, z);
        double beyondTip = inHob.radius()
                - (mesh.centreDistance()
                        - hobbing.gear().rootEndRadius()
                        + 0.25 * hobbing.gear().teeth().normalModule());
        double middle = inHob.azimuth();
        return Math.max(
                beyondTip,
                -refined(
                        turn -> -fromRack(inHob.turnedAboutZ(-turn), side, rolled + mesh.hobRadius() * turn),
                        middle - 0.4,
                        middle + 0.4));
    }

    private double fromRack(Vec3 point, int side, double rolled) {
        HobMesh mesh = hobbing.mesh();
        double sin = Math.sin(mesh.hobHelix());
        double cos = Math.cos(mesh.hobHelix());
        double across = (point.y() + rolled) * cos - point.z() * sin;
        double along = (point.y() + rolled) * sin + point.z() * cos - side * mesh.threadThickness() / 2 * sin / cos;
        return (side * across - (mesh.threadThickness() + b * along * along) / 2) * Math.cos(mesh.pressureAngle())
                + (point.x() - mesh.hobRadius()) * Math.sin(mesh.pressureAngle());
    }

    private static double least(DoubleUnaryOperator function, double from, double to) {
        double step = (to - from) / SCANNED;
        double[] values = IntStream.rangeClosed(0, SCANNED)
                .mapToDouble(i -> function.applyAsDouble(from + i * step))
                .toArray();
        int best = IntStream.rangeClosed(0, SCANNED)
                .boxed()
                .min(Comparator.comparingDouble(i -> values[i]))
                .orElseThrow();
        return refined(function, from + (best - 1) * step, from + (best + 1) * step);
    }

    private static double refined(DoubleUnaryOperator function, double from, double to) {
        return Extreme.narrowed(function, from, to, new Extreme(Double.POSITIVE_INFINITY, from))
                .value();
    }
}
