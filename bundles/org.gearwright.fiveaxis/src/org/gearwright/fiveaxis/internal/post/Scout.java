package org.gearwright.fiveaxis.internal.post;

import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Orientation;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;

/** Runs ahead of the router by the least turning, to tell whether that meets a limit. Judges the nominal points. */
final class Scout implements PathSink {
    private final PostSettings settings;
    private final Mill mill;
    private Travel travel;
    private Angles angles;
    private Leeway leeway = Leeway.NONE;
    private @Nullable Move passed;
    private boolean onPath;
    private boolean metLimit;

    Scout(PostSettings settings) {
        this.settings = settings;
        mill = settings.withinWords();
        travel = new Travel(mill, Double.NaN);
        angles = mill.clamp(Angles.ZERO);
    }

    boolean metLimit() {
        return metLimit;
    }

    @Override
    public void event(int line, Event event) {
        if (event instanceof Event.Tool || event instanceof Event.Retract) {
            catchUp();
            onPath = false;
            leeway = Leeway.NONE;
        }
        if (event instanceof Event.Tool tool) {
            travel = new Travel(mill, settings.toolLengthMm().applyAsDouble(tool.number()));
        }
    }

    @Override
    public void move(Move move) {
        if (metLimit || leeway.holds(move)) {
            passed = move;
            return;
        }
        catchUp();
        Orientation orientation = BranchPlanner.reachable(mill, move);
        if (!onPath) {
            travel = new Travel(mill, settings.lengthOnApproach(travel.toolLength()));
        }
        angles = onPath ? orientation.nearest(angles) : travel.nearestStand(orientation, move.tip(), angles);
        onPath = true;
        metLimit = !travel.fits(angles, move.tip());
        leeway = metLimit
                ? Leeway.NONE
                : Leeway.around(move, angles, mill.rotaries().get(0).room(angles.first()), travel);
    }

    private void catchUp() {
        Move last = passed;
        if (last != null && !metLimit) {
            angles = BranchPlanner.reachable(mill, last).nearest(angles);
        }
        passed = null;
    }
}
