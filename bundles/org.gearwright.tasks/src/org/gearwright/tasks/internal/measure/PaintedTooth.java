package org.gearwright.tasks.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.tasks.internal.export.SolidScene;

/** A flank's deviations in colour on the gear itself. Between the grid's points they are bilinear. */
public final class PaintedTooth {
    private static final int STEPS_PER_CELL = 4;

    /** From the teeth's own direction: far enough to show the flank, and not so far that the next tooth hides it. */
    private static final double VIEW_SLOPE = 0.6;

    /** Seen square to the axis, straight teeth are only stripes. */
    private static final double RAISED = 0.4;

    private final ToothedPart part;
    private final Body gear;

    public PaintedTooth(ToothedPart part) {
        this.part = part;
        TriangleMesh solid = part.solid().apply(SolidScene.toleranceFor(part.outline()));
        // The far side of a ring would stand before the eye.
        gear = Body.of(
                new TriangleMesh(
                        solid.vertices(),
                        IntStream.range(0, solid.triangleCount())
                                .filter(i -> !part.blank().isInternal()
                                        || Math.abs(solid.corner(i, 0).azimuth()) < Math.PI / 3)
                                .flatMap(i -> Arrays.stream(solid.corners(), 3 * i, 3 * i + 3))
                                .toArray()),
                Colour.STEEL);
    }

    public Drawing draw(String title, ToothFlank flank, Grid<AxialPoint> places, Topography deviations) {
        SurfacePoint middle = flank.middle();
        Vec3 up = part.outline().tipDirection().turnedAboutZ(middle.position().azimuth());
        Vec3 aside = middle.normal().minus(up.times(middle.normal().dot(up))).unit();
        return scene(title, flank, places, deviations)
                .draw(
                        Camera.from(up.plus(aside.times(VIEW_SLOPE)).plus(new Vec3(0, 0, RAISED))),
                        460,
                        340,
                        OptionalInt.empty());
    }

    public Scene scene(String title, ToothFlank flank, Grid<AxialPoint> places, Topography deviations) {
        GridShape shape = places.shape();
        int stepsAlong = Math.max(1, STEPS_PER_CELL * GridShape.STANDARD.sections() / shape.sections());
        int stepsUp = Math.max(1, STEPS_PER_CELL * GridShape.STANDARD.points() / shape.points());
        int along = (shape.sections() - 1) * stepsAlong + 1;
        int up = (shape.points() - 1) * stepsUp + 1;
        List<Vec3> vertices = new ArrayList<>();
        double[] um = new double[along * up];
        for (int i = 0; i < um.length; i++) {
            double section = (double) (i / up) / stepsAlong;
            double point = (double) (i % up) / stepsUp;
            AxialPoint place = new AxialPoint(
                    shape.between(section, point, k -> places.get(k).radius()),
                    shape.between(section, point, k -> places.get(k).z()));
            // Lifted clear of the gear's facets.
            vertices.add(flank.at(place)
                    .offset(3 * SolidScene.toleranceFor(part.outline()))
                    .position());
            um[i] = shape.between(section, point, k -> deviations.um(shape.indexAt(k)));
        }
        TriangleMesh patch = new TriangleMesh(
                vertices,
                IntStream.range(0, um.length - up)
                        .filter(i -> i % up < up - 1)
                        .flatMap(i -> IntStream.of(i, i + up, i + 1, i + 1, i + up, i + up + 1))
                        .toArray());
        boolean facesOut = vertices.get(up)
                        .minus(vertices.get(0))
                        .cross(vertices.get(1).minus(vertices.get(0)))
                        .dot(flank.at(places.get(0)).normal())
                > 0;
        return Scene.of(title + ", µm", List.of(gear, Body.painted(facesOut ? patch : patch.insideOut(), um)));
    }
}
