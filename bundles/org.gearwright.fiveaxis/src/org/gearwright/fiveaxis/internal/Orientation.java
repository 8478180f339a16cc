package org.gearwright.fiveaxis.internal;

import java.util.List;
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
        List<MachineAxis> rotaries = mill.rotaries();
        Vec3 first = rotaries.isEmpty() ? UP : rotaries.get(0).direction();
        double offPole = first.cross(toolAxis).length();
        boolean atPole = !rotaries.isEmpty() && offPole < POLE_RADIANS;
        if (rotaries.size() < 2) {
            boolean reached = Math.abs(first.angleTo(toolAxis) - first.angleTo(UP)) < REACH_RADIANS;
            return new Orientation(
                    reached
                            ? List.of(new Angles(rotaries.isEmpty() ? 0 : UP.angleAbout(first, toolAxis), 0))
                            : List.of(),
                    atPole);
        }
        // The tool axis after the second turn alone is a·first + b·second ± c·(first × second).
        Vec3 second = rotaries.get(1).direction();
        Vec3 across = first.cross(second);
        double sinSquared = across.dot(across);
        double a = (first.dot(toolAxis) - first.dot(second) * second.z()) / sinSquared;
        double b = (second.z() - first.dot(second) * first.dot(toolAxis)) / sinSquared;
        // From the distance off the pole, since 1 − a² − ... would lose half the digits there.
        double cSquared = offPole * offPole / sinSquared - b * b;
        double c = Math.sqrt(Math.max(0, cSquared));
        Vec3 between = first.times(a).plus(second.times(b));
        Angles one = angles(first, second, between.plus(across.times(c)), toolAxis);
        if (cSquared < 0 && new Stance(mill, one, 0).toolAxis().angleTo(toolAxis) > REACH_RADIANS) {
            return new Orientation(List.of(), false);
        }
        Angles other = angles(first, second, between.minus(across.times(c)), toolAxis);
        return new Orientation(one.second() >= other.second() ? List.of(one, other) : List.of(other, one), atPole);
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

    private static Angles angles(Vec3 first, Vec3 second, Vec3 afterSecond, Vec3 toolAxis) {
        return new Angles(afterSecond.angleAbout(first, toolAxis), UP.angleAbout(second, afterSecond));
    }
}
