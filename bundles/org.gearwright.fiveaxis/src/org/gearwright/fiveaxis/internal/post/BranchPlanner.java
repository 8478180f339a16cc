package org.gearwright.fiveaxis.internal.post;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Orientation;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;

/**
 * Looks through the whole path, and chooses the rotary axes' branches and turns so that they stay in their travel
 * with the fewest rewinds, and with none in a cut if one in the air will do.
 *
 * <p>A shortest-path search over the few ways of standing at each point. Each way goes on by the least turning; where
 * that meets a limit, the way may change, at that very place. Only the changes are remembered, so memory does not
 * grow with the path. Linear limits are judged at the nominal points. Throws where no way is left.
 */
final class BranchPlanner implements PathSink {

    private static final double SAME_ANGLES = 1e-6;

    private static final double COST_PER_RADIAN = 1e-4;
    private static final double SPIN_COST = 0.1;
    private static final double AIR_REWIND_COST = 1;
    private static final double CUT_REWIND_COST = 1000;

    /** At this fraction of this move (counted from 0), the rotary axes go to other angles for the same tool axis. */
    record Reorientation(
            long move,
            double fraction,
            Angles angles,
            @Nullable Reorientation earlier) {}

    private record Way(Angles angles, double cost, @Nullable Reorientation changes) {
        Way changing(long move, double fraction, Angles to, Angles end, double price) {
            return new Way(end, cost + price, new Reorientation(move, fraction, to, changes));
        }
    }

    private final PostSettings settings;
    private final Mill mill;
    private final Progress progress;
    private List<Way> ways;
    private Optional<Move> last = Optional.empty();
    private Orientation lastOrientation = new Orientation(List.of(), false);
    private Travel travel;
    private boolean cutterOffset;
    private long index;

    BranchPlanner(PostSettings settings, Progress progress) {
        this.settings = settings;
        this.progress = progress;
        mill = settings.mill();
        travel = new Travel(mill, Double.NaN);
        ways = List.of(new Way(mill.clamp(Angles.ZERO), 0, null));
    }

    /** For the moves so far, in their order. */
    Deque<Reorientation> plan() {
        Deque<Reorientation> changes = new ArrayDeque<>();
        for (Reorientation change = cheapest(ways).changes; change != null; change = change.earlier) {
            changes.push(change);
        }
        return changes;
    }

    static Orientation reachable(Mill mill, Move move) {
        Orientation orientation = Orientation.of(mill, move.axis());
        if (orientation.branches().isEmpty()) {
            throw new UnfitException("line " + move.line() + ": the machine cannot point its tool along "
                    + Stream.of(0, 1, 2)
                            .map(i -> Decimals.upTo(move.axis().component(i), 6))
                            .collect(Collectors.joining(", "))
                    + (mill.rotaries().isEmpty() ? ", as it has no rotary axis" : ""));
        }
        return orientation;
    }

    @Override
    public void event(int line, Event event) {
        if (event instanceof Event.Tool tool) {
            travel = new Travel(mill, settings.toolLengthMm().applyAsDouble(tool.number()));
            last = Optional.empty();
        } else if (event instanceof Event.CutterSide side) {
            cutterOffset = side != Event.CutterSide.OFF;
        }
    }

    @Override
    public void move(Move move) {
        progress.checkCancelled();
        Orientation orientation = reachable(mill, move);
        Way best = cheapest(ways);
        List<Way> next = new ArrayList<>();
        if (last.isEmpty()) {
            travel = new Travel(mill, settings.lengthOnApproach(travel.toolLength()));
            travel.standsFor(orientation, move.tip(), best.angles)
                    .forEach(end ->
                            next.add(best.changing(index, 0, end, end, COST_PER_RADIAN * end.distanceTo(best.angles))));
        } else {
            for (Way way : ways) {
                goOn(way, last.get(), move, orientation, next);
            }
            // Changing earlier than need be pays only in the air or at the pole, or where no way would be left.
            boolean cheap = move.isRapid() || last.get().isRapid() || lastOrientation.atPole();
            if (cheap || next.size() < ways.size() || cheapest(next).cost > best.cost) {
                changeBefore(best, last.get(), move, orientation, next);
            }
        }
        if (next.isEmpty()) {
            throw stuck(move, orientation, best);
        }
        ways = next;
        last = Optional.of(move);
        lastOrientation = orientation;
        index++;
    }

