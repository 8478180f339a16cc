package org.gearwright.nc.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a path packed for another playing, which is quicker than reading it again. Its items are the moves and events,
 * counted from 0. Where it outgrows its room the oldest go, and are read from the source if they are wanted.
 */
public final class Recording implements PathSink, ToolPath {
    private final ToolPath source;
    private final long roomBytes;
    private final int leastPages;
    private final List<PathPage> pages = new ArrayList<>();
    private long droppedPages;
    private long size;

    /** The last {@code leastItems} are kept whatever the room. */
    public Recording(ToolPath source, long roomBytes, int leastItems) {
        this.source = source;
        this.roomBytes = roomBytes;
        leastPages = leastItems / PathPage.ITEMS + 2;
    }

    public long size() {
        return size;
    }

    @Override
    public void event(int line, Event event) {
        openPage().event(line, event);
    }

    @Override
    public void move(Move move) {
        openPage().move(move);
    }

    @Override
    public void play(PathSink sink) {
        play(0, size, sink);
    }

    /** The sink's faults get their line, as they do from a file. */
    public void play(long from, long until, PathSink sink) {
        if (from < droppedPages * PathPage.ITEMS) {
            playSource(from, until, sink);
            return;
        }
        for (long item = from; item < until; item++) {
            pages.get((int) (item / PathPage.ITEMS - droppedPages)).play((int) (item % PathPage.ITEMS), sink);
        }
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

    private PathPage openPage() {
        if (size++ % PathPage.ITEMS == 0) {
            pages.add(new PathPage());
            long bytes = pages.stream().mapToLong(PathPage::bytes).sum();
            while (bytes > roomBytes && pages.size() > leastPages) {
                bytes -= pages.remove(0).bytes();
                droppedPages++;
            }
        }
        return pages.get(pages.size() - 1);
    }
}
