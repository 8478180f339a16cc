package org.gearwright.report.internal.shading;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** The large arrays of a frame. They are kept for the next one, as getting fresh memory takes longer than filling it. */
final class Scratch implements AutoCloseable {
    private static final AtomicReference<Optional<SoftReference<Scratch>>> SPARE =
            new AtomicReference<>(Optional.empty());

    private float[] vertices = new float[0];
    private int[] rows = new int[0];
    private float[] nearest = new float[0];
    private int[] samples = new int[0];

    private Scratch() {}

    /** It is the caller's alone until it is closed. Its arrays hold anything, and may be longer than asked. */
    static Scratch take() {
        return SPARE.getAndSet(Optional.empty()).map(SoftReference::get).orElseGet(Scratch::new);
    }

    float[] vertices(int length) {
        vertices = vertices.length < length ? new float[length] : vertices;
        return vertices;
    }

    int[] rows(int length) {
        rows = rows.length < length ? new int[length] : rows;
        return rows;
    }

    float[] nearest(int length) {
        nearest = nearest.length < length ? new float[length + length / 4] : nearest;
        return nearest;
    }

    int[] samples(int length) {
        samples = samples.length < length ? new int[length + length / 4] : samples;
        return samples;
    }

    @Override
    public void close() {
        SPARE.set(Optional.of(new SoftReference<>(this)));
    }
}
