package org.gearwright.nc.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.gearwright.base.internal.InputException;

/** Gives a path to its sink on another thread, while the caller reads on. The fault that is thrown is always the path's first. */
public final class SinkThread implements PathSink {
    private static final int BATCH = 2048;
    private static final int MOST_UNDER_WAY = 4;

    /** An event, with the line that a move has in itself. */
    private record Told(int line, Event event) {}

    private final PathSink sink;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Deque<CompletableFuture<Void>> underWay = new ArrayDeque<>();
    private CompletableFuture<Void> last = CompletableFuture.runAsync(() -> {}, thread);
    private List<Object> batch = new ArrayList<>(BATCH);

    private SinkThread(PathSink sink) {
        this.sink = sink;
    }

    /** Returns once the sink has had the whole path. */
    public static void play(ToolPath path, PathSink sink) {
        SinkThread relay = new SinkThread(sink);
        try {
            path.play(relay);
        } finally {
            // A fault of the sink lies earlier in the path than the reader's, and so replaces it.
            relay.submit();
            try {
                await(relay.last);
            } finally {
                relay.thread.shutdown();
            }
        }
    }

    @Override
    public void move(Move move) {
        add(move);
    }

    @Override
    public void event(int line, Event event) {
        add(new Told(line, event));
    }

    private void add(Object item) {
        batch.add(item);
        if (batch.size() == BATCH) {
            submit();
            if (underWay.size() > MOST_UNDER_WAY) {
                await(underWay.pop());
            }
        }
    }

    /** A batch runs only if all before it have succeeded. */
    private void submit() {
        List<Object> items = batch;
        batch = new ArrayList<>(BATCH);
        last = last.thenRunAsync(() -> pass(items), thread);
        underWay.add(last);
    }

    private void pass(List<Object> items) {
        int line = 0;
        try {
            for (Object item : items) {
                if (item instanceof Move move) {
                    line = move.line();
                    sink.move(move);
                } else if (item instanceof Told told) {
                    line = told.line;
                    sink.event(line, told.event);
                }
            }
        } catch (InputException fault) {
            throw fault.atLine(line);
        }
    }

    private static void await(CompletableFuture<Void> work) {
        try {
            work.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure.getCause();
        }
    }
}
