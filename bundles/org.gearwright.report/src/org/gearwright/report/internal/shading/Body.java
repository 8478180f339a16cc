package org.gearwright.report.internal.shading;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.report.internal.drawing.Colour;

/**
 * A mesh as it is shown. Copies share their facets, so moving or recolouring one costs nothing.
 *
 * @param values one for each vertex of the facets, shown by the scene's colours; empty for a body of one colour
 * @param largestValue the size that the scene's colours must reach
 * @param opacity from 0 to 1
 */
public record Body(Facets facets, Pose pose, Colour colour, float[] values, double largestValue, double opacity) {
    /** The triangles must run counter-clockwise seen from outside; only that side is drawn. */
    public static Body of(TriangleMesh mesh, Colour colour) {
        return new Body(Facets.of(mesh), Pose.IDENTITY, colour, new float[0], 0, 1);
    }

    /** Takes a value for each vertex of the mesh. */
    public static Body painted(TriangleMesh mesh, double[] values) {
        Facets facets = Facets.of(mesh);
        float[] narrow = new float[facets.sources().length];
        IntStream.range(0, narrow.length).forEach(i -> narrow[i] = (float) values[facets.sources()[i]]);
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        return new Body(facets, Pose.IDENTITY, Colour.RULE, narrow, largest, 1);
    }

    public Body placed(Pose next) {
        return new Body(facets, next, colour, values, largestValue, opacity);
    }

    public Body withOpacity(double next) {
        return new Body(facets, pose, colour, values, largestValue, next);
    }

    /** For pictures that are compared, and so need one scale. */
    public Body scaledTo(double largest) {
        return new Body(facets, pose, colour, values, largest, opacity);
    }

    public boolean isPainted() {
        return values.length > 0;
    }

    public Ball ball() {
        return facets.ball().placed(pose);
    }

    /** Where they are in the scene. */
    public Stream<Vec3> vertices() {
        float[] places = facets.places();
        return IntStream.range(0, places.length / 3)
                .mapToObj(i -> pose.point(
                        facets.ball().centre().plus(new Vec3(places[3 * i], places[3 * i + 1], places[3 * i + 2]))));
    }
}
