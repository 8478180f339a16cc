package org.gearwright.report.internal.shading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.drawing.Xy;

/** Bodies and a trail, projected into the pixels of one view, from which any band can be drawn. */
final class Frame {
    final Extent extent = new Extent();

    private final List<Projected> shown = new ArrayList<>();
    private final Trail trail;
    private final ColourScale scale;
    private final float[] vertices;
    private final int trailOffset;

    Frame(List<Body> bodies, Trail trail, Projection view, ColourScale scale, Scratch scratch, int threads) {
        this.trail = trail;
        this.scale = scale;
        int count =
                bodies.stream().mapToInt(body -> body.facets().sources().length).sum();
        vertices = scratch.vertices(Projected.STRIDE * (count + trail.points().size()));
        int[] rows = scratch.rows(count);
        int first = 0;
        for (Body body : bodies) {
            shown.add(new Projected(body, view, scale, vertices, rows, first));
            first += body.facets().sources().length;
        }
        trailOffset = Projected.STRIDE * count;
        IntStream.range(0, threads)
                .parallel()
                .mapToObj(share -> {
                    Extent part = new Extent();
                    shown.forEach(each -> each.project(share, threads, part));
                    return part;
                })
                .toList()
                .forEach(extent::add);
        for (int i = 0; i < trail.points().size(); i++) {
            Vec3 point = trail.at(i);
            Xy place = view.placeOf(point);
            vertices[trailOffset + Projected.STRIDE * i] = (float) place.x();
            vertices[trailOffset + Projected.STRIDE * i + 1] = (float) place.y();
            vertices[trailOffset + Projected.STRIDE * i + 2] = (float) view.nearnessOf(point);
            extent.add((float) place.x(), (float) place.y());
        }
    }

    /** Transparent bodies come after the others, in their order, and hide nothing. Lines are not dimmed by them. */
    void draw(Band band, double density) {
        fillOpaque(band);
        shown.stream().filter(each -> each.body.opacity() < 1).forEach(each -> new Filler(band, each, scale).fill());
        Stroker stroker = new Stroker(band, vertices, density);
        shown.forEach(stroker::outline);
        stroker.trace(trail, trailOffset);
    }

    /** Gives the value of the last body that was drawn into the band's first pixel; NaN if it has none. */
    float fillOpaque(Band band) {
        band.clear();
        float value = Float.NaN;
        int first = band.indexOf(band.left(), band.top());
        for (Projected each : shown) {
            if (each.body.opacity() >= 1) {
                float before = band.nearest()[first];
                Filler filler = new Filler(band, each, scale);
                filler.fill();
                value = band.nearest()[first] > before ? filler.valueAtLastPixel() : value;
            }
        }
        return value;
    }
}
