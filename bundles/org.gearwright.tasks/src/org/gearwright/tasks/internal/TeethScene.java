package org.gearwright.tasks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.tasks.internal.part.Part;

/** Three tooth spaces of any gear as a net, cut from the solid that it exports. */
public final class TeethScene {
    private static final int SECTIONS = 10;
    private static final double DEPTHS_PER_TOLERANCE = 1000;

    /** Shares of the face: the ends' own facets would all be cut. */
    private static final double INSIDE_ENDS = 0.004;

    /** Shares of the depth. */
    private static final double LOWEST = -0.25;

    private static final double[] LEVELS = {0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 0.97};

    private final ToothedPart part;
    private final TriangleMesh solid;
    private final List<Vec3> points = new ArrayList<>();
    private final List<Double> heightsMm = new ArrayList<>();
    private final List<Scene.Strand> strands = new ArrayList<>();

    private TeethScene(ToothedPart part) {
        this.part = part;
        solid = part.solid().apply(part.outline().depth() / DEPTHS_PER_TOLERANCE);
    }

    public static Scene of(Part part, Consumer<String> warnings) {
        return new TeethScene(part.asDesigned().toothed(Part.Given.NOTHING, warnings)).draw();
    }

    private Scene draw() {
        List<Integer> before = List.of();
        for (int i = 0; i <= SECTIONS; i++) {
            List<Integer> crossings = section(INSIDE_ENDS + (1 - 2 * INSIDE_ENDS) * i / SECTIONS);
            // A pointed tooth or a shallow root may miss a level.
            for (int k = 0; crossings.size() == before.size() && k < before.size(); k++) {
                strands.add(0, new Scene.Strand(new int[] {before.get(k), crossings.get(k)}, true));
            }
            before = crossings;
        }
        return new Scene(
                "Height above the root, mm",
                points,
                heightsMm.stream().mapToDouble(Double::doubleValue).toArray(),
                strands);
    }

    /** Draws one, and returns where it crosses each level, counter-clockwise. */
    private List<Integer> section(double towardsHeel) {
        Vec3 root = part.outline().at(towardsHeel, 0).point();
        Vec3 up = part.outline().at(towardsHeel, 1).point().minus(root);
        Vec3 across = up.cross(Pose.IDENTITY.y());
        double middle = part.middleOfSpaceNear(part.outline().at(towardsHeel, 0.6));
        ToDoubleFunction<Vec3> height =
                point -> AxialPoint.of(point).point().minus(root).dot(up) / up.dot(up);
        ToDoubleFunction<Vec3> pitches =
                point -> Math.IEEEremainder(point.azimuth() - middle, 2 * Math.PI) / part.pitchAngle();
        ToIntFunction<Vec3> add = point -> {
            points.add(point);
            heightsMm.add(height.applyAsDouble(point) * up.length());
            return points.size() - 1;
        };
        List<List<Vec3>> pieces = solid
                .cutBy(point -> AxialPoint.of(point).point().minus(root).dot(across))
                .stream()
                .filter(piece -> piece.stream().allMatch(end -> height.applyAsDouble(end) > LOWEST)
                        && piece.stream().anyMatch(end -> Math.abs(pitches.applyAsDouble(end)) < 1.5))
                .toList();
        pieces.forEach(piece ->
                strands.add(new Scene.Strand(piece.stream().mapToInt(add).toArray(), false)));
        List<Integer> crossings = new ArrayList<>();
        for (double level : LEVELS) {
            pieces.stream()
                    .flatMap(
                            piece -> TriangleMesh.crossing(
                                    piece.get(0), piece.get(1), point -> height.applyAsDouble(point) - level)
                                    .stream())
                    .sorted(Comparator.comparingDouble(pitches))
                    .forEach(point -> crossings.add(add.applyAsInt(point)));
        }
        return crossings;
    }
}
