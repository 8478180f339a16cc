package org.gearwright.fiveaxis.internal.post;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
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

    private final PostSettings settings;
    private final Mill mill;
    private final Deque<BranchPlanner.Reorientation> plan;
    private final Consumer<Step> steps;
    private final List<Integer> rewindsInCuts = new ArrayList<>();
    private @Nullable Station here;
    private Angles angles;
    private boolean atPole;
    private boolean inAir = true;
    private Vec3 lastAxis = Vec3.ZERO;
    private boolean cutterOffset;
    private double toolLength = Double.NaN;
    private long moves;
    private int rewinds;

    Router(PostSettings settings, Deque<BranchPlanner.Reorientation> plan, Consumer<Step> steps) {
        this.settings = settings;
        this.plan = plan;
        this.steps = steps;
        mill = settings.mill();
        angles = mill.clamp(Angles.ZERO);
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
            here = null;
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
        BranchPlanner.Reorientation change = !plan.isEmpty() && plan.getFirst().move() == moves ? plan.pop() : null;
        moves++;
        Station start = here;
        if (start != null && change == null && move.axis().distanceTo(lastAxis) == 0) {
            stroke(move, start, move.tip(), angles, 1);
        } else {
            Orientation orientation = BranchPlanner.reachable(mill, move);
            if (start == null) {
                toolLength = settings.lengthOnApproach(toolLength);
                approach(
                        move.line(),
                        new Station(
                                move.tip(),
                                change != null
                                        ? change.angles()
                                        : new Travel(mill, toolLength).nearestStand(orientation, move.tip(), angles),
                                toolLength,
                                null),
                        move.feed());
            } else {
                turnAndMove(move, start, orientation, change);
            }
            atPole = orientation.atPole();
            lastAxis = move.axis();
        }
        inAir = move.isRapid();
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

    private void turnAndMove(
            Move move, Station from, Orientation orientation, BranchPlanner.@Nullable Reorientation change) {
        Station start = from;
        Angles end = orientation.nearest(angles);
        double remaining = 1;
        if (change != null) {
            Station limit = new Step.Stroke(move.line(), start, start.at(move.tip(), end), move.feed(), move.arc())
                    .at(change.fraction());
            start = change.fraction() > 0 ? stroke(move, start, limit.tip(), limit.angles(), change.fraction()) : start;
            boolean onPole =
                    Orientation.of(mill, new Stance(mill, angles, 0).toolAxis()).atPole()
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

    private Station spin(Move move, Station start, Angles to) {
        return stroke(new Move(move.line(), start.tip(), move.axis(), move.feed(), null), start, start.tip(), to, 1);
    }

    /** Out along the tool's axis, up to the safe height, round, and back in the same way. */
    private Station rewind(Move move, Station start, Angles to, boolean airborne) {
        Vec3 clear = start.tip().plus(new Stance(mill, angles, 0).toolAxis().times(settings.retractMm()));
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
        here = station;
        angles = station.angles();
    }

    private boolean worksInMachinePlane() {
        Stance stance = new Stance(mill, angles, 0);
        return (settings.toolTipMode() ? stance.toolAxis() : stance.inMachine(stance.toolAxis()))
                        .angleTo(Pose.IDENTITY.z())
                < 1e-4;
    }
}
