package org.gearwright.nc.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;

/**
 * Keeps a path packed for another playing, which is quicker than reading it again. Its items are the moves and events,
 * counted from 0. Where it outgrows its room the oldest go, and are read from the source if they are wanted.
 */
public final class Recording implements PathSink {
    private static final int NUMBERS_PER_ITEM = 8;
    private static final int ITEMS_PER_PAGE = 1 << 12;
    private static final int BYTES_PER_EXTRA = 200;

    /** Straight moves are numbers. Arcs and events are extras, by their place in the page. */
    private static final class Page {
        final double[] numbers = new double[NUMBERS_PER_ITEM * ITEMS_PER_PAGE];
        final Map<Integer, Consumer<PathSink>> extras = new ConcurrentHashMap<>();
        long bytes = Double.BYTES * NUMBERS_PER_ITEM * ITEMS_PER_PAGE;

        void play(int place, PathSink sink) {
            int at = place * NUMBERS_PER_ITEM;
            int line = (int) numbers[at];
            try {
                if (Double.isNaN(numbers[at + 7])) {
                    extras.get(place).accept(sink);
                } else {
                    sink.move(new Move(line, vector(numbers, at + 1), vector(numbers, at + 4), numbers[at + 7], null));
                }
            } catch (InputException fault) {
                throw fault.atLine(line);
            }
        }
    }

    private final ToolPath source;
    private final long roomBytes;
    private final int leastPages;
    private final List<Page> pages = new ArrayList<>();
    private long droppedPages;
    private long size;

    /** The last {@code leastItems} are kept whatever the room. */
    public Recording(ToolPath source, long roomBytes, int leastItems) {
        this.source = source;
        this.roomBytes = roomBytes;
        leastPages = leastItems / ITEMS_PER_PAGE + 2;
    }

    public boolean holds(long item) {
        return item >= droppedPages * ITEMS_PER_PAGE;
    }

    public long size() {
        return size;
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
        double[] numbers = openPage().numbers;
        int at = (int) (size++ % ITEMS_PER_PAGE) * NUMBERS_PER_ITEM;
        numbers[at] = move.line();
        put(move.tip(), numbers, at + 1);
        put(move.axis(), numbers, at + 4);
        numbers[at + 7] = move.feed();
    }

    /**
     * Some of the items so far. Unless they have gone, another thread may play them while recording goes on. The sink's
     * faults get their line, as they do from a file.
     */
    public ToolPath part(long from, long until) {
        if (!holds(from)) {
            return sink -> playSource(from, until, sink);
        }
        long firstPage = from / ITEMS_PER_PAGE;
        Page[] held =
                pages.subList((int) (firstPage - droppedPages), pages.size()).toArray(Page[]::new);
        return sink -> {
            for (long item = from; item < until; item++) {
                held[(int) (item / ITEMS_PER_PAGE - firstPage)].play((int) (item % ITEMS_PER_PAGE), sink);
            }
        };
    }

    private void playSource(long from, long until, PathSink sink) {
        source.play(new PathSink() {
            private long item;

            @Override
            public void move(Move move) {
                if (isWanted()) {
                    sink.move(move);
                }
            }

            @Override
            public void event(int line, Event event) {
                if (isWanted()) {
                    sink.event(line, event);
                }
            }

            private boolean isWanted() {
                item++;
                return item > from && item <= until;
            }
        });
    }

    private void addExtra(int line, Consumer<PathSink> playing, int moreBytes) {
        Page page = openPage();
        int place = (int) (size++ % ITEMS_PER_PAGE);
        page.numbers[place * NUMBERS_PER_ITEM] = line;
        page.numbers[place * NUMBERS_PER_ITEM + 7] = Double.NaN;
        page.extras.put(place, playing);
        page.bytes += BYTES_PER_EXTRA + moreBytes;
    }

    private Page openPage() {
        if (size % ITEMS_PER_PAGE == 0) {
            pages.add(new Page());
            long bytes = pages.stream().mapToLong(page -> page.bytes).sum();
            while (bytes > roomBytes && pages.size() > leastPages) {
                bytes -= pages.remove(0).bytes;
                droppedPages++;
            }
        }
        return pages.get(pages.size() - 1);
    }

    private static Vec3 vector(double[] numbers, int at) {
        return new Vec3(numbers[at], numbers[at + 1], numbers[at + 2]);
    }

    private static void put(Vec3 vector, double[] numbers, int at) {
        numbers[at] = vector.x();
        numbers[at + 1] = vector.y();
        numbers[at + 2] = vector.z();
    }
}
