package org.gearwright.geometry.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.geometry.internal.Vec3;

/**
 * Triangles over shared vertices.
 *
 * @param corners three vertex indices for each triangle, counter-clockwise seen from the air
 */
public record TriangleMesh(List<Vec3> vertices, int[] corners) {
    public int triangleCount() {
        return corners.length / 3;
    }

    public Vec3 corner(int triangle, int which) {
        return vertices.get(corners[3 * triangle + which]);
    }

    /** The motion must not be a reflection. */
    public TriangleMesh moved(UnaryOperator<Vec3> motion) {
        return new TriangleMesh(vertices.stream().map(motion).toList(), corners);
    }

    public TriangleMesh insideOut() {
        return new TriangleMesh(
                vertices,
                IntStream.range(0, corners.length)
                        .map(i -> corners[i - i % 3 + 2 - i % 3])
                        .toArray());
    }

    /** Both bodies in one mesh. */
    public TriangleMesh with(TriangleMesh other) {
        return new TriangleMesh(
                Stream.concat(vertices.stream(), other.vertices.stream()).toList(),
                IntStream.concat(
                                Arrays.stream(corners),
                                Arrays.stream(other.corners).map(i -> i + vertices.size()))
                        .toArray());
    }

    /** Of a closed mesh. */
    public double volume() {
        return IntStream.range(0, triangleCount())
                .mapToDouble(i -> corner(i, 0).dot(corner(i, 1).cross(corner(i, 2))) / 6)
                .sum();
    }

    /** A mesh being made. */
    public static final class Builder {
        private final List<Vec3> vertices = new ArrayList<>();
        private final IntStream.Builder corners = IntStream.builder();

        /** Returns the index of the first of them. */
        public int add(List<Vec3> points) {
            vertices.addAll(points);
            return vertices.size() - points.size();
        }

        public void triangle(int a, int b, int c) {
            corners.add(a).add(b).add(c);
        }

        /** Joins two closed rings of equally many vertices. Seen from the upper ring's side, the metal lies left of their direction. */
        public void wall(int lowerFirst, int upperFirst, int count) {
            for (int i = 0; i < count; i++) {
                int next = (i + 1) % count;
                triangle(lowerFirst + i, lowerFirst + next, upperFirst + next);
                triangle(lowerFirst + i, upperFirst + next, upperFirst + i);
            }
        }

        public TriangleMesh build() {
            return new TriangleMesh(List.copyOf(vertices), corners.build().toArray());
        }
    }
}
