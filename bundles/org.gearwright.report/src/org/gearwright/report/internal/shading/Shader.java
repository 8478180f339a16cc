package org.gearwright.report.internal.shading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Pixels;
import org.gearwright.report.internal.drawing.Xy;

/**
 * Draws bodies and a trail on white with a depth buffer, with no graphics card. The pixels do not depend on the number of threads.
 *
 * @param scale for the bodies that are painted
 */
public record Shader(List<Body> bodies, Trail trail, Projection view, ColourScale scale, int threads) {
    /** A picture begins on a multiple of this, which is a whole pixel at 125, 150 and 175 % too. */
    private static final int GRID = 4;

    private static final int PICK_RADIUS = 14;

    /** A point of a body, and its value if it is painted. */
    public record Hit(Vec3 point, OptionalDouble value) {}

    /** On all cores. */
    public Shader(List<Body> bodies, Trail trail, Projection view, ColourScale scale) {
        this(bodies, trail, view, scale, Runtime.getRuntime().availableProcessors());
    }

    /** Only the stretch that something reaches, as handing pixels to the screen costs as much as drawing them. */
    public Optional<Drawing.Picture> picture(int width, int height, Grain grain) {
        try (Scratch scratch = Scratch.take()) {
            double fine = grain.density() * grain.samples();
            Frame frame = new Frame(bodies, trail, view.magnified(new Xy(0, 0), fine), scale, scratch, threads);
            Extent extent = frame.extent;
            int left = (int) Math.max(0, Math.min(width, GRID * Math.floor((extent.left / fine - 1) / GRID)));
            int top = (int) Math.max(0, Math.min(height, GRID * Math.floor((extent.top / fine - 1) / GRID)));
            int across = (int) Math.max(0, Math.min(width, Math.ceil(extent.right / fine + 1))) - left;
            int down = (int) Math.max(0, Math.min(height, Math.ceil(extent.bottom / fine + 1))) - top;
            return Math.min(across, down) <= 0
                    ? Optional.empty()
                    : Optional.of(new Drawing.Picture(
                            new Xy(left, top),
                            across,
                            down,
                            draw(
                                    frame,
                                    scratch,
                                    grain,
                                    IntStream.of(left, top, across, down)
                                            .map(units -> (int) Math.round(units * grain.density()))
                                            .toArray())));
        }
    }

    /** The box is left, top, width and height, in the picture's pixels. */
    private Pixels draw(Frame frame, Scratch scratch, Grain grain, int[] box) {
        int times = grain.samples();
        int[] rgb = new int[box[2] * box[3]];
        int[] samples = grain.smooth() ? scratch.samples(rgb.length * times * times) : rgb;
        float[] nearest = scratch.nearest(rgb.length * times * times);
        int count = Math.min(threads, box[3]);
        IntStream.range(0, count).parallel().forEach(i -> {
            Band band = new Band(
                    samples,
                    nearest,
                    -times * (box[1] * times * box[2] + box[0]),
                    times * box[0],
                    times * (box[0] + box[2]),
                    times * (box[1] + box[3] * i / count),
                    times * (box[1] + box[3] * (i + 1) / count));
            frame.draw(band, grain.density() * times);
            if (grain.smooth()) {
                band.halveInto(rgb);
            }
        });
        return new Pixels(rgb, box[2], box[3]);
    }

    /** The nearest surface at a place of the picture. A painted one is found through those that are transparent. */
    public Optional<Hit> pick(Xy place) {
        return pick(bodies, place)
                .or(() -> pick(bodies.stream().map(body -> body.withOpacity(1)).toList(), place));
    }

    private Optional<Hit> pick(List<Body> among, Xy place) {
        Band pixel = square(1);
        float value = fill(among, pixel, place.moved(-0.5, -0.5));
        return Float.isInfinite(pixel.nearest()[0])
                ? Optional.empty()
                : Optional.of(new Hit(
                        view.pointAt(place, pixel.nearest()[0]),
                        Float.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value)));
    }

    /** The point of the trail that is drawn nearest a place, if one is near and no body hides it. */
    public OptionalInt pickPoint(Xy place) {
        Xy corner = place.moved(-PICK_RADIUS, -PICK_RADIUS);
        Band around = square(2 * PICK_RADIUS);
        if (!trail.strands().isEmpty()) {
            fill(bodies, around, corner);
        }
        ToDoubleFunction<Integer> distance = i -> {
            Xy drawn = view.placeOf(trail.at(i));
            return Math.hypot(drawn.x() - place.x(), drawn.y() - place.y());
        };
        return trail.drawn()
                .filter(i -> distance.applyAsDouble(i) < PICK_RADIUS - 0.01)
                .filter(i -> {
                    Xy drawn = view.placeOf(trail.at(i));
                    int pixel = around.indexOf((int) (drawn.x() - corner.x()), (int) (drawn.y() - corner.y()));
                    return view.nearnessOf(trail.at(i)) + Stroker.LEAD > around.nearest()[pixel];
                })
                .boxed()
                .min(Comparator.comparingDouble(distance))
                .map(OptionalInt::of)
                .orElseGet(OptionalInt::empty);
    }

    private static Band square(int side) {
        return new Band(new int[side * side], new float[side * side], 0, 0, side, 0, side);
    }

    private float fill(List<Body> among, Band band, Xy corner) {
        try (Scratch scratch = Scratch.take()) {
            return new Frame(among, Trail.NONE, view.magnified(corner, 1), scale, scratch, threads).fillOpaque(band);
        }
    }
}
