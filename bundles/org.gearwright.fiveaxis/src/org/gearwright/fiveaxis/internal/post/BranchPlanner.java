package org.gearwright.fiveaxis.internal.post;

import java.util.ArrayList;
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

    private static final double SPIN_COST = 0.1;
    private static final double AIR_REWIND_COST = 1;
    private static final double CUT_REWIND_COST = 1000;

    /**
     * Where planning starts.
     *
     * @param moves how many lie behind
     * @param last empty at the safe height
     * @param toolLength NaN until the path loads a tool or moves
     */
    record Start(long moves, Angles angles, Optional<Move> last, double toolLength, boolean cutterOffset) {
        static Start of(Mill mill) {
            return new Start(0, mill.clamp(Angles.ZERO), Optional.empty(), Double.NaN, false);
        }
    }

    private final PostSettings settings;
    private final Mill mill;
    private final Progress progress;
    private List<Way> ways;
    private Optional<Move> last;
    private Orientation lastOrientation;
    private Travel travel;
    private boolean cutterOffset;
    private long index;
    private Leeway leeway = Leeway.NONE;
    private @Nullable Move passed;
    private double widest;

    BranchPlanner(PostSettings settings, Mill mill, Start start, Progress progress) {
        this.settings = settings;
        this.mill = mill;
        this.progress = progress;
        travel = new Travel(mill, start.toolLength);
        ways = new ArrayList<>(List.of(Way.fixedAt(start.angles)));
        last = start.last;
        lastOrientation = start.last.map(move -> reachable(mill, move)).orElse(new Orientation(List.of(), false));
        cutterOffset = start.cutterOffset;
        index = start.moves;
    }

    /** For the moves so far. */
    Way best() {
        return cheapest(ways);
    }

    /** How far from zero any way has taken the first rotary axis, to within a turn. */
    double widestRadians() {
        return widest;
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
        if (event instanceof Event.Tool || event instanceof Event.Retract) {
            catchUp();
            last = Optional.empty();
        }
        if (event instanceof Event.Tool tool) {
            travel = new Travel(mill, settings.toolLengthMm().applyAsDouble(tool.number()));
        } else if (event instanceof Event.CutterSide side) {
            catchUp();
            cutterOffset = side != Event.CutterSide.OFF;
        }
    }

    @Override
    public void move(Move move) {
        if (!move.isRapid() && leeway.holds(move)) {
            passed = move;
        } else {
            catchUp();
            search(move);
        }
        index++;
    }

    private void search(Move move) {
        progress.checkCancelled();
        Orientation orientation = reachable(mill, move);
        Way best = cheapest(ways);
        List<Way> next = new ArrayList<>();
        if (last.isEmpty()) {
            travel = new Travel(mill, settings.lengthOnApproach(travel.toolLength()));
            travel.standsFor(orientation, move.tip(), best.angles())
                    .forEach(end -> offer(best.changing(new Reorientation(index, 0, end), end, 0), next));
        } else {
            for (Way way : ways) {
                goOn(way, last.get(), move, orientation, next);
            }
            // Changing earlier than need be pays only in the air or at the pole, or where no way would be left.
            boolean cheap = move.isRapid() || last.get().isRapid() || lastOrientation.atPole();
            if (cheap || next.size() < ways.size() || cheapest(next).price() > best.price()) {
                changeBefore(best, last.get(), move, orientation, next);
            }
        }
        if (next.isEmpty()) {
            throw stuck(move, orientation, best);
        }
        ways = next;
        last = Optional.of(move);
        lastOrientation = orientation;
        for (Way way : next) {
            widest = Math.max(widest, Math.abs(way.angles().first()));
            // A rapid's end is a place to change, so the next move is looked at.
            if (!move.isRapid()) {
                Leeway own = Leeway.around(move, way.angles(), way.room(travel), travel);
                leeway = leeway == Leeway.NONE ? own : leeway.within(own);
            }
        }
    }

    /** Takes the ways to the last move that was passed over. */
    private void catchUp() {
        Move move = passed;
        if (move != null) {
            Orientation orientation = reachable(mill, move);
            for (int i = 0; i < ways.size(); i++) {
                ways.set(i, ways.get(i).goingTo(orientation.nearest(ways.get(i).angles())));
            }
            last = Optional.of(move);
            lastOrientation = orientation;
        }
        passed = null;
        leeway = Leeway.NONE;
    }

    private void goOn(Way way, Move from, Move move, Orientation orientation, List<Way> next) {
        Angles end = orientation.nearest(way.angles());
        Way straight = way.goingTo(end);
        Way wound = mill.allows(end) ? straight : straight.woundInto(travel).orElse(straight);
        if (travel.fits(wound.angles(), move.tip())) {
            offer(wound, next);
        } else if (!mill.allows(end)) {
            double fraction = fractionWithinLimits(way.angles(), end);
            Step.Stroke stroke = new Step.Stroke(
                    move.line(),
                    new Station(from.tip(), way.angles(), travel.toolLength(), null),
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
        for (Angles end : travel.standsFor(orientation, move.tip(), way.angles())) {
            Angles start = there.nearest(end);
            if (travel.fits(start, place) && orientation.nearest(start).distanceTo(end) < Way.SAME_ANGLES) {
                offer(way.changing(new Reorientation(index, fraction, start), end, price), next);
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

    private void offer(Way way, List<Way> next) {
        for (int i = next.size() - 1; i >= 0; i--) {
            if (next.get(i).covers(way, travel)) {
                return;
            }
            if (way.covers(next.get(i), travel)) {
                next.remove(i);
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
            best = way.cost() < best.cost() ? way : best;
        }
        return best;
    }

    private UnfitException stuck(Move move, Orientation orientation, Way best) {
        Angles end = orientation.nearest(best.angles());
        boolean otherWay =
                !travel.standsFor(orientation, move.tip(), best.angles()).isEmpty();
        String why = !otherWay
                ? mill.rotaries().isEmpty() ? "" : ", and no other branch or turn fits"
                : cutterOffset
                        ? ", and there is no rewinding under cutter compensation"
                        : settings.allowsRewinds() ? ", and no rewind gets past it" : ", and rewinds are turned off";
        return new UnfitException(travel.overTravel(move.line(), end, move.tip()) + why);
    }
}
