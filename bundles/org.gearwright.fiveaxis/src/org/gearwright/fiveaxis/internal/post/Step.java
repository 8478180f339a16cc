package org.gearwright.fiveaxis.internal.post;

import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Arc;
import org.gearwright.nc.internal.Event;

/** One thing that the program does, once the rotary axes' way is decided. */
sealed interface Step {
    /** Up to the machine's safe height, away from the path. */
    record Retract() implements Step {}

    /** From the safe height to the path. */
    record Approach(int line, Station to, double feed) implements Step {}

    /** Along the path. Between its ends the rotary axes turn evenly, as a controller turns them. */
    record Stroke(
            int line,
            Station from,
            Station to,
            double feed,
            @Nullable Arc arc) implements Step {
        Vec3 tipAt(double fraction) {
            Arc curve = arc;
            return curve == null
                    ? from.tip().towards(to.tip(), fraction)
                    : curve.pointAt(from.tip(), to.tip(), fraction);
        }

        Station at(double fraction) {
            return fraction == 1
                    ? to
                    : to.anchor() != null
                            ? from.heldAt(tipAt(fraction))
                            : from.at(tipAt(fraction), from.angles().towards(to.angles(), fraction));
        }

        /** The piece between two stations of this stroke that are this fraction of it apart. */
        Stroke piece(Station start, Station end, double fraction) {
            Arc curve = arc;
            return new Stroke(line, start, end, feed, curve == null ? null : curve.withSweep(curve.sweep() * fraction));
        }

        double length() {
            Arc curve = arc;
            return curve == null ? from.tip().distanceTo(to.tip()) : curve.length(from.tip(), to.tip());
        }

        /** How far a point is from the stroke; for an arc, from its tangent at the given fraction. */
        double distanceTo(Vec3 point, double fraction) {
            Vec3 start = arc == null ? from.tip() : tipAt(fraction - 1e-4);
            Vec3 along = (arc == null ? to.tip() : tipAt(fraction + 1e-4)).minus(start);
            double squared = along.dot(along);
            double share = squared == 0 ? 0 : point.minus(start).dot(along) / squared;
            return point.distanceTo(start.plus(along.times(arc == null ? Math.max(0, Math.min(1, share)) : share)));
        }
    }

    /** The controller's own tapping, from where the tool stands. {@code feed} is the pitch times the speed. */
    record Tap(int line, Station from, Vec3 bottom, double feed, Event.Tap thread) implements Step {}

    /** Anything but a move. */
    record Happening(int line, Event event) implements Step {}
}
