package org.gearwright.geometry.internal.mesh;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;

/**
 * A closed polygon in the xy plane. The first point is not repeated at the end.
 *
 * @param name a word of letters, such as "teeth", for the layer that it goes on
 */
public record Outline(String name, List<Vec3> points) {
    public Outline {
        if (!name.matches("[A-Za-z]+") || points.size() < 3) {
            throw new IllegalArgumentException("An outline needs a plain name and three points: " + name);
        }
        points = List.copyOf(points);
    }

    /** A circle about the origin whose chords stay within the tolerance. */
    public static Outline circle(String name, double radius, double tolerance) {
        int count = Math.max(12, Chords.forArc(radius, 2 * Math.PI, tolerance));
        return new Outline(
                name,
                IntStream.range(0, count)
                        .mapToObj(i -> new Vec3(radius, 0, 0).turnedAboutZ(2 * Math.PI * i / count))
                        .toList());
    }

    public Outline moved(UnaryOperator<Vec3> motion) {
        return new Outline(name, points.stream().map(motion).toList());
    }
}
