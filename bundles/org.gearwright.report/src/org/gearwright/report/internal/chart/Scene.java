package org.gearwright.report.internal.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.report.internal.shading.ColourScale;
import org.gearwright.report.internal.shading.Projection;
import org.gearwright.report.internal.shading.Shader;

/**
 * Shaded bodies, and points in space that carry a value each, joined by lines that are coloured by it. It is drawn like any chart, so it
 * needs no graphics card and goes into reports too. Bodies hide each other, and lines lie over all.
 *
 * @param title names the value and its unit
 * @param bodies those that are painted carry deviations
 */
public record Scene(String title, List<Vec3> points, double[] values, List<Strand> strands, List<Body> bodies) {
    /** Pixels each way for one of the drawing's, which smooths edges and serves a printer. */
    public static final int FINE = 2;

    private static final double PICK_RADIUS = 14;
    private static final double TITLE_HEIGHT = 20;
    private static final double SMALLEST_PAINTED = 1;

    /** Something that must be in the picture. */
    private record Ball(Vec3 centre, double radius) {}

    /** A line through points, by their indices. A faint one is grey, whatever their values. */
    public record Strand(int[] indices, boolean faint) {}

    public Scene(String title, List<Vec3> points, double[] values, List<Strand> strands) {
        this(title, points, values, strands, List.of());
    }

    public static Scene of(String title, List<Body> bodies) {
        return new Scene(title, List.of(), new double[0], List.of(), bodies);
    }

    public Drawing draw(Camera camera, double width, double height, OptionalInt selected) {
        return draw(camera, width, height, selected, FINE);
    }

    public Drawing draw(Camera camera, double width, double height, OptionalInt selected, int fineness) {
        Sketch sketch = new Sketch();
        ColourScale scale = scale();
        if (!bodies.isEmpty()) {
            new Shader(bodies, view(camera, width, height), scale)
                    .picture((int) width, (int) height, fineness)
                    .ifPresent(sketch::picture);
        }
        List<Xy> places = project(camera, width, height);
        strands.forEach(strand -> draw(sketch, strand, places, scale));
        selected.ifPresent(point -> mark(sketch, places.get(point)));
        if (isPainted()) {
            // The gear round the painted flanks fills the picture, and would lie under the words.
            sketch.box(new Xy(-1, -1), new Xy(width + 1, 26), Colour.WHITE);
            sketch.box(new Xy(width - 50, 0), new Xy(width + 1, height + 1), Colour.WHITE);
        }
        sketch.title(title);
        if (isPainted() || values.length > 0) {
            scale.drawLegend(sketch, new Xy(width - 16, height - 24));
        }
        drawAxes(sketch, camera, height);
        return sketch.finish(title, width, height);
    }

    /** The sign of a picked point. */
    public static void mark(Sketch sketch, Xy place) {
        sketch.dot(place, 5.5, Colour.INK);
        sketch.dot(place, 3, Colour.PANEL);
    }

    private void draw(Sketch sketch, Strand strand, List<Xy> places, ColourScale scale) {
        int[] indices = strand.indices;
        for (int start = 0, end = 1; end < indices.length; start = end - 1) {
            int shade = scale.shadeOf(values[indices[end]]);
            while (end < indices.length && (strand.faint || scale.shadeOf(values[indices[end]]) == shade)) {
                end++;
            }
            sketch.line(
                    strand.faint ? Colour.RULE : scale.colour(shade),
                    strand.faint ? 0.7 : 1.4,
                    Arrays.stream(indices, start, end).mapToObj(places::get).toList());
        }
    }

    private static void drawAxes(Sketch sketch, Camera camera, double height) {
        Xy corner = new Xy(38, height - 34);
        for (int axis = 0; axis < 3; axis++) {
            sketch.line(
                    Colour.MUTED,
                    1.2,
                    corner,
                    corner.moved(
                            22 * camera.right().component(axis),
                            -22 * camera.up().component(axis)));
            sketch.label(
                    corner.moved(
                            29 * camera.right().component(axis),
                            4 - 29 * camera.up().component(axis)),
                    "XYZ".substring(axis, axis + 1),
                    10,
                    Drawing.Anchor.MIDDLE,
                    Colour.MUTED);
        }
    }

    private boolean isPainted() {
        return bodies.stream().anyMatch(Body::isPainted);
    }

    private ColourScale scale() {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return isPainted()
                ? ColourScale.deviations(
                        bodies.stream().mapToDouble(Body::largestValue).reduce(SMALLEST_PAINTED, Math::max))
                : ColourScale.rising(range.getMin(), range.getMax());
    }

    /** The point drawn nearest a place, if one is near. */
    public OptionalInt pick(Camera camera, double width, double height, Xy at) {
        List<Xy> places = project(camera, width, height);
        IntToDoubleFunction distance =
                i -> Math.hypot(places.get(i).x() - at.x(), places.get(i).y() - at.y());
        return IntStream.range(0, places.size())
                .filter(i -> distance.applyAsDouble(i) < PICK_RADIUS)
                .reduce((one, other) -> distance.applyAsDouble(other) < distance.applyAsDouble(one) ? other : one);
    }

    public Optional<Shader.Hit> pickSurface(Camera camera, double width, double height, Xy at) {
        return new Shader(bodies, view(camera, width, height), scale()).pick(at);
    }

    public List<Xy> project(Camera camera, double width, double height) {
        return points.stream().map(view(camera, width, height)::placeOf).toList();
    }

    /** The scale comes from a sphere round the scene, or round what is painted, so that it does not change as the scene turns. */
    public Projection view(Camera camera, double width, double height) {
        List<Ball> balls = Stream.concat(
                        points.stream().map(point -> new Ball(point, 0)),
                        bodies.stream()
                                .filter(body -> body.isPainted() || !isPainted())
                                .map(body ->
                                        new Ball(body.centre(), body.facets().radius())))
                .toList();
        double[] middle = IntStream.range(0, 3)
                .mapToDouble(axis -> (balls.stream()
                                        .mapToDouble(ball -> ball.centre.component(axis) - ball.radius)
                                        .min()
                                        .orElse(0)
                                + balls.stream()
                                        .mapToDouble(ball -> ball.centre.component(axis) + ball.radius)
                                        .max()
                                        .orElse(0))
                        / 2)
                .toArray();
        Vec3 centre = new Vec3(middle[0], middle[1], middle[2]);
        double radius = balls.stream()
                .mapToDouble(ball -> centre.distanceTo(ball.centre) + ball.radius)
                .reduce(1e-6, Math::max);
        return new Projection(
                centre,
                camera.right(),
                camera.up(),
                camera.zoom() * Math.max(1, Math.min(0.47 * width, height / 2 - TITLE_HEIGHT)) / radius,
                camera.pan().moved(width / 2, height / 2));
    }
}
