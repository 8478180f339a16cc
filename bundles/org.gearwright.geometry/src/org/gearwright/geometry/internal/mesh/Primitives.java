package org.gearwright.geometry.internal.mesh;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/** Boxes and turned shapes as meshes. */
public final class Primitives {
    /** Enough to look round in a picture. */
    private static final int FACETS = 48;

    private Primitives() {}

    /** Between any two opposite corners. */
    public static TriangleMesh box(Vec3 corner, Vec3 opposite) {
        double left = Math.min(corner.x(), opposite.x());
        double right = Math.max(corner.x(), opposite.x());
        double front = Math.min(corner.y(), opposite.y());
        double back = Math.max(corner.y(), opposite.y());
        TriangleMesh.Builder mesh = new TriangleMesh.Builder();
        for (double z : new double[] {Math.min(corner.z(), opposite.z()), Math.max(corner.z(), opposite.z())}) {
            mesh.add(List.of(
                    new Vec3(left, front, z), new Vec3(right, front, z),
                    new Vec3(right, back, z), new Vec3(left, back, z)));
        }
        mesh.triangle(0, 2, 1);
        mesh.triangle(0, 3, 2);
        mesh.triangle(4, 5, 6);
        mesh.triangle(4, 6, 7);
        mesh.wall(0, 4, 4);
        return mesh.build();
    }

    /** The surface that a line sweeps about z. Where the line rises, the metal lies towards the axis. */
    public static TriangleMesh revolved(List<Vec3> line, int facets) {
        TriangleMesh.Builder mesh = new TriangleMesh.Builder();
        for (int ring = 0; ring < line.size(); ring++) {
            Vec3 start = line.get(ring);
            int first = mesh.add(IntStream.range(0, facets)
                    .mapToObj(i -> start.turnedAboutZ(2 * Math.PI * i / facets))
                    .toList());
            if (ring > 0) {
                mesh.wall(first - facets, first, facets);
            }
        }
        return mesh.build();
    }

    /** About a unit axis through a point. Takes pairs of radius and height along that axis. */
    public static TriangleMesh turned(Vec3 origin, Vec3 axis, double... pairs) {
        Vec3 across = axis.perpendicular();
        return revolved(
                        IntStream.range(0, pairs.length / 2)
                                .mapToObj(i -> new Vec3(pairs[2 * i], 0, pairs[2 * i + 1]))
                                .toList(),
                        FACETS)
                .moved(new Pose(across, axis.cross(across), axis, origin)::point);
    }

    /** A closed cylinder between two heights along a unit axis. */
    public static TriangleMesh rod(Vec3 origin, Vec3 axis, double from, double to, double radius) {
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        return turned(origin, axis, 0, low, radius, low, radius, high, 0, high);
    }

    public static TriangleMesh ball(Vec3 centre, double radius) {
        return revolved(
                        IntStream.rangeClosed(0, FACETS / 2)
                                .mapToDouble(i -> 2 * Math.PI * i / FACETS)
                                .mapToObj(angle -> new Vec3(radius * Math.sin(angle), 0, -radius * Math.cos(angle)))
                                .toList(),
                        FACETS)
                .moved(centre::plus);
    }
}
