package org.gearwright.fiveaxis.internal.post;

import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;
import org.gearwright.nc.internal.Recording;
import org.gearwright.nc.internal.ToolPath;

/**
 * Reads a path once, and plays it to the router some way behind. Where the least turning meets no limit, no plan could do
 * better. Where it meets one, the rest is planned, and what is written stays unless starting afresh saves a rewind.
 */
final class LookAhead implements PathSink {
    /** Moves and events. A rewind can still go into any rapid that is this near its limit. */
    private static final int LAG = 1 << 16;

    private static final int CATCH_UP_BY = 1 << 10;
    private static final long LONGEST_RECORDING_BYTES = 256L << 20;
    /** Of the price of a plan: below that of a rewind, and above that of a few spins. */
    private static final double NO_WORSE = 0.5;

    private final ToolPath path;
    private final PostSettings settings;
    private final Router router;
    private final Progress progress;
    private final Scout scout;
    private final Recording recording;
    private long played;
    private boolean routing;

    LookAhead(ToolPath path, PostSettings settings, Router router, Progress progress) {
        this.path = path;
        this.settings = settings;
        this.router = router;
        this.progress = progress;
        scout = new Scout(settings);
        recording = new Recording(
                path, Math.min(LONGEST_RECORDING_BYTES, Runtime.getRuntime().maxMemory() / 4), LAG + CATCH_UP_BY);
    }

    /** The plan for a fresh start, if that is better. Otherwise the router has had the whole path. */
    Optional<List<Reorientation>> run() {
        try {
            path.play(this);
        } catch (InputException fault) {
            if (!routing) {
                // A fault in what lags behind lies earlier in the path, and so replaces this one.
                finish();
            }
            throw fault;
        }
        return finish();
    }

    /** Once it has run. */
    ToolPath recording() {
        return recording;
    }

    @Override
    public void event(int line, Event event) {
        scout.event(line, event);
        recording.event(line, event);
        keepUp();
    }

    @Override
    public void move(Move move) {
        scout.move(move);
        recording.move(move);
        keepUp();
    }

    private void keepUp() {
        if (recording.size() % CATCH_UP_BY == 0) {
            progress.checkCancelled();
            if (recording.size() > LAG && !scout.metLimit()) {
                routing = true;
                recording.play(played, played + CATCH_UP_BY, router);
                played += CATCH_UP_BY;
                routing = false;
            }
        }
    }

    private Optional<List<Reorientation>> finish() {
        if (scout.metLimit()) {
            progress.step("Looking ahead for travel limits");
            Way afresh = plan(BranchPlanner.Start.of(settings.mill()), 0);
            Optional<Way> onward = played == 0 ? Optional.of(afresh) : planOnward();
            progress.step("Writing the program");
            if (onward.isEmpty() || onward.get().price() > afresh.price() + NO_WORSE) {
                return Optional.of(afresh.plan());
            }
            router.follow(onward.get().plan());
        }
        recording.play(played, recording.size(), router);
        return Optional.empty();
    }

    private Optional<Way> planOnward() {
        try {
            return Optional.of(plan(router.position(), played));
        } catch (UnfitException deadEnd) {
            return Optional.empty();
        }
    }

    /** The range of the dialect's words counts as a limit only where it matters, so that messages name the machine's own. */
    private Way plan(BranchPlanner.Start start, long from) {
        BranchPlanner planner = new BranchPlanner(settings, settings.mill(), start, progress);
        recording.play(from, recording.size(), planner);
        if (Math.toDegrees(planner.widestRadians()) + 361 > settings.dialect().most("number.most")) {
            planner = new BranchPlanner(settings, settings.withinWords(), start, progress);
            recording.play(from, recording.size(), planner);
        }
        return planner.best();
    }
}
