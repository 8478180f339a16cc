package org.gearwright.nc.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;

/** A few thousand items of a path, which are its moves and events. Straight moves are packed as numbers. */
final class PathPage implements PathSink {
    static final int ITEMS = 1 << 12;

    private static final int NUMBERS_PER_ITEM = 8;
    private static final int BYTES_PER_EXTRA = 200;

    private final double[] numbers = new double[NUMBERS_PER_ITEM * ITEMS];
    /** Arcs and events, by their place. */
    private final Map<Integer, Consumer<PathSink>> extras = new HashMap<>();

    private int extraBytes;
    private int size;

    int size() {
        return size;
    }

    boolean isFull() {
        return size == ITEMS;
    }

    void clear() {
        extras.clear();
        extraBytes = 0;
        size = 0;
    }

    /** Roughly. */
    int bytes() {
        return Double.BYTES * numbers.length + extraBytes;
    }

    @Override
    public void event(int line, Event event) {
        addExtra(
                line,
                sink -> sink.event(line, event),
                event instanceof Event.Comment comment ? 2 * comment.text().length() : 0);
    }

    @Override
    public void move(Move move) {
        if (move.arc() != null) {
            addExtra(move.line(), sink -> sink.move(move), BYTES_PER_EXTRA);
            return;
        }
        int at = size++ * NUMBERS_PER_ITEM;
        numbers[at] = move.line();
        put(move.tip(), at + 1);
        put(move.axis(), at + 4);
        numbers[at + 7] = move.feed();
    }

    /** The sink's faults get their line, as they do from a file. */
    void play(int place, PathSink sink) {
        int at = place * NUMBERS_PER_ITEM;
        int line = (int) numbers[at];
        try {
            if (Double.isNaN(numbers[at + 7])) {
                extras.get(place).accept(sink);
            } else {
                sink.move(new Move(line, vector(at + 1), vector(at + 4), numbers[at + 7], null));
            }
        } catch (InputException fault) {
            throw fault.atLine(line);
        }
    }

    private void addExtra(int line, Consumer<PathSink> playing, int moreBytes) {
        numbers[size * NUMBERS_PER_ITEM] = line;
        numbers[size * NUMBERS_PER_ITEM + 7] = Double.NaN;
        extras.put(size++, playing);
        extraBytes += BYTES_PER_EXTRA + moreBytes;
    }

    private Vec3 vector(int at) {
        return new Vec3(numbers[at], numbers[at + 1], numbers[at + 2]);
    }

    private void put(Vec3 vector, int at) {
        numbers[at] = vector.x();
        numbers[at + 1] = vector.y();
        numbers[at + 2] = vector.z();
    }
}
