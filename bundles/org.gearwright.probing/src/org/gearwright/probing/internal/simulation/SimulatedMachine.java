package org.gearwright.probing.internal.simulation;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.Direction;

/**
 * Three slides and a table that wraps at 360°, without errors of their own. Only the ball can touch; the stem is not
 * simulated. The slides stop where the probe trips. Positive C turns the table clockwise seen from its +z.
 */
public final class SimulatedMachine {
    static final double RETRACTED_Z = 300;
    private static final double OVERSHOT_MM = 1e-5;
    private static final double TRIPPED_MM = 1e-7;
    private static final int MOST_STEPS = 100_000;
    /** Lobing is not simulated beyond this speed: a guarded move needs only to trip. */
    private static final double FASTEST_TOUCH = 200;

    private static final double BACK_OFF_STEP_MM = 0.01;

    private final Workpiece part;
    private final Pose tableInWork;
    private final Pose workToTable;
    private final SimulatedProbe probe;
    private final Random random;
    private Vec3 position = new Vec3(0, 0, RETRACTED_Z);
    private double degrees;

    /** The pose is the table's at C = 0. */
    public SimulatedMachine(Workpiece part, Pose tableInWork, SimulatedProbe probe, long seed) {
        this.tableInWork = tableInWork;
        workToTable = tableInWork.inverse();
        this.part = part;
        this.probe = probe;
        random = new Random(seed);
    }

    Vec3 position() {
        return position;
    }

    /** From 0 up to 360. */
    double degrees() {
        return degrees - 360 * Math.floor(degrees / 360);
    }

    /** A dog-leg, as the least favourable control runs it: all slides at one speed, each until it is there. Returns whether the ball hit. */
    boolean rapid(Vec3 target, double turnDegrees) {
        Vec3 from = position;
        Vec3 way = target.minus(from);
        double[] lengths = IntStream.range(0, 3)
                .mapToDouble(axis -> Math.abs(way.component(axis)))
                .filter(length -> length > 0)
                .sorted()
                .distinct()
                .toArray();
        for (int leg = 0; leg < lengths.length - 1; leg++) {
            double most = lengths[leg];
            DoubleUnaryOperator gone = shift -> Math.max(-most, Math.min(most, shift));
            Vec3 corner = from.plus(
                    new Vec3(gone.applyAsDouble(way.x()), gone.applyAsDouble(way.y()), gone.applyAsDouble(way.z())));
            if (move(corner, 0, 0, false, 0)) {
                return true;
            }
        }
        return move(target, turnDegrees, 0, false);
    }

    /** The feed is in mm/min, or in degrees a minute for the table alone. Returns whether the probe tripped. */
    boolean move(Vec3 target, double turnDegrees, double feed, boolean probing) {
        return move(target, turnDegrees, feed, probing, probe.noiseMm() * random.nextGaussian());
    }

    private boolean move(Vec3 target, double turnDegrees, double feed, boolean probing, double noise) {
        Vec3 from = position;
        Vec3 overTable = workToTable.point(from);
        double fromDegrees = degrees;
        double arc = Math.toRadians(Math.abs(turnDegrees))
                * Math.max(overTable.radius(), workToTable.point(target).radius());
        double length = from.distanceTo(target) + arc;
        double speed = Math.min(FASTEST_TOUCH, from.equals(target) ? Math.toRadians(feed) * overTable.radius() : feed);
        Vec3 heading = target.minus(from)
                .plus(tableInWork
                        .direction(new Vec3(-overTable.y(), overTable.x(), 0))
                        .times(Math.toRadians(turnDegrees)))
                .times(1 / Math.max(length, TRIPPED_MM));
        double done = 0;
        double lastClear = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double fraction = done >= length ? 1 : done / length;
            position = from.towards(target, fraction);
            degrees = fromDegrees + fraction * turnDegrees;
            Vec3 onTable = workToTable.point(position).turnedAboutZ(Math.toRadians(degrees));
            SurfacePoint nearest = part.nearest(onTable);
            Vec3 normal = tableInWork.direction(nearest.normal().turnedAboutZ(-Math.toRadians(degrees)));
            double closing = -heading.dot(normal);
            double toTrip = nearest.heightOf(onTable)
                    - probe.stylus().ballRadius()
                    + probe.preTravel(Direction.of(normal), speed * Math.abs(closing))
                    + noise;
            boolean backingOff = !probing && closing <= 0;
            // A step that was measured to the root can pass a flank that has extra metal.
            if (probing && toTrip < -OVERSHOT_MM && done + toTrip > lastClear) {
                done = Math.min(done, length) + toTrip;
                continue;
            }
            if (toTrip < TRIPPED_MM && !backingOff) {
                return true;
            }
            if (fraction == 1) {
                return false;
            }
            // No point nears the metal faster than it moves.
            lastClear = done;
            done += backingOff ? Math.max(toTrip, BACK_OFF_STEP_MM) : toTrip;
        }
        throw new ConvergenceException("the ball grazes the part, and the simulation cannot tell whether it trips");
    }
}
