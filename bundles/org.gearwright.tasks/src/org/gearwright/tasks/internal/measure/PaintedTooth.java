package org.gearwright.tasks.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.report.internal.shading.Trail;
import org.gearwright.tasks.internal.export.SolidScene;

/** Flanks' deviations in colour on the gear itself, whose solid is made once. Between the grid's points they are bilinear. */
public final class PaintedTooth {
    private static final int STEPS_PER_CELL = 4;

    /** From the teeth's own direction: far enough to show the flank, and not so far that the next tooth hides it. */
    private static final double VIEW_SLOPE = 0.6;

    /** Seen square to the axis, straight teeth are only stripes. */
    private static final double RAISED = 0.4;

    private static final double SURROUNDINGS = 1.35;
    private static final double TAG_PLACE = 1.14;

    /** One flank's deviations, at the places where they were measured. */
    public record Patch(String title, String flank, Grid<AxialPoint> places, Topography deviations) {}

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

    /** For a report, side by side. */
    public static Report.Block figures(List<Scene> scenes) {
        return new Report.Figures(
                scenes.stream().map(scene -> scene.figure(460, 340)).toList());
    }

    /** One for each patch, which it faces, all on one scale. */
    public List<Scene> scenes(List<Patch> patches) {
        return compared(List.of(patches)).get(0);
    }

    /** Each list is one state of the part, such as before a correction. All share one scale. */
    public List<List<Scene>> compared(List<List<Patch>> states) {
        double largest = Topography.maxUm(
                states.stream().flatMap(List::stream).map(Patch::deviations).toList());
        return states.stream().map(patches -> scenes(patches, largest)).toList();
    }

    private List<Scene> scenes(List<Patch> patches, double largest) {
        List<Body> painted = patches.stream()
                .map(patch ->
                        paint(flankOf(patch), patch.places, patch.deviations).scaledTo(largest))
                .toList();
        List<Scene> scenes = new ArrayList<>();
        for (int i = 0; i < patches.size(); i++) {
            Patch faced = patches.get(i);
            List<Body> bodies = new ArrayList<>(List.of(gear, painted.get(i)));
            // The space's other flank is painted too, for those who turn the picture.
            IntStream.range(0, patches.size())
                    .filter(k -> !patches.get(k).flank.equals(faced.flank))
                    .limit(1)
                    .forEach(k -> bodies.add(painted.get(k)));
            scenes.add(Scene.of(faced.title + ", µm", "µm", bodies, Trail.NONE)
                    .focusedOn(painted.get(i).ball().grown(SURROUNDINGS))
                    .seenFrom(facing(flankOf(faced)))
                    .tagged(ends(faced)));
        }
        return scenes;
    }

    private ToothFlank flankOf(Patch patch) {
        return part.flank(patch.flank).orElseThrow();
    }

    /** A little beyond the grid's ends. A grid of the user's own may run either way. */
    private List<Scene.Tag> ends(Patch patch) {
        GridShape shape = patch.places.shape();
        AxialPoint first = patch.places.get(shape.points() / 2);
        AxialPoint last = patch.places.get(shape.size() - shape.points() + shape.points() / 2);
        boolean fromToe = part.gridArea().sharesOf(first)[0] < part.gridArea().sharesOf(last)[0];
        Vec3 toe = flankOf(patch).at(fromToe ? first : last).position();
        Vec3 heel = flankOf(patch).at(fromToe ? last : first).position();
        return List.of(
                new Scene.Tag(heel.towards(toe, TAG_PLACE), "Toe"),
                new Scene.Tag(toe.towards(heel, TAG_PLACE), "Heel"));
    }

    private Camera facing(ToothFlank flank) {
        SurfacePoint middle = flank.middle();
        Vec3 up = part.outline().tipDirection().turnedAboutZ(middle.position().azimuth());
        Vec3 aside = middle.normal().minus(up.times(middle.normal().dot(up))).unit();
        return Camera.from(up.plus(aside.times(VIEW_SLOPE)).plus(new Vec3(0, 0, RAISED)));
    }

    private Body paint(ToothFlank flank, Grid<AxialPoint> places, Topography deviations) {
        GridShape shape = places.shape();
        if (Math.min(shape.sections(), shape.points()) < 2) {
            throw new InputException("a single row of points covers no area of the flank");
        }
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
        return Body.painted(facesOut ? patch : patch.insideOut(), um);
    }
}
