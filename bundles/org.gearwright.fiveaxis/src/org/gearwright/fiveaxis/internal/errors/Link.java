package org.gearwright.fiveaxis.internal.errors;

import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * One step on the way from the tool to the part: a fixed motion, a joint, or one component of an axis's error.
 *
 * <p>The post spends much of its time here. So one class serves every motion, every turn is about a coordinate axis,
 * and {@link #carry} keeps the tool in local variables.
 *
 * @param about 0, 1 or 2 for a turn about x, y or z
 * @param axis the index of the axis whose position drives it
 */
record Link(Motion motion, Pose pose, Vec3 along, int about, int axis, ErrorCurve error, boolean wraps) {
    private static final int LINEAR_AXES = 3;
    private static final ErrorCurve NO_ERROR = ErrorCurve.constant(0);

    /** What a link does. */
    enum Motion {
        FIXED,
        SLIDE,
        TURN,
        ERROR_SHIFT,
        ERROR_TILT
    }

    static Link fixed(Pose pose) {
        return new Link(Motion.FIXED, pose, Vec3.ZERO, 0, 0, NO_ERROR, false);
    }

    static Link slide(Vec3 along, int axis) {
        return new Link(Motion.SLIDE, Pose.IDENTITY, along, 0, axis, NO_ERROR, false);
    }

    static Link turn(int about, int rotary) {
        return new Link(Motion.TURN, Pose.IDENTITY, Vec3.ZERO, about, LINEAR_AXES + rotary, NO_ERROR, false);
    }

    /** An error that follows this joint's position. */
    Link erring(ErrorName name, ErrorCurve curve, boolean repeats) {
        return new Link(
                name.isTilt() ? Motion.ERROR_TILT : Motion.ERROR_SHIFT,
                Pose.IDENTITY,
                MachineAxis.directionOf(name.component()),
                MachineAxis.indexOf(name.component()),
                axis,
                curve,
                repeats);
    }

    /** Takes the tip, and a direction of the spindle's frame, through all the links. */
    static ErrorModel.ToolPose carry(Link[] links, Vec3 linear, Stance stance, Vec3 direction) {
        double[] positions = {
            linear.x(),
            linear.y(),
            linear.z() + stance.toolLength(),
            stance.angles().first(),
            stance.angles().second()
        };
        double x = 0;
        double y = 0;
        double z = -stance.toolLength();
        double i = direction.x();
        double j = direction.y();
        double k = direction.z();
        for (Link link : links) {
            Motion motion = link.motion;
            double amount = positions[link.axis];
            if (motion == Motion.ERROR_SHIFT || motion == Motion.ERROR_TILT) {
                amount = link.wraps ? link.error.atAngle(amount) : link.error.at(amount);
            }
            if (motion == Motion.FIXED) {
                Vec3 tip = link.pose.point(new Vec3(x, y, z));
                Vec3 turned = link.pose.direction(new Vec3(i, j, k));
                x = tip.x();
                y = tip.y();
                z = tip.z();
                i = turned.x();
                j = turned.y();
                k = turned.z();
            } else if (motion == Motion.SLIDE || motion == Motion.ERROR_SHIFT) {
                x += link.along.x() * amount;
                y += link.along.y() * amount;
                z += link.along.z() * amount;
            } else {
                double cos = motion == Motion.TURN ? stance.cos(link.axis - LINEAR_AXES) : 1 - amount * amount / 2;
                double sin = motion == Motion.TURN
                        ? stance.sin(link.axis - LINEAR_AXES)
                        : amount - amount * amount * amount * (1.0 / 6);
                double oldX = x;
                double oldY = y;
                double oldI = i;
                double oldJ = j;
                if (link.about == 0) {
                    y = oldY * cos - z * sin;
                    z = oldY * sin + z * cos;
                    j = oldJ * cos - k * sin;
                    k = oldJ * sin + k * cos;
                } else if (link.about == 1) {
                    x = oldX * cos + z * sin;
                    z = z * cos - oldX * sin;
                    i = oldI * cos + k * sin;
                    k = k * cos - oldI * sin;
                } else {
                    x = oldX * cos - oldY * sin;
                    y = oldX * sin + oldY * cos;
                    i = oldI * cos - oldJ * sin;
                    j = oldI * sin + oldJ * cos;
                }
            }
        }
        return new ErrorModel.ToolPose(new Vec3(x, y, z), new Vec3(i, j, k));
    }
}
