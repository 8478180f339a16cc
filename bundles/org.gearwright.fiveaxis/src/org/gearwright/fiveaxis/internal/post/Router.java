package org.gearwright.fiveaxis.internal.post;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Orientation;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Arc;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;

/**
 * Gives each move its rotary angles, by the least turning or by the plan, and adds pole spins and rewinds. Throws where
 * those angles pass a limit.
 */
final class Router implements PathSink {
    private static final double LEAST_POLE_SPIN = Math.toRadians(1);
    private static final double SAME_ANGLES = 1e-9;
    private static final double REWIND_FEED_LIMIT = 1000;
    /** Left for compensation. */
    private static final double SPARE_TRAVEL_MM = 1;

    private final PostSettings settings;
    private final Mill mill;
    private final Deque<Reorientation> plan = new ArrayDeque<>();
    private final Consumer<Step> steps;
    private final List<Integer> rewindsInCuts = new ArrayList<>();
    private @Nullable Station here;
    private Angles angles;
    private boolean atPole;
    private boolean inAir = true;
    private Vec3 lastAxis = Vec3.ZERO;
    private boolean cutterOffset;
    private boolean backsOut;
    private int lastLine;
    private double rpm;
    private double toolLength = Double.NaN;
    private long moves;
    private int rewinds;

    Router(PostSettings settings, Consumer<Step> steps) {
        this.settings = settings;
        this.steps = steps;
        mill = settings.withinWords();
        angles = mill.clamp(Angles.ZERO);
    }

    /** For the moves to come. */
    void follow(Collection<Reorientation> changes) {
        plan.addAll(changes);
    }

    /** From where a plan for the moves to come must start. */
    BranchPlanner.Start position() {
        Optional<Move> last = Optional.empty();
        Station station = here;
        if (station != null) {
            last = Optional.of(
                    new Move(lastLine, station.tip(), lastAxis, inAir ? Move.RAPID : REWIND_FEED_LIMIT, null));
        }
        return new BranchPlanner.Start(moves, angles, last, toolLength, cutterOffset);
    }

    /** At the path's end. */
    void finish() {
        leave();
    }

    long moves() {
        return moves;
    }

    int rewinds() {
        return rewinds;
    }

    List<Integer> rewindsInCuts() {
        return rewindsInCuts;
    }

    @Override
    public void event(int line, Event event) {
        if (event instanceof Event.Tool tool) {
            if (cutterOffset) {
                throw new InputException("the tool changes while cutter compensation is on");
            }
            toolLength = settings.toolLengthMm().applyAsDouble(tool.number());
            leave();
        } else if (event instanceof Event.Retract) {
            leave();
        } else if (event instanceof Event.Spindle spindle) {
            rpm = spindle.rpm();
        } else if (event instanceof Event.Tap thread) {
            steps.accept(tap(line, thread));
            return;
        } else if (event instanceof Event.CutterSide side) {
            cutterOffset = side != Event.CutterSide.OFF;
            if (cutterOffset && (here == null || !worksInMachinePlane())) {
                throw new InputException(
                        "cutter compensation needs a move before it and the tool along the program's Z; have CAM offset this path itself");
            }
        }
        steps.accept(new Step.Happening(line, event));
    }

    @Override
    public void move(Move move) {
        Reorientation change = !plan.isEmpty() && plan.getFirst().move() == moves ? plan.pop() : null;
        moves++;
        Station start = here;
        if (start != null && change == null && move.axis().distanceTo(lastAxis) == 0) {
            stroke(move, start, move.tip(), angles, 1);
        } else {
            Orientation orientation = BranchPlanner.reachable(mill, move);
            if (start == null) {
                toolLength = settings.lengthOnApproach(toolLength);
                enter(
                        move,
                        new Station(
                                move.tip(),
                                change != null
                                        ? change.angles()
                                        : new Travel(mill, toolLength).nearestStand(orientation, move.tip(), angles),
                                toolLength,
                                null));
            } else {
                turnAndMove(move, start, orientation, change);
            }
            atPole = orientation.atPole();
            lastAxis = move.axis();
        }
        inAir = move.isRapid();
        backsOut = !inAir;
    }

    /** A move at angles that the caller has chosen. */
    void move(int line, Vec3 tip, Angles wanted, double feed) {
        Station start = here;
        moves++;
        if (start == null) {
            toolLength = settings.lengthOnApproach(toolLength);
            approach(line, new Station(tip, wanted, toolLength, null), feed);
        } else {
            stroke(new Move(line, tip, Vec3.ZERO, feed, null), start, tip, wanted, 1);
        }
    }

    private void turnAndMove(Move move, Station from, Orientation orientation, @Nullable Reorientation change) {
        Station start = from;
        Angles end = orientation.nearest(angles);
        double remaining = 1;
        if (change != null) {
            Station limit = new Step.Stroke(move.line(), start, start.at(move.tip(), end), move.feed(), move.arc())
                    .at(change.fraction());
            start = change.fraction() > 0 ? stroke(move, start, limit.tip(), limit.angles(), change.fraction()) : start;
            boolean onPole = Orientation.of(mill, toolAxis()).atPole()
                    && Math.abs(change.angles().second() - angles.second()) < LEAST_POLE_SPIN;
            start = onPole
                    ? spin(move, start, change.angles())
                    : rewind(move, start, change.angles(), move.isRapid() || inAir && change.fraction() == 0);
            end = orientation.nearest(angles);
            remaining = 1 - change.fraction();
        } else if (atPole
                && !move.isRapid()
                && settings.toleranceMm() > 0
                && Math.abs(end.first() - angles.first()) > LEAST_POLE_SPIN) {
            // Turning first, about the tool's own axis, keeps the tool in the plane in which it is to tilt.
            start = spin(move, start, new Angles(end.first(), angles.second()));
        }
        stroke(move, start, move.tip(), end, remaining);
    }

