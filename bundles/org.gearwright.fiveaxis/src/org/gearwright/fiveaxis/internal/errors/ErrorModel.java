package org.gearwright.fiveaxis.internal.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * Where the tool really is, for given axis values: the machine's chain with every error in its place.
 *
 * <p>With L an axis's location and E(q) its component errors, both as {@link Pose#of}, a point goes from the tool to
 * the part through Trans(q e) E for a linear axis of the spindle's side and E Trans(q e) for one of the table's, where
 * e is the axis's direction turned by L. A rotary axis gives L E R(q) L⁻¹ in the head and L R(q) E L⁻¹ in the table,
 * about its pivot. The part rides on the real table, so the rotary axis nearest it lacks the leading L. All errors
 * count tool relative to work. Rigid bodies only: no load, heat or backlash. Exact to rounding for component tilts
 * under 1 mrad. Immutable.
 */
public final class ErrorModel {
    /** The tip and one direction of the tool, in the part's frame. */
    public record ToolPose(Vec3 tip, Vec3 axis) {}

    private final Mill mill;
    private final MachineErrors errors;
    private final List<Link> building = new ArrayList<>();
    private final Link[] links;
    private Pose pending = Pose.IDENTITY;

    public ErrorModel(Mill mill, MachineErrors errors) {
        this.mill = mill;
        this.errors = errors;
        errors.curves().keySet().forEach(name -> name.requireOn(mill));
        then(errors.location('S'));
        for (int i = mill.chain().size() - 1; i >= 0; i--) {
            MachineAxis axis = mill.chain().get(i);
            if (axis.isRotary()) {
                addRotary(axis, i == 0);
            } else {
                addLinear(axis);
            }
        }
        then(Pose.shift(mill.origin()).times(errors.location('W')).inverse());
        flush();
        links = building.toArray(Link[]::new);
    }

    public Mill mill() {
        return mill;
    }

    public boolean isIdeal() {
        return errors.isEmpty();
    }

    public ToolPose actual(Vec3 linear, Stance stance) {
        return actual(linear, stance, Pose.IDENTITY.z());
    }

    /** With any direction of the spindle's own frame in place of its axis. */
    ToolPose actual(Vec3 linear, Stance stance, Vec3 direction) {
        return Link.carry(links, linear, stance, direction);
    }

    private void addLinear(MachineAxis axis) {
        Link joint = Link.slide(
                errors.location(axis.letter()).direction(axis.direction()), MachineAxis.indexOf(axis.letter()));
        addWithErrorMotion(axis, joint, Pose.IDENTITY, !axis.carriesWork());
    }

    private void addRotary(MachineAxis axis, boolean carriesPart) {
        Pose line = Pose.shift(axis.pivot()).times(errors.location(axis.letter()));
        Vec3 along = axis.direction();
        int named = MachineAxis.indexOf(axis.letter());
        // A reversed or slanting axis is the z of a frame of its own.
        boolean plain = along.distanceTo(MachineAxis.directionOf(axis.letter())) == 0;
        Pose frame = plain
                ? Pose.IDENTITY
                : new Pose(along.perpendicular(), along.cross(along.perpendicular()), along, Vec3.ZERO);
        Link joint = Link.turn(plain ? named : 2, mill.rotaries().indexOf(axis));
        then(line.inverse());
        addWithErrorMotion(axis, joint, frame, axis.carriesWork());
        then(carriesPart ? Pose.shift(axis.pivot()) : line);
    }

    /** The joint moves in its own frame, and its errors in the machine's. */
    private void addWithErrorMotion(MachineAxis axis, Link joint, Pose frame, boolean errorFirst) {
        if (errorFirst) {
            addErrorMotion(axis, joint);
        }
        then(frame.inverse());
        add(joint);
        then(frame);
        if (!errorFirst) {
            addErrorMotion(axis, joint);
        }
    }

    private void addErrorMotion(MachineAxis axis, Link joint) {
        for (char component : "ABCXYZ".toCharArray()) {
            ErrorName name = new ErrorName(component, axis.letter(), false);
            Optional.ofNullable(errors.curves().get(name))
                    .ifPresent(curve -> add(joint.erring(name, curve, MachineErrors.wraps(axis, curve))));
        }
    }

    private void add(Link link) {
        flush();
        building.add(link);
    }

    /** Fixed motions in a row are multiplied out once. */
    private void then(Pose next) {
        pending = next.times(pending);
    }

    private void flush() {
        Pose fixed = pending;
        pending = Pose.IDENTITY;
        if (fixed.shift().length()
                        + fixed.x().distanceTo(Pose.IDENTITY.x())
                        + fixed.y().distanceTo(Pose.IDENTITY.y())
                > 0) {
            building.add(Link.fixed(fixed));
        }
    }
}
