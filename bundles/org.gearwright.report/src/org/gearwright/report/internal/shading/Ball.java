package org.gearwright.report.internal.shading;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/** A sphere that holds something. It is centred on the box round its contents, so it is not quite the smallest. */
public record Ball(Vec3 centre, double radius) {
    public static Ball round(List<Vec3> points) {
        return holding(points.stream().map(point -> new Ball(point, 0)).toList());
    }

    public static Ball holding(List<Ball> balls) {
        double[] middle = IntStream.range(0, 3)
                .mapToDouble(axis -> (reach(balls, axis, 1) - reach(balls, axis, -1)) / 2)
                .toArray();
        Vec3 centre = new Vec3(middle[0], middle[1], middle[2]);
        return new Ball(
                centre,
                balls.stream()
                        .mapToDouble(ball -> centre.distanceTo(ball.centre) + ball.radius)
                        .reduce(1e-6, Math::max));
    }

    private static double reach(List<Ball> balls, int axis, int sign) {
        return balls.stream()
                .mapToDouble(ball -> sign * ball.centre.component(axis) + ball.radius)
                .max()
                .orElse(0);
    }

    public Ball placed(Pose pose) {
        return new Ball(pose.point(centre), radius);
    }

    public Ball grown(double factor) {
        return new Ball(centre, radius * factor);
    }

    public boolean holds(Vec3 point) {
        return centre.distanceTo(point) <= radius * (1 + 1e-6);
    }
}
