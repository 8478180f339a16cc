package org.gearwright.geometry.internal.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;

/** Cuts a simple polygon in the xy plane into triangles. Time grows with the square of its size or worse: use it for hundreds of points. */
public final class EarClipping {
    /** Corners flatter than this are left for a neighbour to take, so that no triangle is without area. */
    private static final double LEAST_SINE = 1e-9;

    private EarClipping() {}

    /** Triples of indices, counter-clockwise whichever way the polygon runs. Throws if it finds that the polygon crosses itself. */
    public static List<int[]> triangles(List<Vec3> polygon) {
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, polygon.size()).boxed().toList());
        if (signedArea(polygon) < 0) {
            Collections.reverse(left);
        }
        List<int[]> triangles = new ArrayList<>();
        int at = 0;
        for (int misses = 0; left.size() >= 3; ) {
            int size = left.size();
            at %= size;
            int[] corner = {left.get((at + size - 1) % size), left.get(at), left.get((at + 1) % size)};
            if (isEar(polygon, left, corner)) {
                triangles.add(corner);
                left.remove(at);
                misses = 0;
            } else if (++misses > size) {
                throw new InputException("the outline crosses itself, so it bounds no solid");
            }
            at++;
        }
        return triangles;
    }

    private static double signedArea(List<Vec3> polygon) {
        return IntStream.range(1, polygon.size() - 1)
                .mapToDouble(i -> turn(polygon.get(0), polygon.get(i), polygon.get(i + 1)) / 2)
                .sum();
    }

    private static boolean isEar(List<Vec3> polygon, List<Integer> left, int[] corner) {
        Vec3 a = polygon.get(corner[0]);
        Vec3 b = polygon.get(corner[1]);
        Vec3 c = polygon.get(corner[2]);
        double flat = LEAST_SINE * a.distanceTo(c) * a.distanceTo(c);
        return turn(a, b, c) > flat
                && left.stream()
                        .filter(i -> i != corner[0] && i != corner[1] && i != corner[2])
                        .map(polygon::get)
                        .noneMatch(p -> turn(a, b, p) >= -flat && turn(b, c, p) >= -flat && turn(c, a, p) >= -flat);
    }

    private static double turn(Vec3 a, Vec3 b, Vec3 c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }
}
