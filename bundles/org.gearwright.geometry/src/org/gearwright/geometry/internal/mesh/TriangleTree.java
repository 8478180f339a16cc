package org.gearwright.geometry.internal.mesh;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;

/**
 * A mesh in a hierarchy of boxes, which answers whether a capsule touches it. It knows only the surface: something wholly
 * inside a solid touches nothing, so motion must be checked continuously from a place known to be outside. Immutable.
 */
public final class TriangleTree {
    private static final int LEAF_TRIANGLES = 2;

    /** Lowest x, y, z and then highest, over a stretch of the triangles' order. A leaf has no children. */
    private record Box(double[] bounds, int from, int to, List<Box> children) {}

    private final TriangleMesh mesh;
    private final int[] order;
    private final Box root;

    public TriangleTree(TriangleMesh mesh) {
        this.mesh = mesh;
        order = IntStream.range(0, mesh.triangleCount()).toArray();
        double[] centres = new double[3 * order.length];
        for (int i = 0; i < centres.length; i++) {
            centres[i] = mesh.corner(i / 3, 0).component(i % 3)
                    + mesh.corner(i / 3, 1).component(i % 3)
                    + mesh.corner(i / 3, 2).component(i % 3);
        }
        root = build(0, order.length, centres);
    }

    public TriangleMesh mesh() {
        return mesh;
    }

    /** Whether any triangle lies within the radius of the segment. */
    public boolean touches(Vec3 from, Vec3 to, double radius) {
        double[] ray = {
            from.x(), from.y(), from.z(), 1 / (to.x() - from.x()), 1 / (to.y() - from.y()), 1 / (to.z() - from.z())
        };
        return touches(root, ray, from, to, radius);
    }

    /** The nearest of the triangles' own nearest points that lie within reach and are wanted. */
    public Optional<Vec3> nearest(Vec3 point, double reach, Predicate<Vec3> wanted) {
        Optional<Vec3> found = Optional.empty();
        double least = reach;
        Deque<Box> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Box box = open.pop();
            if (squaredDistance(box.bounds, point) >= least * least) {
                continue;
            }
            if (!box.children.isEmpty()) {
                int nearer = squaredDistance(box.children.get(0).bounds, point)
                                < squaredDistance(box.children.get(1).bounds, point)
                        ? 0
                        : 1;
                open.push(box.children.get(1 - nearer));
                open.push(box.children.get(nearer));
                continue;
            }
            for (int i = box.from; i < box.to; i++) {
                Vec3 foot = Distances.nearestOnTriangle(
                        point, mesh.corner(order[i], 0), mesh.corner(order[i], 1), mesh.corner(order[i], 2));
                if (foot.distanceTo(point) < least && wanted.test(foot)) {
                    least = foot.distanceTo(point);
                    found = Optional.of(foot);
                }
            }
        }
        return found;
    }

    private static double squaredDistance(double[] bounds, Vec3 point) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double outside = Math.max(
                    0, Math.max(bounds[axis] - point.component(axis), point.component(axis) - bounds[axis + 3]));
            sum += outside * outside;
        }
        return sum;
    }

    private boolean touches(Box box, double[] ray, Vec3 from, Vec3 to, double radius) {
        if (!crosses(box.bounds, ray, radius)) {
            return false;
        }
        if (!box.children.isEmpty()) {
            return touches(box.children.get(0), ray, from, to, radius)
                    || touches(box.children.get(1), ray, from, to, radius);
        }
        for (int i = box.from; i < box.to; i++) {
            if (Distances.isWithin(
                    from, to, radius, mesh.corner(order[i], 0), mesh.corner(order[i], 1), mesh.corner(order[i], 2))) {
                return true;
            }
        }
        return false;
    }

    /** The slab test on the widened box. A NaN, from a segment that lies in a slab's face, passes. */
    private static boolean crosses(double[] bounds, double[] ray, double radius) {
        double enter = 0;
        double leave = 1;
        for (int axis = 0; axis < 3; axis++) {
            double low = (bounds[axis] - radius - ray[axis]) * ray[axis + 3];
            double high = (bounds[axis + 3] + radius - ray[axis]) * ray[axis + 3];
            enter = Math.max(enter, Math.min(low, high));
            leave = Math.min(leave, Math.max(low, high));
        }
        return !(enter > leave);
    }

    private Box build(int from, int to, double[] centres) {
        double[] bounds = emptyBounds();
        if (to - from <= LEAF_TRIANGLES) {
            for (int i = 3 * from; i < 3 * to; i++) {
                Vec3 corner = mesh.corner(order[i / 3], i % 3);
                for (int axis = 0; axis < 3; axis++) {
                    widen(bounds, axis, corner.component(axis));
                }
            }
            return new Box(bounds, from, to, List.of());
        }
        int split = partition(from, to, centres);
        List<Box> children = List.of(build(from, split, centres), build(split, to, centres));
        for (int i = 0; i < 12; i++) {
            widen(bounds, i % 3, children.get(i / 6).bounds[i % 6]);
        }
        return new Box(bounds, from, to, children);
    }

    /** At the middle of the centres' widest spread. */
    private int partition(int from, int to, double[] centres) {
        double[] spread = emptyBounds();
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < 3; axis++) {
                widen(spread, axis, centres[3 * order[i] + axis]);
            }
        }
        int widest = 0;
        for (int axis = 1; axis < 3; axis++) {
            widest = spread[axis + 3] - spread[axis] > spread[widest + 3] - spread[widest] ? axis : widest;
        }
        int split = from;
        for (int i = from; i < to; i++) {
            if (2 * centres[3 * order[i] + widest] < spread[widest] + spread[widest + 3]) {
                int moved = order[i];
                order[i] = order[split];
                order[split++] = moved;
            }
        }
        return split == from || split == to ? (from + to) / 2 : split;
    }

    private static double[] emptyBounds() {
        double far = Double.MAX_VALUE;
        return new double[] {far, far, far, -far, -far, -far};
    }

    private static void widen(double[] bounds, int axis, double value) {
        bounds[axis] = Math.min(bounds[axis], value);
        bounds[axis + 3] = Math.max(bounds[axis + 3], value);
    }
}
