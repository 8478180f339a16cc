package org.gearwright.report.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.shading.Ball;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.report.internal.shading.ColourScale;
import org.gearwright.report.internal.shading.Grain;
import org.gearwright.report.internal.shading.Projection;
import org.gearwright.report.internal.shading.Shader;
import org.gearwright.report.internal.shading.Trail;

/**
 * Shaded bodies, and lines in space that they hide. It is drawn like any chart, so it needs no graphics card and goes into reports too.
 *
 * @param unit of the values that the colours show
 * @param bodies those that are painted carry deviations
 * @param focus what a fitted picture shows. The scenes of one motion share it, so that the picture stands still
 * @param home the view that shows it best
 */
public record Scene(
        String title, String unit, List<Body> bodies, Trail trail, List<Tag> tags, Ball focus, Camera home) {
    private static final int TITLE_HEIGHT = 24;
    private static final int LEGEND_WIDTH = 60;
    private static final double MARGIN = 10;
    private static final double SMALLEST_PAINTED = 1;
    private static final double SEEN_THROUGH = 0.4;

    /** A few letters at a place in space. Nothing hides them. */
    public record Tag(Vec3 at, String text) {}

    public static Scene of(String title, List<Body> bodies) {
        return of(title, "", bodies, Trail.NONE);
    }

    public static Scene of(String title, String unit, List<Body> bodies, Trail trail) {
        Stream<Ball> lines = Stream.of(trail.ball().placed(trail.pose()))
                .filter(ball -> !trail.points().isEmpty());
        Ball all = Ball.holding(
                Stream.concat(bodies.stream().map(Body::ball), lines).toList());
        return new Scene(title, unit, bodies, trail, List.of(), all, Camera.HOME);
    }

    public Scene focusedOn(Ball next) {
        return new Scene(title, unit, bodies, trail, tags, next, home);
    }

    public Scene seenFrom(Camera next) {
        return new Scene(title, unit, bodies, trail, tags, focus, next);
    }

    public Scene tagged(List<Tag> next) {
        return new Scene(title, unit, bodies, trail, next, focus, home);
    }

    /** With all bodies transparent but those that are painted. */
    public Scene seenThrough() {
        List<Body> glass = bodies.stream()
                .map(body -> body.isPainted() ? body : body.withOpacity(SEEN_THROUGH))
                .toList();
        return new Scene(title, unit, glass, trail, tags, focus, home);
    }

    /** The trail's, in its own frame. */
    public List<Vec3> points() {
        return trail.points();
    }

    /** For a report: from home, and filling the picture. */
    public Drawing figure(double width, double height) {
        return draw(home, width, height, OptionalInt.empty());
    }

    /** For a report: from the camera's side, and filling the picture. */
    public Drawing draw(Camera side, double width, double height, OptionalInt selected) {
        return draw(fitted(side, width, height), width, height, selected, Grain.PRINTED);
    }

    public Drawing draw(Camera camera, double width, double height, OptionalInt selected, Grain grain) {
        Sketch sketch = new Sketch();
        Projection view = view(camera, width, height);
        // The picture keeps clear of the title and the legend.
        double right = width - legendWidth();
        shader(camera.panned(0, -TITLE_HEIGHT), width, height)
                .picture((int) right, (int) height - TITLE_HEIGHT, grain)
                .ifPresent(picture -> sketch.picture(new Drawing.Picture(
                        picture.corner().moved(0, TITLE_HEIGHT), picture.width(), picture.height(), picture.raster())));
        for (Tag tag : tags) {
            Xy place = view.placeOf(tag.at);
            if (place.x() > MARGIN && place.x() < right && place.y() > TITLE_HEIGHT && place.y() < height - MARGIN) {
                double half = 3 + 3.6 * Math.max(2, tag.text.length());
                sketch.box(place.moved(-half, -8), place.moved(half, 8), Colour.INK);
                sketch.label(
                        new Drawing.Label(place.moved(0, 4), tag.text, 11, Drawing.Anchor.MIDDLE, Colour.WHITE, true));
            }
        }
        selected.ifPresent(point -> mark(sketch, view.placeOf(trail.at(point))));
        sketch.title(title);
        if (legendWidth() > 0) {
            scale().drawLegend(sketch, new Xy(right + 8, height - 16), Math.min(144, height - 64), unit);
        }
        drawAxes(sketch, camera, height);
        return sketch.finish(title, width, height);
    }

    /** The sign of a picked point. */
    public static void mark(Sketch sketch, Xy place) {
        sketch.dot(place, 5.5, Colour.INK);
        sketch.dot(place, 3, Colour.PANEL);
    }

    private static void drawAxes(Sketch sketch, Camera camera, double height) {
        Xy corner = new Xy(38, height - 36);
        List<Colour> colours = List.of(Colour.EXTRA_METAL, new Colour(0x2e, 0x7d, 0x4f), Colour.ACCENT);
        for (int axis = 0; axis < 3; axis++) {
            double right = camera.right().component(axis);
            double down = -camera.up().component(axis);
            if (Math.hypot(right, down) > 0.1) {
                sketch.line(colours.get(axis), 1.4, corner, corner.moved(22 * right, 22 * down));
                sketch.label(
                        corner.moved(29 * right, 4 + 29 * down),
                        "XYZ".substring(axis, axis + 1),
                        10,
                        Drawing.Anchor.MIDDLE,
                        colours.get(axis));
            }
        }
    }

    private boolean isPainted() {
        return bodies.stream().anyMatch(Body::isPainted);
    }

    private int legendWidth() {
        return isPainted() || trail.values().length > 0 ? LEGEND_WIDTH : 0;
    }

    public ColourScale scale() {
        return isPainted()
                ? ColourScale.deviations(
                        bodies.stream().mapToDouble(Body::largestValue).reduce(SMALLEST_PAINTED, Math::max))
                : trail.scale();
    }

    /** It draws and picks in the coordinates of the whole drawing. */
    public Shader shader(Camera camera, double width, double height) {
        return new Shader(bodies, trail, view(camera, width, height), scale());
    }

    /** From the same side, with what lies in the focus filling the picture. */
    public Camera fitted(Camera camera, double width, double height) {
        Camera plain = new Camera(camera.azimuth(), camera.elevation(), 1, new Xy(0, 0));
        Projection view = view(plain, width, height);
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics down = new DoubleSummaryStatistics();
        Stream.concat(
                        bodies.stream().flatMap(Body::vertices),
                        trail.points().stream().map(trail.pose()::point))
                .filter(focus::holds)
                .map(view::placeOf)
                .forEach(place -> {
                    across.accept(place.x() - width / 2);
                    down.accept(place.y() - height / 2);
                });
        double zoom = 0.96
                * Math.min(
                        (width - legendWidth() - 2 * MARGIN) / (across.getMax() - across.getMin()),
                        (height - TITLE_HEIGHT - 2 * MARGIN) / (down.getMax() - down.getMin()));
        return Optional.of(zoom)
                .filter(factor -> factor > 0 && factor < 20)
                .map(factor -> plain.zoomed(factor, new Xy(0, 0))
                        .panned(
                                -legendWidth() / 2.0 - factor * (across.getMin() + across.getMax()) / 2,
                                TITLE_HEIGHT / 2.0 - factor * (down.getMin() + down.getMax()) / 2))
                .orElse(plain);
    }

    /** The scale comes from the focus, so that it does not change as the scene turns. */
    public Projection view(Camera camera, double width, double height) {
        return new Projection(
                focus.centre(),
                camera.right(),
                camera.up(),
                camera.zoom() * Math.max(1, Math.min(0.47 * width, height / 2 - 20)) / focus.radius(),
                camera.pan().moved(width / 2, height / 2));
    }
}
