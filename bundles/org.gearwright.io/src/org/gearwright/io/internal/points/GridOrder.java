package org.gearwright.io.internal.points;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;

/** Finds the sections of a grid that is listed without their numbers, from where the list jumps back to start the next. */
final class GridOrder {
    private GridOrder() {}

    /** Empty unless there are several sections of the same length, which all run the same way. */
    static OptionalInt pointsPerSection(List<Vec3> points) {
        int length = IntStream.range(2, points.size())
                .filter(i -> step(points, i).dot(step(points, i - 1)) < 0)
                .findFirst()
                .orElse(points.size());
        boolean regular = length < points.size()
                && points.size() % length == 0
                && IntStream.range(length, points.size())
                        .allMatch(i -> i % length == 0
                                ? step(points, i).dot(step(points, i - 1)) < 0
                                : step(points, i).angleTo(step(points, i - length)) < Math.PI / 4);
        return regular ? OptionalInt.of(length) : OptionalInt.empty();
    }

    private static Vec3 step(List<Vec3> points, int to) {
        return points.get(to).minus(points.get(to - 1));
    }
}
