package org.gearwright.nc.internal;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Starts playing a path on a thread of its own, so that reading a file overlaps with what comes before its use. That serves
 * the first playing; later ones go to the source. A fault of the source comes after the items that lie before it.
 */
public final class ReadAhead implements ToolPath, AutoCloseable {
    /** Pages of 4096 items: about what is read while a machine is loaded. */
    private static final int PAGES_AHEAD = 64;

    private final ToolPath source;
    private final BlockingQueue<PathPage> emptied = new LinkedBlockingQueue<>();
    private final BlockingQueue<PathPage> pages = new LinkedBlockingQueue<>();
    private final PathPage end = new PathPage();
    private final Thread reader = new Thread(this::read, "Reading the path");
    private PathPage open = new PathPage();
    private volatile @Nullable Throwable fault;
    private int pagesMade;
    private boolean played;

    public ReadAhead(ToolPath source) {
        this.source = source;
        reader.setDaemon(true);
        reader.start();
    }

    @Override
    public void play(PathSink sink) {
        if (played) {
            source.play(sink);
            return;
        }
        played = true;
        for (PathPage page = take(pages); page != end; page = take(pages)) {
            for (int place = 0; place < page.size(); place++) {
                page.play(place, sink);
            }
            page.clear();
            emptied.add(page);
        }
        Throwable thrown = fault;
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void close() {
        reader.interrupt();
    }

    private static PathPage take(BlockingQueue<PathPage> queue) {
        try {
            return queue.take();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private void read() {
        try {
            source.play(new PathSink() {
                @Override
                public void move(Move move) {
                    open.move(move);
                    passOnIfFull();
                }

                @Override
                public void event(int line, Event event) {
                    open.event(line, event);
                    passOnIfFull();
                }
            });
        } catch (RuntimeException | Error thrown) {
            fault = thrown;
        }
        pages.add(open);
        pages.add(end);
    }

    private void passOnIfFull() {
        if (open.isFull()) {
            PathPage next = emptied.isEmpty() && pagesMade++ < PAGES_AHEAD ? new PathPage() : take(emptied);
            pages.add(open);
            open = next;
        }
    }
}
