package org.gearwright.report.internal.shading;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/**
 * A mesh made ready for drawing. Faces that meet at under 30° are shaded as one surface; a sharper meeting is an edge.
 *
 * @param places x, y and z of each vertex, from the centre, since floats are too coarse far from the origin
 * @param normals x, y and z for each corner of each triangle
 * @param edges pairs of vertices
 */
public record Facets(Vec3 centre, double radius, float[] places, int[] corners, float[] normals, int[] edges) {
    private static final double SMOOTH_COSINE = Math.cos(Math.toRadians(30));

    /** A fan to the middle of a face is flat, and comparing each of its triangles with all the others takes too long. */
    private static final int MOST_SMOOTHED = 64;

    static Facets of(TriangleMesh mesh) {
        double[] middle = IntStream.range(0, 3)
                .mapToDouble(axis -> {
                    DoubleSummaryStatistics range = mesh.vertices().stream()
                            .mapToDouble(vertex -> vertex.component(axis))
                            .summaryStatistics();
                    return (range.getMin() + range.getMax()) / 2;
                })
                .toArray();
        Vec3 centre = new Vec3(middle[0], middle[1], middle[2]);
        float[] places = new float[3 * mesh.vertices().size()];
        IntStream.range(0, mesh.vertices().size())
                .forEach(i -> put(places, i, mesh.vertices().get(i).minus(centre)));
        Neighbours neighbours = new Neighbours(mesh);
        float[] normals = new float[3 * mesh.corners().length];
        IntStream.Builder edges = IntStream.builder();
        for (int corner = 0; corner < mesh.corners().length; corner++) {
            put(normals, corner, neighbours.normalAt(corner));
            if (neighbours.startsEdge(corner)) {
                edges.add(mesh.corners()[corner]).add(mesh.corners()[next(corner)]);
            }
        }
        return new Facets(
                centre,
                mesh.vertices().stream().mapToDouble(centre::distanceTo).max().orElse(0),
                places,
                mesh.corners(),
                normals,
                edges.build().toArray());
    }

    private static void put(float[] triples, int index, Vec3 vector) {
        for (int axis = 0; axis < 3; axis++) {
            triples[3 * index + axis] = (float) vector.component(axis);
        }
    }

    private static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    /** The corners that meet at each vertex. */
    private static final class Neighbours {
        private final int[] corners;
        private final int[] first;
        private final int[] atVertex;
        private final Vec3[] faces;

        /** Weights by angle keep the normal from leaning towards the more finely divided side. */
        private final double[] angles;

        Neighbours(TriangleMesh mesh) {
            corners = mesh.corners();
            first = new int[mesh.vertices().size() + 1];
            Arrays.stream(corners).forEach(vertex -> first[vertex + 1]++);
            Arrays.parallelPrefix(first, Integer::sum);
            int[] free = first.clone();
            atVertex = new int[corners.length];
            angles = new double[corners.length];
            faces = new Vec3[mesh.triangleCount()];
            for (int corner = 0; corner < corners.length; corner++) {
                atVertex[free[corners[corner]]++] = corner;
                Vec3 here = mesh.vertices().get(corners[corner]);
                Vec3 out = mesh.vertices().get(corners[next(corner)]).minus(here);
                Vec3 back = mesh.vertices().get(corners[next(next(corner))]).minus(here);
                Vec3 area = out.cross(back);
                angles[corner] = Math.atan2(area.length(), out.dot(back));
                faces[corner / 3] = area.length() > 1e-9 * out.length() * back.length() ? area.unit() : Vec3.ZERO;
            }
        }

        Vec3 normalAt(int corner) {
            int vertex = corners[corner];
            Vec3 sum = Vec3.ZERO;
            for (int i = first[vertex]; i < first[vertex + 1] && !isHub(vertex); i++) {
                Vec3 other = faces[atVertex[i] / 3];
                sum = other.dot(faces[corner / 3]) > SMOOTH_COSINE ? sum.plus(other.times(angles[atVertex[i]])) : sum;
            }
            return sum.length() > 0 ? sum.unit() : faces[corner / 3];
        }

        private boolean isHub(int vertex) {
            return first[vertex + 1] - first[vertex] > MOST_SMOOTHED;
        }

        /** Whether the side from this corner to the next is a border, or a crease that the triangle beyond does not report. */
        boolean startsEdge(int corner) {
            int from = corners[corner];
            int to = corners[next(corner)];
            int searched = isHub(to) ? from : to;
            for (int i = first[searched]; i < first[searched + 1]; i++) {
                int back = searched == to ? atVertex[i] : next(next(atVertex[i]));
                if (corners[back] == to && corners[next(back)] == from) {
                    Vec3 one = faces[corner / 3];
                    Vec3 other = faces[back / 3];
                    return from < to && one.length() * other.length() > 0 && one.dot(other) <= SMOOTH_COSINE;
                }
            }
            return true;
        }
    }
}
