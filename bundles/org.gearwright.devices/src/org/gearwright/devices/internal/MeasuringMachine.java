package org.gearwright.devices.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gearwright.geometry.internal.Vec3;

/**
 * Three slides, a table and a scanning probe on an indexing head. One thread drives it, and each call returns when its
 * motion has ended. After any {@link DeviceFault} the machine stands still and refuses motion until {@link #reset}.
 */
public interface MeasuringMachine extends AutoCloseable {
    /** For reports and journals. */
    String description();

    boolean isSimulated();

    /** As last known. Any thread may ask, and never waits. */
    Position position();

    /** As last known. Any thread may ask, and never waits. */
    ProbeTool tool();

    /** Changes stylus and head angles. The slides stay, so the ball moves. */
    void select(ProbeTool tool);

    /**
     * Has a changer, or an operator, mount this stylus, after which the slides and the head may stand anywhere.
     *
     * @return false if there was nothing to do that {@link #select} does not
     */
    default boolean fetch(Stylus stylus) {
        return false;
    }

    /** In a straight line of the slides, and of the table too if {@link #turnsInStep}. A touch on the way is a fault. */
    void moveTo(Position target);

    /** False if, in a move of both, the table and the slides each go at their own pace. */
    default boolean turnsInStep() {
        return true;
    }

    /**
     * Probes in a straight line towards a ball centre and up to {@code search} beyond it, then returns to where it stood.
     *
     * @return where the ball rested on the surface; empty if it met none
     */
    Optional<Position> touch(Vec3 nominal, double search);

    /**
     * Follows the surface along the path, which starts on the first point's normal, and ends {@code lift} above the last
     * point. The machine chooses how many readings it gives.
     *
     * @return false, with no reading and no fault, if the machine cannot scan such a path
     */
    boolean scan(List<ScanPoint> path, double lift, Consumer<Position> readings);

    /** Stops all motion now. Any thread may call it, and it never throws. */
    void halt();

    /** Allows motion again. */
    void reset();

    @Override
    void close();
}
