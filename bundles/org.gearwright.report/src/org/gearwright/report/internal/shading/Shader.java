package org.gearwright.report.internal.shading;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Pixels;
import org.gearwright.report.internal.drawing.Xy;

/**
 * Draws bodies on white with a depth buffer, on all cores and with no graphics card. The pixels do not depend on the number of cores.
 * Transparent bodies are blended in the order of the list, and hide nothing.
 */
public record Shader(List<Body> bodies, Projection view, ColourScale scale) {
    private static final int WHITE = 0xffffff;

    /** A point of a body, and its value if it is painted. */
    public record Hit(Vec3 point, OptionalDouble value) {}

    /** Only the stretch that the bodies can reach, as handing pixels to the screen costs as much as drawing them. */
    public Optional<Drawing.Picture> picture(int width, int height, int times) {
        int left = (int) Math.max(0, Math.floor(reach(Xy::x, -1).min().orElse(0)));
        int top = (int) Math.max(0, Math.floor(reach(Xy::y, -1).min().orElse(0)));
        int across = (int) Math.min(width, Math.ceil(reach(Xy::x, 1).max().orElse(0))) - left;
        int down = (int) Math.min(height, Math.ceil(reach(Xy::y, 1).max().orElse(0))) - top;
        Xy corner = new Xy(left, top);
        return Math.min(across, down) <= 0
                ? Optional.empty()
                : Optional.of(new Drawing.Picture(
                        corner,
                        across,
                        down,
                        new Shader(bodies, view.magnified(corner, 1), scale).draw(across, down, times)));
    }

    private DoubleStream reach(ToDoubleFunction<Xy> coordinate, int sign) {
        return bodies.stream()
                .mapToDouble(body -> coordinate.applyAsDouble(view.placeOf(body.centre()))
                        + sign * (body.facets().radius() * view.pixelsPerMm() + 1));
    }

    /** With {@code times} as many pixels each way as the view has. */
    public Pixels draw(int width, int height, int times) {
        Projection fine = view.magnified(new Xy(0, 0), times);
        List<Projected> shown = bodies.stream()
                .sorted(Comparator.comparing(body -> body.opacity() < 1))
                .map(body -> new Projected(body, fine))
                .toList();
        List<int[]> palettes =
                shown.stream().map(each -> Band.palette(each.body, scale)).toList();
        int[] rgb = new int[width * height * times * times];
        float[] nearest = new float[rgb.length];
        int count = Runtime.getRuntime().availableProcessors();
        IntStream.range(0, count).parallel().forEach(i -> {
            int top = height * times * i / count;
            int bottom = height * times * (i + 1) / count;
            Arrays.fill(rgb, top * width * times, bottom * width * times, WHITE);
            Arrays.fill(nearest, top * width * times, bottom * width * times, Float.NEGATIVE_INFINITY);
            Band band = new Band(rgb, nearest, width * times, top, bottom, scale);
            IntStream.range(0, shown.size()).forEach(k -> band.fill(shown.get(k), palettes.get(k)));
            shown.forEach(each -> band.outline(each, times));
        });
        return new Pixels(rgb, width * times, height * times);
    }

    /** The nearest surface at a place of the picture, transparent or not. */
    public Optional<Hit> pick(Xy place) {
        float[] nearest = {Float.NEGATIVE_INFINITY};
        Band pixel = new Band(new int[1], nearest, 1, 0, 1, scale);
        Projection onPixel = view.magnified(place.moved(-0.5, -0.5), 1);
        bodies.forEach(body -> pixel.fill(new Projected(body.withOpacity(1), onPixel), Band.palette(body, scale)));
        float value = pixel.valueAtLastPixel();
        return Float.isInfinite(nearest[0])
                ? Optional.empty()
                : Optional.of(new Hit(
                        view.pointAt(place, nearest[0]),
                        Float.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value)));
    }
}
