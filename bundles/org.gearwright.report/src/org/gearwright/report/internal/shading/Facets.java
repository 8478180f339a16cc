package org.gearwright.report.internal.shading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/**
 * A mesh made ready for drawing. Faces that meet at under 30° are shaded as one surface; a sharper meeting is an edge, whose
 * vertices are there once for each of their normals.
 *
 * @param places x, y and z of each vertex, from the ball's centre, since floats are too coarse far from the origin
 * @param normals x, y and z for each vertex
 * @param sources each vertex's index in the mesh
 * @param edges pairs of vertices
 */
public record Facets(Ball ball, float[] places, float[] normals, int[] sources, int[] corners, int[] edges) {
    private static final double SMOOTH_COSINE = Math.cos(Math.toRadians(30));

    /** A fan to the middle of a face is flat, and comparing each of its triangles with all the others takes too long. */
    private static final int MOST_SMOOTHED = 64;

    private static final double SAME_NORMAL = 1e-3;

    static Facets of(TriangleMesh mesh) {
        Neighbours neighbours = new Neighbours(mesh);
        int[] corners = new int[mesh.corners().length];
        int[] sources = new int[corners.length];
        List<Vec3> normals = new ArrayList<>();
        // The copies of a vertex form a list, from the latest back.
        int[] latest = new int[mesh.vertices().size()];
        int[] earlier = new int[corners.length];
        Arrays.fill(latest, -1);
        for (int corner = 0; corner < corners.length; corner++) {
            int source = mesh.corners()[corner];
            Vec3 normal = neighbours.normalAt(corner);
            int copy = latest[source];
            while (copy >= 0 && normals.get(copy).distanceTo(normal) > SAME_NORMAL) {
                copy = neighbours.isHub(source) ? -1 : earlier[copy];
            }
            if (copy < 0) {
                copy = normals.size();
                normals.add(normal);
                sources[copy] = source;
                earlier[copy] = latest[source];
                latest[source] = copy;
            }
            corners[corner] = copy;
        }
        Ball ball = Ball.round(mesh.vertices());
        float[] places = new float[3 * normals.size()];
        float[] directions = new float[places.length];
        for (int i = 0; i < normals.size(); i++) {
            put(places, i, mesh.vertices().get(sources[i]).minus(ball.centre()));
            put(directions, i, normals.get(i));
        }
        IntStream.Builder edges = IntStream.builder();
        for (int corner = 0; corner < corners.length; corner++) {
            if (neighbours.startsEdge(corner)) {
                edges.add(corners[corner]).add(corners[next(corner)]);
            }
        }
        return new Facets(
                ball,
                places,
                directions,
                Arrays.copyOf(sources, normals.size()),
                corners,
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

        boolean isHub(int vertex) {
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
