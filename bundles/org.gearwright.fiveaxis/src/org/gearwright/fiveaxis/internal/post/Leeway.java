package org.gearwright.fiveaxis.internal.post;

import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Move;

/**
 * The poses round one point of a path at which a stand surely stays on its branch and within the travel, so that planning
 * can pass over them.
 *
 * <p>Let t be the tool axis, u and v the rotary axes' directions, and d = |t · (u × v)|. While t moves by δ, the first axis
 * turns by at most δ / d and the second by δ |u × t| / d. The second changes d by no more than it turns, so up to δ = d² /
 * (8 |u × t|) these figures are at least three quarters of the truth. A slide moves by at most the tip's own move, plus the turning times the
 * tip's distance from the pivots. At the pole d is 0, and only the same tool axis has leeway.
 */
record Leeway(Vec3 tip, double tipMm, Vec3 axis, double axisChord) {
    static final Leeway NONE = new Leeway(Vec3.ZERO, -1, Vec3.ZERO, -1);

    private static final double SURE_SHARE = 0.75;

    /** For a stand that fits. {@code firstRoom} is how far the first rotary axis may turn either way. */
    static Leeway around(Move move, Angles angles, double firstRoom, Travel travel) {
        Mill mill = travel.mill();
        Stance stance = new Stance(mill, angles, travel.toolLength());
        double slideRoom = mill.room(stance.linear(move.tip()), travel.toolLength());
        double arm = move.tip().length() + mill.origin().length() + travel.toolLength();
        for (MachineAxis rotary : mill.rotaries()) {
            arm += 2 * rotary.pivot().length();
        }
        double offPole = stance.turningAxis(0).cross(move.axis()).length();
        boolean two = mill.rotaries().size() > 1;
        double d = two ? Math.abs(move.axis().dot(stance.turningAxis(0).cross(stance.turningAxis(1)))) : offPole;
        double chord = Math.min(d * d / (8 * offPole), Math.min(firstRoom, slideRoom / (4 * arm + 1)) * d * SURE_SHARE);
        if (two) {
            chord = Math.min(chord, mill.rotaries().get(1).room(angles.second()) * d * SURE_SHARE / offPole);
        }
        return new Leeway(move.tip(), slideRoom / 2, move.axis(), chord > 0 ? chord : 0);
    }

    /** Both must be round the same point. */
    Leeway within(Leeway other) {
        return new Leeway(tip, Math.min(tipMm, other.tipMm), axis, Math.min(axisChord, other.axisChord));
    }

    boolean holds(Move move) {
        return move.axis().distanceTo(axis) <= axisChord && move.tip().distanceTo(tip) <= tipMm;
    }
}
