package org.gearwright.fiveaxis.internal.post;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.gearwright.base.internal.Progress;
import org.gearwright.nc.internal.Recording;
import org.gearwright.nc.internal.ToolPath;

/** Plans a recorded path from some item on, on another thread, while the rest of it is still being read. */
final class Planning {
    /** Parts that wait hold their pages, so reading must not get far ahead. */
    private static final int MOST_PARTS_WAITING = 256;

    private final PostSettings settings;
    private final BranchPlanner.Start start;
    private final long firstItem;
    private final Progress progress;
    private final BranchPlanner planner;
    private final Executor thread;
    private final Deque<Future<?>> waiting = new ArrayDeque<>();
    private CompletableFuture<?> done = CompletableFuture.allOf();
    private long given;

    Planning(PostSettings settings, BranchPlanner.Start start, long firstItem, Executor thread, Progress progress) {
        this.settings = settings;
        this.start = start;
        this.firstItem = firstItem;
        this.thread = thread;
        this.progress = progress;
        planner = new BranchPlanner(settings, settings.mill(), start, progress);
        given = firstItem;
    }

    /** What has left the recording waits for {@link #best}, as the source is being read. So does a fault. */
    void keepUpWith(Recording recording) {
        if (recording.holds(given)) {
            takeUp(recording);
        }
    }

    private void takeUp(Recording recording) {
        ToolPath part = recording.part(given, recording.size());
        given = recording.size();
        done = done.thenRunAsync(() -> part.play(planner), thread);
        waiting.add(done.handle((result, fault) -> true));
        if (waiting.size() > MOST_PARTS_WAITING) {
            Tasks.await(waiting.pop());
        }
    }

    /** The range of the dialect's words counts as a limit only where it matters, so that messages name the machine's own. */
    Way best(Recording recording) {
        takeUp(recording);
        Tasks.await(done);
        if (Math.toDegrees(planner.widestRadians()) + 361 <= settings.dialect().most("number.most")) {
            return planner.best();
        }
        BranchPlanner withinWords = new BranchPlanner(settings, settings.withinWords(), start, progress);
        recording.part(firstItem, recording.size()).play(withinWords);
        return withinWords.best();
    }
}
