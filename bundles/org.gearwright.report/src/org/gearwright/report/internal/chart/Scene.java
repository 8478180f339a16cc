package org.gearwright.report.internal.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/**
 * Points in space that carry a value each, joined by lines that are coloured by it: a tool path, or a flank's net. It
 * is drawn like any chart, so it needs no graphics card and goes into reports too. Lines hide nothing.
 *
 * @param title names the value and its unit
 */
public record Scene(String title, List<Vec3> points, double[] values, List<Strand> strands) {
    private static final int SHADES = 24;
    private static final List<Colour> RAMP = List.of(
            Colour.ACCENT,
            Colour.MISSING_METAL,
            new Colour(0x5d, 0xb8, 0x8a),
            new Colour(0xe8, 0xb0, 0x2a),
            Colour.EXTRA_METAL);
    private static final double PICK_RADIUS = 14;
    private static final double TITLE_HEIGHT = 20;

    /** A line through points, by their indices. A faint one is grey, whatever their values. */
    public record Strand(int[] indices, boolean faint) {}

    public Drawing draw(Camera camera, double width, double height, OptionalInt selected) {
        Sketch sketch = new Sketch();
        List<Xy> places = project(camera, width, height);
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        IntUnaryOperator shadeAt = point -> (int) Math.min(
                SHADES - 1,
                SHADES * (values[point] - range.getMin()) / Math.max(1e-9, range.getMax() - range.getMin()));
        for (Strand strand : strands) {
            int[] indices = strand.indices;
            for (int start = 0, end = 1; end < indices.length; start = end - 1) {
                int shade = shadeAt.applyAsInt(indices[end]);
                while (end < indices.length && (strand.faint || shadeAt.applyAsInt(indices[end]) == shade)) {
                    end++;
                }
                sketch.line(
                        strand.faint ? Colour.RULE : shade(shade),
                        strand.faint ? 0.7 : 1.4,
                        Arrays.stream(indices, start, end).mapToObj(places::get).toList());
            }
        }
        selected.ifPresent(point -> {
            sketch.dot(places.get(point), 5.5, Colour.INK);
            sketch.dot(places.get(point), 3, Colour.PANEL);
        });
        sketch.title(title);
        drawLegend(sketch, range, new Xy(width - 16, height - 24));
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
        return sketch.finish(title, width, height);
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

    /** The scale comes from a sphere round the scene, so that it does not change as the scene turns. */
    public List<Xy> project(Camera camera, double width, double height) {
        double[] middle = IntStream.range(0, 3)
                .mapToObj(axis -> points.stream()
                        .mapToDouble(point -> point.component(axis))
                        .summaryStatistics())
                .mapToDouble(range -> (range.getMin() + range.getMax()) / 2)
                .toArray();
        Vec3 centre = new Vec3(middle[0], middle[1], middle[2]);
        double scale = camera.zoom()
                * Math.max(1, Math.min(0.47 * width, height / 2 - TITLE_HEIGHT))
                / Math.max(
                        1e-6,
                        points.stream().mapToDouble(centre::distanceTo).max().orElse(0));
        Vec3 right = camera.right().times(scale);
        Vec3 down = camera.up().times(-scale);
        Xy origin = camera.pan().moved(width / 2, height / 2);
        return points.stream()
                .map(point -> origin.moved(
                        point.minus(centre).dot(right), point.minus(centre).dot(down)))
                .toList();
    }

    private static void drawLegend(Sketch sketch, DoubleSummaryStatistics range, Xy foot) {
        for (int i = 0; i < SHADES; i++) {
            sketch.box(foot.moved(-8, -3.5 * i), foot.moved(0, -3.5 * i - 3.8), shade(i));
        }
        int decimals = (int) Math.max(
                0, Math.min(4, 2 - Math.floor(Math.log10(Math.max(1e-3, range.getMax() - range.getMin())))));
        sketch.label(foot.moved(0, 13), Decimals.fixed(range.getMin(), decimals), 10, Drawing.Anchor.END, Colour.INK);
        sketch.label(
                foot.moved(0, -3.5 * SHADES - 5),
                Decimals.fixed(range.getMax(), decimals),
                10,
                Drawing.Anchor.END,
                Colour.INK);
    }

    private static Colour shade(int index) {
        double place = (index + 0.5) / SHADES * (RAMP.size() - 1);
        Colour from = RAMP.get((int) place);
        Colour to = RAMP.get((int) place + 1);
        ToIntFunction<ToIntFunction<Colour>> mixed = channel -> (int)
                Math.round(channel.applyAsInt(from) + place % 1 * (channel.applyAsInt(to) - channel.applyAsInt(from)));
        return new Colour(
                mixed.applyAsInt(Colour::red), mixed.applyAsInt(Colour::green), mixed.applyAsInt(Colour::blue));
    }
}
