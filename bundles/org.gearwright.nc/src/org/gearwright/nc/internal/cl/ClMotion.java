package org.gearwright.nc.internal.cl;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Arc;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;

/** The tool's place while a CL file is read, and the moves that change it. Lengths are millimetres. */
final class ClMotion {
    private static final Vec3 UP = new Vec3(0, 0, 1);
    private static final double AXIS_LENGTH_TOLERANCE = 0.01;
    private static final double SAME_AXIS = 1e-5;
    private static final double SAME_PLACE_MM = 1e-3;

    private final ClContext context;
    private final PathSink sink;
    private @Nullable Vec3 tip;
    private boolean onlyStated;
    private Vec3 axis = UP;
    private Vec3 axisAtTip = UP;
    private boolean axisFromPoint;
    private boolean axisStatedSinceMove;
    private boolean axisInherited;
    private boolean multiAxis;
    private boolean newOperation;
    private boolean rapid;
    private boolean stopped;
    private long moves;

    ClMotion(ClContext context, PathSink sink) {
        this.context = context;
        this.sink = sink;
    }

    static Vec3 unit(Vec3 vector, String what) {
        double length = vector.length();
        if (Math.abs(length - 1) > AXIS_LENGTH_TOLERANCE) {
            throw new InputException("the " + what + " has length " + Decimals.fixed(length, 4) + ", not 1");
        }
        return vector.times(1 / length);
    }

    long moves() {
        return moves;
    }

    Vec3 axis() {
        return axis;
    }

    /** As the tool stands now, whatever axis the next move will have. */
    Vec3 axisAtTip() {
        return axisAtTip;
    }

    Optional<Vec3> tip() {
        return Optional.ofNullable(tip);
    }

    /** From the values of a point. */
    void setAxis(Vec3 vector) {
        axis = unit(vector, "tool axis");
        axisFromPoint = true;
        axisInherited = false;
    }

    /** From a record of its own, which holds for an operation. */
    void stateAxis(Vec3 vector) {
        axis = unit(vector, "tool axis");
        axisFromPoint = false;
        axisStatedSinceMove = true;
        startOperation();
    }

    /** Once points carry no axis, it is +Z again, unless TLAXIS has stated one for them. */
    void setMultiAxis(boolean on) {
        if (!on && (axisFromPoint || multiAxis && !axisStatedSinceMove)) {
            axis = UP;
            axisFromPoint = false;
        }
        multiAxis = on;
        startOperation();
    }

    /** A tilt that a point of the tool before gave may not be meant for this one. */
    void doubtAxis() {
        axisInherited = axisFromPoint && axis.distanceTo(UP) > SAME_AXIS;
    }

    void startOperation() {
        newOperation = true;
    }

    /** CAM plans no way between operations, so one that needs another tool axis is reached over the top of Z. */
    void linkOperations() {
        if (newOperation && !onlyStated && axis.distanceTo(axisAtTip) > SAME_AXIS) {
            retract();
        }
    }

    boolean isRapid() {
        return rapid;
    }

    void setRapid() {
        if (rapid) {
            context.warn("RAPID follows RAPID with no move between; is a GOTO lost?");
        }
        rapid = true;
    }

    /** Posts differ on which of the two counts, and a feed is the safer. */
    void cancelRapid() {
        if (rapid) {
            context.warn("FEDRAT stands between RAPID and its move, which was taken as a cut; is a GOTO lost?");
        }
        rapid = false;
    }

    /** Says where the tool is, without a move. If it is elsewhere, the way there is not known to be clear. */
    void startFrom(Vec3 point) {
        Vec3 known = tip;
        if (known == null
                || onlyStated
                || known.distanceTo(point) > SAME_PLACE_MM
                || axis.distanceTo(axisAtTip) > SAME_AXIS) {
            retract();
            tip = point;
            axisAtTip = axis;
            onlyStated = true;
        }
    }

    /** A tool change leaves the tool away from the part. */
    void forgetPlace() {
        tip = null;
    }

    void retract() {
        if (tip != null && !onlyStated) {
            event(new Event.Retract());
        }
        forgetPlace();
    }

    void goHome() {
        retract();
        rapid = false;
    }

    /** Whether the program has halted since the last move. */
    boolean hasStopped() {
        return stopped;
    }

    void event(Event event) {
        stopped |= event == Event.Stop.ALWAYS;
        sink.event(context.line(), event);
    }

    void move(Vec3 point, double feed, @Nullable Arc arc) {
        if (axisInherited && axisFromPoint) {
            context.warn(
                    "the new tool's first point has no tool axis, so it keeps the tilt of the tool before; MULTAX/OFF would set it upright");
        }
        axisInherited = false;
        Vec3 stated = tip;
        if (onlyStated && stated != null && (feed != Move.RAPID || arc != null)) {
            sink.move(new Move(context.line(), stated, axis, Move.RAPID, null));
        }
        sink.move(new Move(context.line(), point, axis, feed, arc));
        tip = point;
        axisAtTip = axis;
        onlyStated = false;
        stopped = false;
        rapid = false;
        newOperation = false;
        axisStatedSinceMove = false;
        moves++;
    }
}
