package org.gearwright.nc.internal;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Starts playing a path on a thread of its own, so that reading a file overlaps with what comes before its use. That serves
 * the first playing; later ones go to the source. A fault of the source comes after the items that lie before it.
 */
public final class ReadAhead implements ToolPath, AutoCloseable {
    private static final int LARGEST_ROOM_BYTES = 64 << 20;

    private final ToolPath source;
    private final int roomBytes =
            (int) Math.min(LARGEST_ROOM_BYTES, Runtime.getRuntime().maxMemory() / 8);
    private final Semaphore room = new Semaphore(roomBytes);
    private final BlockingQueue<PathPage> pages = new LinkedBlockingQueue<>();
    private final PathPage end = new PathPage();
    private final Thread reader = new Thread(this::read, "Reading the path");
    private PathPage open = new PathPage();
    private volatile @Nullable Throwable fault;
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
        for (PathPage page = next(); page != end; page = next()) {
            for (int place = 0; place < page.size(); place++) {
                page.play(place, sink);
            }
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

    private PathPage next() {
        try {
            PathPage page = pages.take();
            room.release(Math.min(roomBytes, page.bytes()));
            return page;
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
            PathPage full = open;
            open = new PathPage();
            pages.add(full);
            try {
                room.acquire(Math.min(roomBytes, full.bytes()));
            } catch (InterruptedException closed) {
                throw new CancellationException();
            }
        }
    }
}