    private void goOn(Way way, Move from, Move move, Orientation orientation, List<Way> next) {
        Angles end = orientation.nearest(way.angles);
        if (travel.fits(end, move.tip())) {
            offer(new Way(end, way.cost, way.changes), next);
        } else if (!mill.allows(end)) {
            double fraction = fractionWithinLimits(way.angles, end);
            Step.Stroke stroke = new Step.Stroke(
                    move.line(),
                    new Station(from.tip(), way.angles, travel.toolLength(), null),
                    new Station(move.tip(), end, travel.toolLength(), null),
                    move.feed(),
                    move.arc());
            Station limit = stroke.at(fraction);
            Orientation there = Orientation.of(mill, new Stance(mill, limit.angles(), 0).toolAxis());
            // From a rapid's middle the tool could not back out along a known clear line, but from its start it can.
            offerChanges(
                    way,
                    fraction,
                    there,
                    limit.tip(),
                    move,
                    orientation,
                    price(there, move.isRapid()) + SPIN_COST / 2,
                    next);
        }
    }

    private void changeBefore(Way way, Move from, Move move, Orientation orientation, List<Way> next) {
        offerChanges(
                way,
                0,
                lastOrientation,
                from.tip(),
                move,
                orientation,
                price(lastOrientation, move.isRapid() || from.isRapid()),
                next);
    }

    private void offerChanges(
            Way way,
            double fraction,
            Orientation there,
            Vec3 place,
            Move move,
            Orientation orientation,
            double price,
            List<Way> next) {
        if (!Double.isFinite(price)) {
            return;
        }
        for (Angles end : travel.standsFor(orientation, move.tip(), way.angles)) {
            Angles start = there.nearest(end);
            if (travel.fits(start, place) && orientation.nearest(start).distanceTo(end) < SAME_ANGLES) {
                offer(
                        way.changing(
                                index, fraction, start, end, price + COST_PER_RADIAN * start.distanceTo(way.angles)),
                        next);
            }
        }
    }

    private double price(Orientation there, boolean inAir) {
        return cutterOffset
                ? Double.POSITIVE_INFINITY
                : there.atPole()
                        ? SPIN_COST
                        : !settings.allowsRewinds()
                                ? Double.POSITIVE_INFINITY
                                : inAir ? AIR_REWIND_COST : CUT_REWIND_COST;
    }

    private static void offer(Way way, List<Way> next) {
        for (int i = 0; i < next.size(); i++) {
            if (next.get(i).angles.distanceTo(way.angles) < SAME_ANGLES) {
                next.set(i, way.cost < next.get(i).cost ? way : next.get(i));
                return;
            }
        }
        next.add(way);
    }

    private double fractionWithinLimits(Angles from, Angles to) {
        Angles limit = mill.clamp(to);
        return IntStream.range(0, 2)
                .filter(i -> limit.get(i) != to.get(i))
                .mapToDouble(i -> Math.max(0, (limit.get(i) - from.get(i)) / (to.get(i) - from.get(i))))
                .min()
                .orElse(1);
    }

    private static Way cheapest(List<Way> ways) {
        Way best = ways.get(0);
        for (Way way : ways) {
            best = way.cost < best.cost ? way : best;
        }
        return best;
    }

    private UnfitException stuck(Move move, Orientation orientation, Way best) {
        Angles end = orientation.nearest(best.angles);
        boolean otherWay =
                !travel.standsFor(orientation, move.tip(), best.angles).isEmpty();
        String why = !otherWay
                ? mill.rotaries().isEmpty() ? "" : ", and no other branch or turn fits"
                : cutterOffset
                        ? ", and there is no rewinding under cutter compensation"
                        : settings.allowsRewinds() ? ", and no rewind gets past it" : ", and rewinds are turned off";
        return new UnfitException(travel.overTravel(move.line(), end, move.tip()) + why);
    }
}
