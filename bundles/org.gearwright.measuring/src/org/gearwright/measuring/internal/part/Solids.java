package org.gearwright.measuring.internal.part;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Chords;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/** Simple shapes as meshes. */
public final class Solids {
    private static final int LEAST_FACETS = 12;

    private Solids() {}

    /** The surface that a line in the axial section sweeps about z. */
    public static TriangleMesh revolved(List<AxialPoint> line, double tolerance) {
        double radius = line.stream().mapToDouble(AxialPoint::radius).max().orElseThrow();
        int facets = Math.max(LEAST_FACETS, Chords.forArc(radius, 2 * Math.PI, tolerance));
        TriangleMesh.Builder mesh = new TriangleMesh.Builder();
        for (int ring = 0; ring < line.size(); ring++) {
            Vec3 start = new Vec3(line.get(ring).radius(), 0, line.get(ring).z());
            int first = mesh.add(IntStream.range(0, facets)
                    .mapToObj(i -> start.turnedAboutZ(2 * Math.PI * i / facets))
                    .toList());
            if (ring > 0) {
                mesh.wall(first - facets, first, facets);
            }
        }
        return mesh.build();
    }

    /** Takes pairs of radius and height. */
    public static List<AxialPoint> line(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new AxialPoint(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }

    public static TriangleMesh box(Vec3 corner, Vec3 opposite) {
        TriangleMesh.Builder mesh = new TriangleMesh.Builder();
        for (double z : new double[] {corner.z(), opposite.z()}) {
            int first = mesh.add(List.of(
                    new Vec3(corner.x(), corner.y(), z), new Vec3(opposite.x(), corner.y(), z),
                    new Vec3(opposite.x(), opposite.y(), z), new Vec3(corner.x(), opposite.y(), z)));
            mesh.triangle(first, first + 1, first + 2);
            mesh.triangle(first, first + 2, first + 3);
        }
        mesh.wall(0, 4, 4);
        return mesh.build();
    }
}