    private Step tap(int line, Event.Tap thread) {
        Station top = here;
        if (top == null || cutterOffset || !worksInMachinePlane()) {
            throw new InputException(
                    "a controller taps only along the program's Z, and without cutter compensation; on a tilting table post without "
                            + Choice.TOOL_TIP_MODE.named() + ", and with a tilted head mill the thread");
        }
        double feed = thread.pitchMm() * Math.abs(rpm);
        double topSpeed = mill.axes().get(2).topSpeed();
        if (topSpeed > 0 && feed > topSpeed) {
            throw new UnfitException("line " + line + ": the tap needs " + Decimals.upTo(feed, 1)
                    + " mm/min, and Z.topSpeed is " + Decimals.exact(topSpeed) + "; lower the spindle's speed");
        }
        return new Step.Tap(
                line, top, top.tip().minus(toolAxis().times(thread.clearanceMm() + thread.depthMm())), feed, thread);
    }

    /** A path that starts with a cut gives no safe point, so one is made on the tool's axis where Z alone would not do. */
    private void enter(Move move, Station to) {
        double standOff = move.isRapid() ? 0 : clearanceMm(to);
        if (standOff == 0) {
            approach(move.line(), to, move.feed());
        } else {
            Station clear = to.at(to.tip().plus(move.axis().times(standOff)), to.angles());
            stroke(
                    new Move(move.line(), to.tip(), move.axis(), move.feed(), null),
                    approach(move.line(), clear, Move.RAPID),
                    to.tip(),
                    to.angles(),
                    1);
        }
    }

    /** The same for a path that ends with a cut. */
    private void leave() {
        Station last = here;
        double backOut = last != null && backsOut ? clearanceMm(last) : 0;
        if (last != null && backOut > 0) {
            Vec3 clear = last.tip().plus(toolAxis().times(backOut));
            stroke(new Move(lastLine, clear, lastAxis, Move.RAPID, null), last, clear, angles, 1);
        }
        here = null;
    }

    /** The retract distance, or as much as the travel leaves. Zero where a move of Z is along the tool and does no more. */
    private double clearanceMm(Station station) {
        Stance stance = new Stance(mill, station.angles(), 0);
        if (isUpright(stance.inMachine(stance.toolAxis()))
                && !(settings.toolTipMode() && settings.dialect().has("tool.length.moves"))) {
            return 0;
        }
        Travel travel = new Travel(mill, station.toolLength());
        double distance = settings.retractMm();
        while (distance > 0
                && !travel.fits(
                        station.angles(), station.tip().plus(stance.toolAxis().times(distance + SPARE_TRAVEL_MM)))) {
            distance -= SPARE_TRAVEL_MM;
        }
        return Math.max(0, distance);
    }

    private Vec3 toolAxis() {
        return new Stance(mill, angles, 0).toolAxis();
    }

    private Station spin(Move move, Station start, Angles to) {
        return stroke(new Move(move.line(), start.tip(), move.axis(), move.feed(), null), start, start.tip(), to, 1);
    }

    /** Out along the tool's axis, up to the safe height, round, and back in the same way. */
    private Station rewind(Move move, Station start, Angles to, boolean airborne) {
        Vec3 clear = start.tip().plus(toolAxis().times(settings.retractMm()));
        Move alongAxis = new Move(
                move.line(),
                clear,
                move.axis(),
                airborne ? Move.RAPID : Math.min(move.feed(), REWIND_FEED_LIMIT),
                null);
        steps.accept(new Step.Happening(move.line(), new Event.Comment("Rewind")));
        stroke(alongAxis, start, clear, angles, 1);
        Station back = approach(move.line(), start.at(clear, to), Move.RAPID);
        rewinds++;
        if (!airborne) {
            rewindsInCuts.add(move.line());
        }
        return stroke(alongAxis, back, start.tip(), to, 1);
    }

    private Station approach(int line, Station to, double feed) {
        arrive(line, to);
        steps.accept(new Step.Retract());
        steps.accept(new Step.Approach(line, to, feed));
        return to;
    }

    /** {@code share} is how much of the move's arc this stroke covers. */
    private Station stroke(Move move, Station start, Vec3 tip, Angles end, double share) {
        boolean turns = end.distanceTo(start.angles()) > SAME_ANGLES;
        if (turns && cutterOffset) {
            throw new InputException("the tool axis changes while cutter compensation is on");
        }
        Arc arc = move.arc();
        Station to = !turns && (arc != null || cutterOffset) ? start.heldAt(tip) : start.at(tip, end);
        arrive(move.line(), to);
        steps.accept(new Step.Stroke(
                move.line(), start, to, move.feed(), arc == null ? null : arc.withSweep(arc.sweep() * share)));
        return to;
    }

    /** The proof judges the linear limits, but would quietly hold a rotary axis at its limit. */
    private void arrive(int line, Station station) {
        if (!mill.allows(station.angles())) {
            throw new UnfitException(
                    new Travel(mill, station.toolLength()).overTravel(line, station.angles(), station.tip()));
        }
        lastLine = line;
        here = station;
        angles = station.angles();
    }

    private boolean worksInMachinePlane() {
        Stance stance = new Stance(mill, angles, 0);
        return isUpright(settings.toolTipMode() ? stance.toolAxis() : stance.inMachine(stance.toolAxis()));
    }

    private static boolean isUpright(Vec3 direction) {
        return direction.angleTo(Pose.IDENTITY.z()) < 1e-4;
    }
}
