package org.gearwright.geometry.internal.chain;

import java.util.List;
import java.util.stream.Stream;
import org.gearwright.geometry.internal.Axis;

/**
 * Joints from a base (the part) to a tip (the tool), in the order of a matrix product: {@code
 * Chain.EMPTY.turn(Z, a).slide(X, b)} is Rz(a) Tx(b), and carries tip coordinates into base coordinates. Turns are
 * right-handed rotations of a vector. A fixed offset is a joint whose formula names no motion.
 */
public record Chain(List<Joint> joints) {
    public static final Chain EMPTY = new Chain(List.of());

    /** A turn about, or a slide along, one axis of the frame that the joints before it leave. */
    public record Joint(boolean turns, Axis axis, Formula value) {}

    public Chain {
        joints = List.copyOf(joints);
    }

    public Chain turn(Axis axis, Formula angle) {
        return then(new Chain(List.of(new Joint(true, axis, angle))));
    }

    public Chain turn(Axis axis, double angle) {
        return turn(axis, Formula.constant(angle));
    }

    public Chain slide(Axis axis, Formula distance) {
        return then(new Chain(List.of(new Joint(false, axis, distance))));
    }

    /** One Denavit-Hartenberg row: Rz(turn) Tz(offset) Tx(length) Rx(twist). */
    public Chain row(Formula turn, Formula offset, double length, double twist) {
        return turn(Axis.Z, turn)
                .slide(Axis.Z, offset)
                .slide(Axis.X, Formula.constant(length))
                .turn(Axis.X, twist);
    }

    public Chain then(Chain towardsTip) {
        return new Chain(
                Stream.concat(joints.stream(), towardsTip.joints.stream()).toList());
    }

    /** The machine seen in a mirror y → −y. With a tool symmetric in y, it makes the mirror image of the part. */
    public Chain mirroredInY() {
        return new Chain(joints.stream()
                .map(joint -> joint.turns == (joint.axis == Axis.Y)
                        ? joint
                        : new Joint(joint.turns, joint.axis, joint.value.negated()))
                .toList());
    }
}
