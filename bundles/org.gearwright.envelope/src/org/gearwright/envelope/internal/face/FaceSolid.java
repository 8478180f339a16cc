package org.gearwright.envelope.internal.face;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Chords;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/** A face gear as one closed mesh: the teeth as designed, on a plain ring. */
public final class FaceSolid {
    private static final int MOST_VERTICES = 2_000_000;
    /** A facet is tried at its middle and at those of its edges, which are not quite its worst places. */
    private static final double MARGIN = 0.7;

    private FaceSolid() {}

    /** No facet leaves the true shape by more than the tolerance. Throws {@link UnfitException} for undercut or pointed teeth. */
    public static TriangleMesh of(FaceBody body, double tolerance) {
        int steps = steps(body.sound(), tolerance);
        int onLands = Chords.forArc(body.outerRadius(), body.teeth().angularPitch() / 2, MARGIN * tolerance);
        List<List<Vec3>> rings = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            rings.add(ring(
                    body,
                    body.halfSection(
                            radius(body, (double) i / steps),
                            zone -> zone == FaceBody.Zone.ROOT || zone == FaceBody.Zone.TOP ? onLands : steps)));
        }
        UnaryOperator<Vec3> toBack =
                point -> new Vec3(point.x(), point.y(), body.teeth().rootZ() - body.rimThickness());
        rings.add(rings.get(steps).stream().map(toBack).toList());
        rings.add(rings.get(0).stream().map(toBack).toList());
        TriangleMesh.Builder mesh = new TriangleMesh.Builder();
        rings.forEach(mesh::add);
        int count = rings.get(0).size();
        for (int i = 0; i < rings.size(); i++) {
            mesh.wall((i + 1) % rings.size() * count, i * count, count);
        }
        return mesh.build();
    }

    private static int steps(FaceBody body, double tolerance) {
        for (int steps = 2; 4L * steps * steps * body.teeth().teeth() <= MOST_VERTICES; steps += 1 + steps / 4) {
            if (fits(body, FaceBody.Zone.FLANK, steps, tolerance)
                    && fits(body, FaceBody.Zone.FILLET, steps, tolerance)) {
                return steps;
            }
        }
        throw new InputException(
                "the solid would have more than " + MOST_VERTICES + " points; give a larger tolerance");
    }

    private static boolean fits(FaceBody body, FaceBody.Zone zone, int steps, double tolerance) {
        for (int cell = 0; cell < steps * steps; cell++) {
            Vec3[] p = new Vec3[9];
            for (int k = 0; k < p.length; k++) {
                p[k] = body.section(
                        radius(body, (cell / steps + k / 3 / 2.0) / steps), zone, (cell % steps + k % 3 / 2.0) / steps);
            }
            Vec3 normal = p[8].minus(p[0]).cross(p[6].minus(p[2]));
            for (int[] chord : new int[][] {{0, 8}, {2, 6}, {0, 2}, {6, 8}, {0, 6}, {2, 8}}) {
                Vec3 gap = p[chord[0]].towards(p[chord[1]], 0.5).minus(p[(chord[0] + chord[1]) / 2]);
                if (Math.abs(gap.dot(normal)) > MARGIN * tolerance * normal.length()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double radius(FaceBody body, double fraction) {
        return body.innerRadius() + fraction * body.faceWidth();
    }

    private static List<Vec3> ring(FaceBody body, List<Vec3> half) {
        List<Vec3> pitch = new ArrayList<>();
        for (int i = half.size() - 1; i > 0; i--) {
            pitch.add(new Vec3(half.get(i).x(), -half.get(i).y(), half.get(i).z()));
        }
        pitch.addAll(half.subList(0, half.size() - 1));
        return IntStream.range(0, body.teeth().teeth())
                .boxed()
                .flatMap(tooth -> pitch.stream()
                        .map(point -> point.turnedAboutZ(tooth * body.teeth().angularPitch())))
                .toList();
    }
}
