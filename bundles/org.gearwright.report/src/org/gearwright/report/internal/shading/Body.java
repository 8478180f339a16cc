package org.gearwright.report.internal.shading;

import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.report.internal.drawing.Colour;

/**
 * A mesh as it is shown. Copies share their facets, so moving or recolouring one costs nothing.
 *
 * @param values one for each vertex, shown by the scene's colours; empty for a body of one colour
 * @param opacity from 0 to 1
 */
public record Body(Facets facets, Pose pose, Colour colour, float[] values, double opacity) {
    /** The triangles must run counter-clockwise seen from outside; only that side is drawn. */
    public static Body of(TriangleMesh mesh, Colour colour) {
        return new Body(Facets.of(mesh), Pose.IDENTITY, colour, new float[0], 1);
    }

    public static Body painted(TriangleMesh mesh, double[] values) {
        float[] narrow = new float[mesh.vertices().size()];
        IntStream.range(0, narrow.length).forEach(i -> narrow[i] = (float) values[i]);
        return new Body(Facets.of(mesh), Pose.IDENTITY, Colour.RULE, narrow, 1);
    }

    public Body placed(Pose next) {
        return new Body(facets, next, colour, values, opacity);
    }

    public Body withOpacity(double next) {
        return new Body(facets, pose, colour, values, next);
    }

    public boolean isPainted() {
        return values.length > 0;
    }

    /** Of a sphere that holds it. */
    public Vec3 centre() {
        return pose.point(facets.centre());
    }

    public double largestValue() {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i]))
                .max()
                .orElse(0);
    }
}
