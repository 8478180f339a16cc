package org.gearwright.measuring.internal.part;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.geometry.internal.mesh.Chords;
import org.gearwright.geometry.internal.mesh.Primitives;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/** Simple shapes as meshes. */
public final class Solids {
    private static final int LEAST_FACETS = 12;

    private Solids() {}

    /** The surface that a line in the axial section sweeps about z. */
    public static TriangleMesh revolved(List<AxialPoint> line, double tolerance) {
        double radius = line.stream().mapToDouble(AxialPoint::radius).max().orElseThrow();
        int facets = Math.max(LEAST_FACETS, Chords.forArc(radius, 2 * Math.PI, tolerance));
        return Primitives.revolved(line.stream().map(AxialPoint::point).toList(), facets);
    }

    /** Takes pairs of radius and height. */
    public static List<AxialPoint> line(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new AxialPoint(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }
}
