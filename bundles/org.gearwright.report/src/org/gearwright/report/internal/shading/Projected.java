package org.gearwright.report.internal.shading;

import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.drawing.Xy;

/** A body's vertices in pixels, with their brightness. The lamps move with the eye, so no side is ever dark. */
final class Projected {
    /** Each vertex has its x, y, nearness and level of brightness side by side, so that one fetch from memory brings them all. */
    static final int STRIDE = 4;

    static final int LEVELS = 256;

    /** It leaves two bits free. */
    private static final int FARTHEST_ROW = 1 << 28;

    private static final float BRIGHTEST = 1.38f;
    private static final float AMBIENT = 0.48f;
    private static final double KEY = 0.42;
    private static final double HEADLIGHT = 0.27;
    private static final float GLOSS = 0.24f;

    final Body body;
    final float[] vertices;

    /** For each vertex, the first row whose centres are not above it. */
    final int[] rows;

    /** The number of this body's first vertex in the arrays, which all bodies share. */
    final int first;

    /** Each of the body's colours at each level. */
    final int[] palette;

    private final Projection view;

    Projected(Body body, Projection view, ColourScale scale, float[] vertices, int[] rows, int first) {
        this.body = body;
        this.view = view;
        this.vertices = vertices;
        this.rows = rows;
        this.first = first;
        palette = new int[(body.isPainted() ? ColourScale.SHADES : 1) * LEVELS];
        for (int i = 0; i < palette.length; i++) {
            double lit = i % LEVELS * BRIGHTEST / LEVELS;
            // A painted body is lit more evenly, so that its colours can be matched with the legend.
            palette[i] = body.isPainted()
                    ? scale.colour(i / LEVELS).times(0.85 + 0.15 * lit).rgb()
                    : body.colour().times(lit).rgb();
        }
    }

    /** Works out one of several equal shares of the vertices, and widens the extent by them. */
    void project(int share, int shares, Extent extent) {
        Pose toOwn = body.pose().inverse();
        Vec3 lamp = view.up()
                .times(0.7)
                .minus(view.right().times(0.5))
                .plus(view.towardsEye().times(0.6))
                .unit();
        long count = body.facets().sources().length;
        int from = (int) (count * share / shares);
        int to = (int) (count * (share + 1) / shares);
        place(
                from,
                to,
                Floats.of(toOwn.direction(view.right()).times(view.pixelsPerMm())),
                Floats.of(toOwn.direction(view.up()).times(-view.pixelsPerMm())),
                Floats.of(toOwn.direction(view.towardsEye()).times(view.pixelsPerMm())),
                extent);
        light(
                from,
                to,
                Floats.of(toOwn.direction(lamp).times(KEY)),
                Floats.of(toOwn.direction(view.towardsEye()).times(HEADLIGHT)),
                Floats.of(toOwn.direction(lamp.plus(view.towardsEye()).unit())));
    }

    private void place(int from, int to, Floats right, Floats down, Floats towards, Extent extent) {
        float[] places = body.facets().places();
        Xy centre = view.placeOf(body.ball().centre());
        float centreX = (float) centre.x();
        float centreY = (float) centre.y();
        float centreNear = (float) view.nearnessOf(body.ball().centre());
        for (int i = from; i < to; i++) {
            float x = centreX + right.dot(places, i);
            float y = centreY + down.dot(places, i);
            vertices[STRIDE * (first + i) + 2] = centreNear + towards.dot(places, i);
            vertices[STRIDE * (first + i)] = x;
            vertices[STRIDE * (first + i) + 1] = y;
            rows[first + i] = Math.max(-FARTHEST_ROW, Math.min(FARTHEST_ROW, (int) Math.ceil(y - 0.5f)));
            extent.add(x, y);
        }
    }

    private void light(int from, int to, Floats key, Floats headlight, Floats halfway) {
        float[] normals = body.facets().normals();
        for (int i = from; i < to; i++) {
            float gloss = positive(halfway.dot(normals, i));
            gloss *= gloss;
            gloss *= gloss;
            gloss *= gloss;
            float lit = AMBIENT
                    + positive(key.dot(normals, i))
                    + positive(headlight.dot(normals, i))
                    + GLOSS * gloss * gloss;
            vertices[STRIDE * (first + i) + 3] = lit * (LEVELS / BRIGHTEST);
        }
    }

    /** Math.max is slower, for its care of NaN and −0. */
    private static float positive(float value) {
        return 0.5f * (value + Math.abs(value));
    }

    private record Floats(float x, float y, float z) {
        static Floats of(Vec3 vector) {
            return new Floats((float) vector.x(), (float) vector.y(), (float) vector.z());
        }

        float dot(float[] triples, int index) {
            return triples[3 * index] * x + triples[3 * index + 1] * y + triples[3 * index + 2] * z;
        }
    }
}
