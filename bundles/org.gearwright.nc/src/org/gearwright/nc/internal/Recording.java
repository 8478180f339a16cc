package org.gearwright.nc.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;

/** Passes a path on, and keeps it packed for another playing, which is quicker than reading it again. A path that outgrows its room is dropped. */
public final class Recording implements PathSink, ToolPath {
    private static final int NUMBERS_PER_MOVE = 8;
    private static final int MOVES_PER_PAGE = 1 << 12;
    private static final int BYTES_PER_PAGE = Double.BYTES * NUMBERS_PER_MOVE * MOVES_PER_PAGE;
    private static final int BYTES_PER_EXTRA = 200;

    /** An event or an arc, which comes after this many straight moves. */
    private record Extra(long after, int line, Consumer<PathSink> playing) {}

    private final PathSink next;
    private final List<double[]> pages = new ArrayList<>();
    private final List<Extra> extras = new ArrayList<>();
    private long roomBytes;
    private long moves;

    public Recording(PathSink next, long roomBytes) {
        this.next = next;
        this.roomBytes = roomBytes;
    }

    /** Whether it can be played. */
    public boolean isWhole() {
        return roomBytes >= 0;
    }

    @Override
    public void event(int line, Event event) {
        next.event(line, event);
        if (takes(BYTES_PER_EXTRA
                + (event instanceof Event.Comment comment ? 2 * comment.text().length() : 0))) {
            extras.add(new Extra(moves, line, sink -> sink.event(line, event)));
        }
    }

    @Override
    public void move(Move move) {
        next.move(move);
        int at = (int) (moves % MOVES_PER_PAGE) * NUMBERS_PER_MOVE;
        if (move.arc() != null) {
            if (takes(2 * BYTES_PER_EXTRA)) {
                extras.add(new Extra(moves, move.line(), sink -> sink.move(move)));
            }
        } else if (takes(at == 0 ? BYTES_PER_PAGE : 0)) {
            if (at == 0) {
                pages.add(new double[NUMBERS_PER_MOVE * MOVES_PER_PAGE]);
            }
            double[] page = pages.get(pages.size() - 1);
            page[at] = move.line();
            put(move.tip(), page, at + 1);
            put(move.axis(), page, at + 4);
            page[at + 7] = move.feed();
            moves++;
        }
    }

    /** The sink's faults get their line, as they do from a file. */
    @Override
    public void play(PathSink sink) {
        if (!isWhole()) {
            throw new IllegalStateException("The path was too long to keep");
        }
        int line = 0;
        int extra = 0;
        try {
            for (long played = 0; played < moves || extra < extras.size(); ) {
                if (extra < extras.size() && extras.get(extra).after == played) {
                    line = extras.get(extra).line;
                    extras.get(extra++).playing.accept(sink);
                } else {
                    Move move = moveAt(played++);
                    line = move.line();
                    sink.move(move);
                }
            }
        } catch (InputException fault) {
            throw fault.atLine(line);
        }
    }

    private Move moveAt(long index) {
        double[] page = pages.get((int) (index / MOVES_PER_PAGE));
        int at = (int) (index % MOVES_PER_PAGE) * NUMBERS_PER_MOVE;
        return new Move(
                (int) page[at],
                new Vec3(page[at + 1], page[at + 2], page[at + 3]),
                new Vec3(page[at + 4], page[at + 5], page[at + 6]),
                page[at + 7],
                null);
    }

    private boolean takes(int bytes) {
        roomBytes -= bytes;
        if (!isWhole()) {
            pages.clear();
            extras.clear();
        }
        return isWhole();
    }

    private static void put(Vec3 vector, double[] page, int at) {
        page[at] = vector.x();
        page[at + 1] = vector.y();
        page[at + 2] = vector.z();
    }
}
