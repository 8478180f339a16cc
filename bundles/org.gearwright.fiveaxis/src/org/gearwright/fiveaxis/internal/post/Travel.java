package org.gearwright.fiveaxis.internal.post;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Orientation;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.geometry.internal.Vec3;

/** Where a machine can stand for one point of a path. Linear limits are judged at the nominal point. */
record Travel(Mill mill, double toolLength) {
    private static final double TURN = 2 * Math.PI;

    boolean fits(Angles angles, Vec3 tip) {
        return mill.allows(angles) && mill.allows(linear(angles, tip), toolLength);
    }

    /** The stand that takes the least turning among those that fit, or among all if none fits. */
    Angles nearestStand(Orientation orientation, Vec3 tip, Angles from) {
        Angles nearest = orientation.nearest(from);
        return fits(nearest, tip)
                ? nearest
                : standsFor(orientation, tip, from).stream()
                        .min(Comparator.comparingDouble(from::distanceTo))
                        .orElse(nearest);
    }

    /** Every branch that fits, within a turn either way. At the pole, the first axis is tried where it is and at each quarter turn. */
    List<Angles> standsFor(Orientation orientation, Vec3 tip, Angles near) {
        List<Angles> branches = orientation.atPole()
                ? IntStream.range(0, 4)
                        .mapToObj(i -> new Angles(
                                near.first() + i * TURN / 4,
                                orientation.branches().get(0).second()))
                        .toList()
                : orientation.branches();
        List<Angles> stands = new ArrayList<>();
        for (Angles branch : branches) {
            Angles base = branch.unwrappedNear(near);
            if (!mill.allows(linear(base, tip), toolLength)) {
                continue;
            }
            for (int first = -turnsTried(0); first <= turnsTried(0); first++) {
                for (int second = -turnsTried(1); second <= turnsTried(1); second++) {
                    Angles turned = new Angles(base.first() + first * TURN, base.second() + second * TURN);
                    if (mill.allows(turned)) {
                        stands.add(turned);
                    }
                }
            }
        }
        return stands;
    }

    /** Whether the first rotary axis has limits that another turn may keep. */
    boolean winds() {
        return turnsTried(0) > 0;
    }

    boolean limitsFirstAxis() {
        return mill.rotaries().get(0).isLimited();
    }

    /** For a stand that does not fit. */
    String overTravel(int line, Angles angles, Vec3 tip) {
        return "line " + line + ": over-travel: " + mill.overTravel(linear(angles, tip), angles, toolLength);
    }

    private Vec3 linear(Angles angles, Vec3 tip) {
        return new Stance(mill, angles, toolLength).linear(tip);
    }

    private int turnsTried(int rotary) {
        if (rotary >= mill.rotaries().size() || !mill.rotaries().get(rotary).isLimited()) {
            return 0;
        }
        MachineAxis axis = mill.rotaries().get(rotary);
        // A tilting axis with one limit set is not meant to swing right round to the other side.
        if (!axis.endless() && Double.isInfinite(axis.most() - axis.least())) {
            return 0;
        }
        return 1;
    }
}
