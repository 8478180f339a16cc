package org.gearwright.report.internal.shading;

import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.drawing.Xy;

/** A body's vertices in pixels, and the lamps in its own frame. They move with the eye, so no side is ever dark. */
final class Projected {
    private static final float AMBIENT = 0.44f;
    private static final double KEY = 0.38;
    private static final double HEADLIGHT = 0.28;
    private static final float GLOSS = 0.22f;

    final Body body;
    final float[] x;
    final float[] y;
    final float[] near;

    private final float[] key;
    private final float[] headlight;
    private final float[] halfway;

    Projected(Body body, Projection view) {
        this.body = body;
        Pose toOwn = body.pose().inverse();
        float[] right = floats(toOwn.direction(view.right()).times(view.pixelsPerMm()));
        float[] down = floats(toOwn.direction(view.up()).times(-view.pixelsPerMm()));
        float[] towards = floats(toOwn.direction(view.towardsEye()).times(view.pixelsPerMm()));
        Xy centre = view.placeOf(body.centre());
        float centreNear = (float) view.nearnessOf(body.centre());
        float[] places = body.facets().places();
        x = new float[places.length / 3];
        y = new float[x.length];
        near = new float[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = (float) centre.x() + dot(places, i, right);
            y[i] = (float) centre.y() + dot(places, i, down);
            near[i] = centreNear + dot(places, i, towards);
        }
        Vec3 lamp = view.up()
                .times(0.7)
                .minus(view.right().times(0.5))
                .plus(view.towardsEye().times(0.6))
                .unit();
        key = floats(toOwn.direction(lamp).times(KEY));
        headlight = floats(toOwn.direction(view.towardsEye()).times(HEADLIGHT));
        halfway = floats(toOwn.direction(lamp.plus(view.towardsEye()).unit()));
    }

    /** About 1 at most. A painted body is lit more evenly, so that its colours can be matched with the legend. */
    float brightnessAt(int corner) {
        float[] normals = body.facets().normals();
        float gloss = Math.max(0, dot(normals, corner, halfway));
        gloss *= gloss;
        gloss *= gloss;
        gloss *= gloss;
        float lit = AMBIENT
                + Math.max(0, dot(normals, corner, key))
                + Math.max(0, dot(normals, corner, headlight))
                + GLOSS * gloss * gloss;
        return body.isPainted() ? 0.85f + 0.15f * lit : lit;
    }

    private static float dot(float[] triples, int index, float[] vector) {
        return triples[3 * index] * vector[0] + triples[3 * index + 1] * vector[1] + triples[3 * index + 2] * vector[2];
    }

    private static float[] floats(Vec3 vector) {
        return new float[] {(float) vector.x(), (float) vector.y(), (float) vector.z()};
    }
}
