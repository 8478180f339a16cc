package org.gearwright.fiveaxis.internal;

import java.util.List;
import org.gearwright.geometry.internal.Arctangent;
import org.gearwright.geometry.internal.Vec3;

/**
 * The rotary angles that give one tool axis, for any two crossing directions (Paden and Kahan's second subproblem).
 *
 * <p>There are two branches, each repeating every turn. At the <em>pole</em>, where the tool lies along the first
 * rotary axis, that axis is free and is held. A tool axis within 2 µrad of the pole counts as on it, since CL files
 * round to six or seven decimals. There is no branch where the machine would miss the axis by over 20 µrad.
 */
public record Orientation(List<Angles> branches, boolean atPole) {
    private static final Vec3 UP = new Vec3(0, 0, 1);
    private static final double POLE_RADIANS = 2e-6;
    private static final double REACH_RADIANS = 2e-5;

    public static Orientation of(Mill mill, Vec3 toolAxis) {
        if (mill.pair().isPresent()) {
            return of(mill, mill.pair().get(), toolAxis);
        }
        boolean turns = !mill.rotaries().isEmpty();
        Vec3 first = mill.direction(0);
        boolean reached = Math.abs(first.angleTo(toolAxis) - first.angleTo(UP)) < REACH_RADIANS;
        return new Orientation(
                reached ? List.of(new Angles(turns ? UP.angleAbout(first, toolAxis) : 0, 0)) : List.of(),
                turns && first.cross(toolAxis).length() < POLE_RADIANS);
    }

    /** After the second turn alone, the tool axis has parts along the first axis, ahead of it, and ± across both. */
    private static Orientation of(Mill mill, AxisPair axes, Vec3 toolAxis) {
        double along = axes.first().dot(toolAxis);
        double toolAhead = axes.ahead().dot(toolAxis);
        double toolAcross = axes.across().dot(toolAxis);
        double offPoleSquared = toolAhead * toolAhead + toolAcross * toolAcross;
        double ahead = (axes.second().z() - axes.cos() * along) / axes.sin();
        // From the distance off the pole, since 1 − along² − ... would lose half the digits there.
        double acrossSquared = offPoleSquared - ahead * ahead;
        double across = Math.sqrt(Math.max(0, acrossSquared));
        double bearing = Arctangent.of(toolAcross, toolAhead);
        double aboutFirst = Arctangent.of(across, ahead);
        double aboutSecond = Arctangent.of(-across, along * axes.sin() - ahead * axes.cos());
        Angles one = new Angles(wrapped(bearing - aboutFirst), wrapped(aboutSecond - axes.restBearing()));
        if (acrossSquared < 0 && new Stance(mill, one, 0).toolAxis().angleTo(toolAxis) > REACH_RADIANS) {
            return new Orientation(List.of(), false);
        }
        Angles other = new Angles(wrapped(bearing + aboutFirst), wrapped(-aboutSecond - axes.restBearing()));
        return new Orientation(
                one.second() >= other.second() ? List.of(one, other) : List.of(other, one),
                offPoleSquared < POLE_RADIANS * POLE_RADIANS);
    }

    /** The branch and turn that takes the least turning from the given angles. There must be a branch. */
    public Angles nearest(Angles from) {
        Angles best = near(branches.get(0), from);
        if (branches.size() > 1) {
            Angles other = near(branches.get(1), from);
            best = other.distanceTo(from) < best.distanceTo(from) - 1e-9 ? other : best;
        }
        return best;
    }

    private Angles near(Angles branch, Angles from) {
        return (atPole ? new Angles(from.first(), branch.second()) : branch).unwrappedNear(from);
    }

    /** From within two half turns to within one. */
    private static double wrapped(double angle) {
        return angle > Math.PI ? angle - 2 * Math.PI : angle < -Math.PI ? angle + 2 * Math.PI : angle;
    }
}
