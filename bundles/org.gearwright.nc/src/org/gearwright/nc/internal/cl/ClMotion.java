package org.gearwright.nc.internal.cl;

import java.util.Optional;
import java.util.OptionalDouble;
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
    private static final double RADIUS_TOLERANCE_MM = 0.02;
    private static final double SAME_POINT_IN_FILE_UNITS = 2e-4;
    private static final int MOST_TURNS = 10_000;

    /** A CIRCLE that waits for its end point. The radius is NaN where the record gives none. */
    private record Circle(Vec3 centre, Vec3 normal, double radius, int turns) {}

    private final PathSink sink;
    private @Nullable Vec3 tip;
    private @Nullable Circle circle;
    private boolean onlyStated;
    private Vec3 axis = UP;
    private Vec3 axisAtTip = UP;
    private double feed = Double.NaN;
    private boolean rapid;
    private int line;
    private long moves;

    ClMotion(PathSink sink) {
        this.sink = sink;
    }

    void atLine(int number) {
        line = number;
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

    OptionalDouble feed() {
        return Double.isNaN(feed) ? OptionalDouble.empty() : OptionalDouble.of(feed);
    }

    void setAxis(Vec3 vector) {
        axis = unit(vector, "tool axis");
    }

    void setFeed(double mmPerMinute) {
        feed = mmPerMinute;
    }

    void setRapid() {
        rapid = true;
    }

    /** Says where the tool is, without a move. */
    void startFrom(Vec3 point) {
        tip = point;
        axisAtTip = axis;
        onlyStated = true;
    }

    /** A tool change leaves the tool away from the part. */
    void forgetPlace() {
        tip = null;
    }

    void event(Event event) {
        sink.event(line, event);
    }

    /** The arc runs anticlockwise about the normal, and ends in its {@code turns}th turn. */
    void expectArc(Vec3 centre, Vec3 normal, double radius, int turns) {
        requireNoOpenArc();
        if (turns < 1 || turns > MOST_TURNS) {
            throw new InputException("a helix has 1 to " + MOST_TURNS + " turns, not " + turns);
        }
        circle = new Circle(centre, unit(normal, "arc's axis"), radius, turns);
    }

    void requireNoOpenArc() {
        if (circle != null) {
            throw new InputException("the CIRCLE before this has no GOTO for its end point");
        }
    }

    /** The move that the records so far have prepared. */
    void goTo(Vec3 point, double unitMm) {
        if (!rapid && Double.isNaN(feed)) {
            throw new InputException("this is a cutting move, but no FEDRAT comes before it");
        }
        Circle open = circle;
        circle = null;
        move(point, rapid ? Move.RAPID : feed, open == null ? null : arc(open, point, unitMm));
    }

    void move(Vec3 point, double moveFeed, @Nullable Arc arc) {
        Vec3 stated = tip;
        if (onlyStated && stated != null && (moveFeed != Move.RAPID || arc != null)) {
            sink.move(new Move(line, stated, axis, Move.RAPID, null));
        }
        sink.move(new Move(line, point, axis, moveFeed, arc));
        tip = point;
        axisAtTip = axis;
        onlyStated = false;
        rapid = false;
        moves++;
    }

    private Arc arc(Circle open, Vec3 end, double unitMm) {
        Vec3 start = tip().orElseThrow(
                        () -> new InputException("the arc has no start point; a GOTO must come before the CIRCLE"));
        Arc arc = Arc.between(start, end, open.centre, open.normal);
        double radius = arc.arm(start).length();
        double endRadius = arc.arm(end).length();
        if (radius == 0
                || Math.abs(endRadius - radius) > RADIUS_TOLERANCE_MM
                || Math.abs(open.radius - radius) > RADIUS_TOLERANCE_MM) {
            throw new InputException("the arc starts at radius " + Decimals.fixed(radius, 4) + " mm and ends at "
                    + Decimals.fixed(endRadius, 4)
                    + (Double.isNaN(open.radius) ? "" : ", and its CIRCLE says " + Decimals.fixed(open.radius, 4))
                    + "; these must agree");
        }
        boolean closed =
                arc.sweep() < Math.PI && arc.arm(start).distanceTo(arc.arm(end)) < SAME_POINT_IN_FILE_UNITS * unitMm;
        return arc.withSweep(arc.sweep() + 2 * Math.PI * (open.turns - (closed ? 0 : 1)));
    }

    private static Vec3 unit(Vec3 vector, String what) {
        double length = vector.length();
        if (Math.abs(length - 1) > AXIS_LENGTH_TOLERANCE) {
            throw new InputException("the " + what + " has length " + Decimals.fixed(length, 4) + ", not 1");
        }
        return vector.times(1 / length);
    }
}
