package org.gearwright.tasks.centre.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gearwright.geometry.internal.ClosedWall;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.part.WallPiece;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** Draws where a plan sends the ball's centre: along the axis for a wall that stands along it, and unrolled for a groove. */
final class WallTouches {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 290;
    private static final double TOP = 34;
    private static final double BOTTOM = 30;
    private static final double SIDE = 16;
    private static final List<Purpose> SHOWN = List.of(Purpose.WALL, Purpose.SEEK, Purpose.TURN);

    private WallTouches() {}

    static Drawing draw(WallJob job) {
        WallPiece part = job.mounted().part();
        boolean groove = part.shape().isGroove();
        UnaryOperator<Vec3> flat =
                point -> groove ? new Vec3(point.azimuth() * part.top().radius(), point.z(), 0) : point;
        Map<Purpose, List<Vec3>> centres = new EnumMap<>(Purpose.class);
        job.plan().features().stream()
                .filter(feature -> SHOWN.contains(feature.label().purpose()))
                .forEach(feature -> feature.targets()
                        .forEach(target -> centres.computeIfAbsent(
                                        feature.label().purpose(), first -> new ArrayList<>())
                                .add(flat.apply(
                                        target.onTable().minus(job.mounted().lift())))));
        List<List<Vec3>> walls = new ArrayList<>();
        for (ClosedWall wall : part.walls()) {
            List<Vec3> line = new ArrayList<>(wall.samples().stream()
                    .map(SurfacePoint::position)
                    .map(flat)
                    .toList());
            if (groove) {
                line.sort(Comparator.comparingDouble(Vec3::x));
            } else {
                line.add(line.get(0));
            }
            walls.add(line);
        }
        Function<Vec3, Xy> placed = fitting(Stream.concat(walls.stream(), centres.values().stream())
                .flatMap(List::stream)
                .toList());
        String title =
                groove ? "The ball's centre in the groove, unrolled" : "The ball's centre round the wall, from above";
        Sketch sketch = new Sketch();
        sketch.title(title);
        walls.forEach(
                line -> sketch.line(Colour.INK, 1.2, line.stream().map(placed).toList()));
        for (int i = 0; i < SHOWN.size(); i++) {
            Purpose purpose = SHOWN.get(i);
            Colour colour = Plot.PALETTE.get(i);
            List<Vec3> points = centres.getOrDefault(purpose, List.of());
            points.forEach(point -> sketch.dot(placed.apply(point), purpose == Purpose.WALL ? 0.7 : 2, colour));
            sketch.label(
                    new Xy(SIDE + 90 * i, HEIGHT - 10),
                    purpose.label() + " " + points.size(),
                    11,
                    Drawing.Anchor.START,
                    colour);
        }
        return sketch.finish(title, WIDTH, HEIGHT);
    }

    private static Function<Vec3, Xy> fitting(List<Vec3> points) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Vec3::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Vec3::y).summaryStatistics();
        double scale = Math.min(
                (WIDTH - 2 * SIDE) / (xs.getMax() - xs.getMin()),
                (HEIGHT - TOP - BOTTOM) / (ys.getMax() - ys.getMin()));
        return point -> new Xy(
                WIDTH / 2 + scale * (point.x() - (xs.getMin() + xs.getMax()) / 2),
                (TOP + HEIGHT - BOTTOM) / 2 - scale * (point.y() - (ys.getMin() + ys.getMax()) / 2));
    }
}
