package org.gearwright.io.internal.shapes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/**
 * Rids a closed mesh of triangles that are too thin to have a normal, and keeps it closed. A needle loses its short edge.
 * A cap, whose tip lies on its long edge, swaps that edge for the other diagonal. Each step moves the surface by no more
 * than a few times the least height, and one that would tear the mesh is not taken.
 */
final class Slivers {
    private static final int GONE = -1;

    /** A thin triangle that no swap improves has an edge no longer than this many least heights. */
    private static final double LONGEST_COLLAPSE = 4;

    private final List<Vec3> vertices;
    private final int[] corners;
    private final double leastHeight;

    /** The corners at each vertex as the mesh came, as linked lists: there may be millions. */
    private final int[] firstCorner;

    private final int[] nextCorner;
    private final Map<Integer, Set<Integer>> gained = new HashMap<>();
    private final TreeSet<Integer> suspects = new TreeSet<>();

    private Slivers(TriangleMesh mesh, double leastHeight) {
        this.leastHeight = leastHeight;
        vertices = mesh.vertices();
        corners = mesh.corners().clone();
        firstCorner = new int[vertices.size()];
        nextCorner = new int[corners.length];
        Arrays.fill(firstCorner, GONE);
        for (int corner = 0; corner < corners.length; corner++) {
            nextCorner[corner] = firstCorner[corners[corner]];
            firstCorner[corners[corner]] = corner;
        }
    }

    static TriangleMesh removedFrom(TriangleMesh mesh, double leastHeight) {
        Slivers slivers = new Slivers(mesh, leastHeight);
        IntStream.range(0, mesh.triangleCount()).filter(slivers::isThin).forEach(slivers.suspects::add);
        // Collapses use up vertices, and swaps raise the least height, so this ends.
        for (boolean mended = true; mended; ) {
            mended = false;
            for (int triangle : List.copyOf(slivers.suspects)) {
                mended |= slivers.isThin(triangle) && slivers.mend(triangle);
            }
            slivers.suspects.removeIf(triangle -> !slivers.isThin(triangle));
        }
        return new TriangleMesh(
                mesh.vertices(),
                Arrays.stream(slivers.corners).filter(vertex -> vertex != GONE).toArray());
    }

    private boolean isThin(int triangle) {
        return at(triangle, 0) != GONE && height(at(triangle, 0), at(triangle, 1), at(triangle, 2)) < leastHeight;
    }

    private boolean mend(int triangle) {
        int shortest = 0;
        int longest = 0;
        for (int edge = 1; edge < 3; edge++) {
            shortest = length(triangle, edge) < length(triangle, shortest) ? edge : shortest;
            longest = length(triangle, edge) > length(triangle, longest) ? edge : longest;
        }
        double least = length(triangle, shortest);
        return least >= leastHeight && swap(triangle, longest)
                || least < LONGEST_COLLAPSE * leastHeight
                        && collapse(at(triangle, shortest), at(triangle, shortest + 1));
    }

    private boolean collapse(int one, int other) {
        int kept = Math.min(one, other);
        int lost = Math.max(one, other);
        Set<Integer> shared = neighbours(kept);
        shared.retainAll(neighbours(lost));
        if (shared.size() != 2) {
            return false;
        }
        for (int triangle : around(lost)) {
            int place = placeOf(triangle, lost);
            if (placeOf(triangle, kept) == GONE) {
                set(triangle, kept, at(triangle, place + 1), at(triangle, place + 2));
            } else {
                Arrays.fill(corners, 3 * triangle, 3 * triangle + 3, GONE);
            }
        }
        return true;
    }

    private boolean swap(int triangle, int edge) {
        int from = at(triangle, edge);
        int to = at(triangle, edge + 1);
        int tip = at(triangle, edge + 2);
        for (int beyond : around(to)) {
            int place = placeOf(beyond, to);
            int far = at(beyond, place + 2);
            if (at(beyond, place + 1) == from
                    && !neighbours(tip).contains(far)
                    && Math.min(height(from, far, tip), height(far, to, tip))
                            > Math.min(height(from, to, tip), height(to, from, far))
                    && area(from, far, tip).dot(area(far, to, tip)) > 0) {
                set(triangle, from, far, tip);
                set(beyond, far, to, tip);
                return true;
            }
        }
        return false;
    }

    private void set(int triangle, int... three) {
        System.arraycopy(three, 0, corners, 3 * triangle, 3);
        for (int vertex : three) {
            gained.computeIfAbsent(vertex, key -> new TreeSet<>()).add(triangle);
        }
        suspects.add(triangle);
    }

    private Set<Integer> around(int vertex) {
        Set<Integer> triangles = new TreeSet<>(gained.getOrDefault(vertex, Set.of()));
        for (int corner = firstCorner[vertex]; corner != GONE; corner = nextCorner[corner]) {
            triangles.add(corner / 3);
        }
        triangles.removeIf(triangle -> placeOf(triangle, vertex) == GONE);
        return triangles;
    }

    private Set<Integer> neighbours(int vertex) {
        Set<Integer> found = new TreeSet<>();
        around(vertex).forEach(triangle -> IntStream.range(0, 3).forEach(i -> found.add(at(triangle, i))));
        found.remove(vertex);
        return found;
    }

    private int placeOf(int triangle, int vertex) {
        return IntStream.range(0, 3)
                .filter(place -> at(triangle, place) == vertex)
                .findFirst()
                .orElse(GONE);
    }

    private int at(int triangle, int place) {
        return corners[3 * triangle + place % 3];
    }

    private double length(int triangle, int edge) {
        return distance(at(triangle, edge), at(triangle, edge + 1));
    }

    private double distance(int one, int other) {
        return vertices.get(one).distanceTo(vertices.get(other));
    }

    /** Twice the area, along the normal. */
    private Vec3 area(int a, int b, int c) {
        return vertices.get(b).minus(vertices.get(a)).cross(vertices.get(c).minus(vertices.get(a)));
    }

    /** Over the longest edge. Taken from the lowest index, so that it does not round differently from another corner. */
    private double height(int a, int b, int c) {
        int low = Math.min(a, Math.min(b, c));
        int high = Math.max(a, Math.max(b, c));
        double longest = Math.max(distance(a, b), Math.max(distance(b, c), distance(c, a)));
        return longest == 0 ? 0 : area(low, a + b + c - low - high, high).length() / longest;
    }
}
