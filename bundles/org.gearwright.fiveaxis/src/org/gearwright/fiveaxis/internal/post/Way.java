package org.gearwright.fiveaxis.internal.post;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.MachineAxis;

/**
 * One way of standing at a point of the path, with the changes that led there.
 *
 * <p>Whole turns of the first rotary axis change nothing else, so which turn a change goes to stays open: the way holds
 * the nearest that has fitted so far, and is wound by a turn when the path meets a limit.
 *
 * @param price of the rewinds and spins so far
 * @param lowest with {@code highest}, the range of the first axis since the last change
 * @param change null for where the axes stand already, which cannot be wound
 */
record Way(Angles angles, double price, double lowest, double highest, Way.@Nullable Change change) {
    static final double SAME_ANGLES = 1e-6;

    private static final double TURN = 2 * Math.PI;
    /** Turning only breaks ties, so that of one change never counts for more than a few turns. */
    private static final double COST_PER_RADIAN = 1e-4;

    private static final double MOST_TURNING_COUNTED = 4 * TURN;
    /** Above the cost of one change's turning, and below any price. */
    private static final double TIE = 0.01;

    /** {@code turningBefore} is the cost of the turning in the earlier changes. */
    record Change(
            Reorientation to,
            Angles from,
            double turningBefore,
            @Nullable Change earlier) {
        double turning() {
            return turningBefore
                    + COST_PER_RADIAN
                            * Math.min(MOST_TURNING_COUNTED, to.angles().distanceTo(from));
        }
    }

    /** Where the axes stand already. */
    static Way fixedAt(Angles angles) {
        return new Way(angles, 0, angles.first(), angles.first(), null);
    }

    double cost() {
        Change last = change;
        return price + (last == null ? 0 : last.turning());
    }

    Way goingTo(Angles end) {
        return new Way(end, price, Math.min(lowest, end.first()), Math.max(highest, end.first()), change);
    }

    Way changing(Reorientation to, Angles end, double extraPrice) {
        double first = to.angles().first();
        return new Way(to.angles(), price + extraPrice, first, first, new Change(to, angles, cost() - price, change))
                .goingTo(end);
    }

    /** The same way, by the whole turns that bring it within the travel, if there are any. */
    Optional<Way> woundInto(Travel travel) {
        Change last = change;
        double down = turnsDown(travel);
        double up = turnsUp(travel);
        if (last == null || down + up < 0 || !travel.winds()) {
            return Optional.empty();
        }
        double shift = TURN * (up < 0 ? up : down < 0 ? -down : 0);
        Reorientation to = new Reorientation(last.to.move(), last.to.fraction(), shifted(last.to.angles(), shift));
        return Optional.of(new Way(
                shifted(angles, shift),
                price,
                lowest + shift,
                highest + shift,
                new Change(to, last.from, last.turningBefore, last.earlier)));
    }

    /** Whether this can go wherever the other can, for no more. */
    boolean covers(Way other, Travel travel) {
        double turns = Math.rint((other.angles.first() - angles.first()) / TURN);
        if (shifted(angles, turns * TURN).distanceTo(other.angles) > SAME_ANGLES) {
            return false;
        }
        if (!travel.winds()) {
            return cost() <= other.cost() && (turns == 0 || !travel.limitsFirstAxis());
        }
        double below = beyond(spare(turnsDown(travel)) + turns, other.spare(other.turnsDown(travel)));
        double above = beyond(spare(turnsUp(travel)) - turns, other.spare(other.turnsUp(travel)));
        return below >= 0 && above >= 0 && cost() <= other.cost() + (below + above > 0 ? TIE : 0);
    }

    /** How far the first axis may turn either way before this, or any winding of it, meets a limit. */
    double room(Travel travel) {
        MachineAxis axis = travel.mill().rotaries().get(0);
        double least = Double.isFinite(axis.least()) ? axis.least() + TURN * spare(turnsDown(travel)) : axis.least();
        double most = Double.isFinite(axis.most()) ? axis.most() - TURN * spare(turnsUp(travel)) : axis.most();
        return Math.min(angles.first() - least, most - angles.first());
    }

    /** In the order of the path. */
    List<Reorientation> plan() {
        Deque<Reorientation> changes = new ArrayDeque<>();
        for (Change each = change; each != null; each = each.earlier) {
            changes.push(each.to);
        }
        return List.copyOf(changes);
    }

    private double spare(double turns) {
        return change == null ? 0 : turns;
    }

    /** Both are infinite on a side without a limit. */
    private static double beyond(double turns, double others) {
        return turns == others ? 0 : turns - others;
    }

    private double turnsDown(Travel travel) {
        return Math.floor((lowest - travel.mill().rotaries().get(0).least() + 1e-9) / TURN);
    }

    private double turnsUp(Travel travel) {
        return Math.floor((travel.mill().rotaries().get(0).most() - highest + 1e-9) / TURN);
    }

    private static Angles shifted(Angles angles, double radians) {
        return new Angles(angles.first() + radians, angles.second());
    }
}
