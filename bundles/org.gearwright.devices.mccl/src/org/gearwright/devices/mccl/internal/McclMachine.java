package org.gearwright.devices.mccl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gearwright.base.internal.Decimals;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.DriverProfile;
import org.gearwright.devices.internal.IndexingHead;
import org.gearwright.devices.internal.MachineDriver;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeMap;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.devices.internal.TopSpeeds;
import org.gearwright.geometry.internal.Vec3;

/**
 * A measuring machine made of a motion card, an analogue probe and an indexing head. The ball is at the encoders' position
 * plus the probe's deflection. Only one line is ever queued, so a process that dies leaves at most that line to run, and a
 * scan stops briefly at each point.
 */
public final class McclMachine extends MachineDriver {
    private static final double CONTACT_MM = 0.02;
    private static final double ARRIVED_MM = 0.05;
    private static final double TRIGGER_SHARE = 0.1;
    private static final double PRELOAD_SHARE = 0.5;
    private static final long POLL_NANOS = 100_000;
    private static final double GRACE_SECONDS = 10;
    private static final double HOMING_SECONDS = 300;

    /**
     * What the driver must know of the machine, in mm and seconds.
     *
     * @param ballFromSlides where the undeflected ball is, from the slides' position
     * @param probeRange the largest deflection allowed
     */
    public record Mechanics(
            java.util.function.Function<ProbeTool, Vec3> ballFromSlides,
            ProbeMap probe,
            double probeRange,
            TopSpeeds speeds,
            double settling) {}

    private final McclCard card;
    private final IndexingHead head;
    private final Mechanics mechanics;

    private volatile boolean halted;
    private Vec3 restVolts;
    private Vec3 deflection = Vec3.ZERO;
    private boolean needsHoming;

    /** Nothing moves until {@link #reset}, which homes the machine if the profile says so. */
    public McclMachine(McclCard card, IndexingHead head, DriverProfile profile, Mechanics mechanics) {
        this.card = card;
        this.head = head;
        this.mechanics = mechanics;
        setTool(new ProbeTool(Stylus.parse(profile.text("stylus")), head.angles()));
        needsHoming = homes(profile);
        halted = needsHoming;
        double[] rest = profile.numbers("restVolts", 3, -10, 10);
        restVolts = new Vec3(rest[0], rest[1], rest[2]);
        read();
    }

    /** Whether a machine with this profile homes before its first move. */
    public static boolean homes(DriverProfile profile) {
        return profile.choice("homing", "run", "kept").equals("run");
    }

    @Override
    public String description() {
        return "an EPCIO motion card";
    }

    @Override
    public boolean isSimulated() {
        return false;
    }

    @Override
    public void select(ProbeTool next) {
        guarded(() -> {
            if (!next.stylus().equals(tool().stylus())) {
                throw new DeviceFault(
                        DeviceFault.Cause.REFUSED,
                        "the plan needs the stylus " + next.stylus().name() + ", and the profile says that "
                                + tool().stylus().name() + " is mounted");
            }
            head.index(next.head());
            setTool(next);
            settle();
            // Gravity shifts the probe's rest with the head's angle.
            restVolts = card.probeVolts();
            read();
        });
    }

    @Override
    public void moveTo(Position target) {
        guarded(() -> freeMove(target, mechanics.speeds.rapid()));
    }

    @Override
    public Optional<Position> touch(Vec3 nominal, double search) {
        List<Position> hit = new ArrayList<>();
        guarded(() -> {
            Position start = read().moved(deflection.times(-1));
            double trigger = TRIGGER_SHARE * mechanics.probeRange;
            Vec3 end = nominal.plus(nominal.minus(start.ball()).unit().times(search));
            drive(new Position(end, start.table()), mechanics.speeds.probing(), () -> deflection.length() > trigger);
            settle();
            read();
            if (deflection.length() > CONTACT_MM) {
                hit.add(position());
            }
            freeMove(start, mechanics.speeds.rapid());
        });
        return hit.stream().findAny();
    }

    @Override
    public boolean scan(List<ScanPoint> path, double lift, Consumer<Position> readings) {
        guarded(() -> {
            for (int i = 0; i < path.size(); i++) {
                Position pressed = path.get(i).lifted(-PRELOAD_SHARE * mechanics.probeRange);
                drive(
                        pressed,
                        i == 0 ? mechanics.speeds.probing() : scanFeed(path.get(i - 1), path.get(i)),
                        () -> false);
                if (deflection.length() < CONTACT_MM) {
                    throw new DeviceFault(DeviceFault.Cause.NO_SURFACE, "the probe lost the surface at " + position());
                }
                readings.accept(position());
            }
            freeMove(path.get(path.size() - 1).lifted(lift), mechanics.speeds.probing());
        });
        return true;
    }

    /** A turning table carries the part under the ball, and so may lower the feed. */
    private double scanFeed(ScanPoint from, ScanPoint to) {
        double overPart = from.position().onTable().distanceTo(to.position().onTable());
        double length = lineLength(from.position(), to.position());
        return mechanics.speeds.scanning() * (overPart > length ? length / overPart : 1);
    }

    /** As the card is taken to measure a line for its feed: a degree of C counts as a millimetre. */
    private static double lineLength(Position from, Position to) {
        return Math.hypot(from.ball().distanceTo(to.ball()), Math.toDegrees(from.turnTo(to)));
    }

    /** A move may start in contact, to leave it, but the deflection must never grow. */
    private void freeMove(Position target, double speed) {
        read();
        double[] least = {deflection.length()};
        drive(target, speed, () -> {
            least[0] = Math.min(least[0], deflection.length());
            if (deflection.length() > least[0] + CONTACT_MM) {
                throw new DeviceFault(
                        DeviceFault.Cause.UNEXPECTED_TOUCH, "the probe touched something at " + position());
            }
            return false;
        });
    }

    private void drive(Position target, double wantedFeed, BooleanSupplier enough) {
        Position from = read();
        Vec3 slides = target.ball().minus(mechanics.ballFromSlides.apply(tool()));
        double turn = Math.toDegrees(from.turnTo(target));
        double length = lineLength(from.moved(deflection.times(-1)), target);
        double turnSeconds = Math.abs(from.turnTo(target)) / mechanics.speeds.table();
        double speed = Math.min(
                Math.min(wantedFeed, mechanics.speeds.rapid()), turnSeconds > 0 ? length / turnSeconds : wantedFeed);
        long deadline = deadline(3 * length / speed + GRACE_SECONDS);
        // Under the card's lock, a halt comes either before this check or after the line, which it then aborts.
        synchronized (card) {
            requireAllowed(false, deadline);
            card.startLine(
                    new double[] {slides.x(), slides.y(), slides.z(), Math.toDegrees(from.table()) + turn}, speed);
        }
        boolean cutShort = false;
        for (boolean stopped = false; !stopped; LockSupport.parkNanos(POLL_NANOS)) {
            stopped = card.isStopped();
            read();
            requireAllowed(false, deadline);
            if (!cutShort && enough.getAsBoolean()) {
                card.abort();
                cutShort = true;
            }
            if (deflection.length() > mechanics.probeRange) {
                throw new DeviceFault(
                        DeviceFault.Cause.OVER_DEFLECTION,
                        "the probe is deflected by " + Decimals.fixed(deflection.length(), 2) + " mm at " + position());
            }
        }
        if (!cutShort && position().moved(deflection.times(-1)).onTable().distanceTo(target.onTable()) > ARRIVED_MM) {
            throw new DeviceFault(
                    DeviceFault.Cause.REFUSED,
                    "the encoders show " + position() + " after a move to " + target
                            + "; check the drives and countsPerUnit");
        }
    }

    private void requireAllowed(boolean homing, long deadline) {
        requireReady();
        card.requireNoAlarm(homing);
        if (System.nanoTime() - deadline > 0) {
            throw new DeviceFault(DeviceFault.Cause.LINK_LOST, "the motion card does not finish its move");
        }
    }

    private static long deadline(double seconds) {
        return System.nanoTime() + (long) (1e9 * seconds);
    }

    private void settle() {
        for (long until = deadline(mechanics.settling); System.nanoTime() - until < 0; ) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private Position read() {
        double[] axes = card.axes();
        deflection = tool().head()
                .pose()
                .direction(mechanics.probe.deflection(card.probeVolts().minus(restVolts)));
        setPosition(new Position(
                new Vec3(axes[0], axes[1], axes[2])
                        .plus(mechanics.ballFromSlides.apply(tool()))
                        .plus(deflection),
                Math.toRadians(axes[3])));
        return position();
    }

    @Override
    protected void requireReady() {
        if (halted) {
            throw DeviceFault.stopped();
        }
    }

    @Override
    public void halt() {
        halted = true;
        card.abort();
    }

    @Override
    public void reset() {
        card.clearError();
        halted = false;
        if (needsHoming) {
            guarded(this::home);
        }
        read();
    }

    private void home() {
        long deadline = deadline(HOMING_SECONDS);
        requireFreeProbe();
        synchronized (card) {
            requireAllowed(true, deadline);
            card.startHoming();
        }
        while (!card.isHomed()) {
            requireAllowed(true, deadline);
            requireFreeProbe();
            LockSupport.parkNanos(POLL_NANOS);
        }
        needsHoming = false;
    }

    private void requireFreeProbe() {
        read();
        if (deflection.length() > TRIGGER_SHARE * mechanics.probeRange) {
            throw new DeviceFault(
                    DeviceFault.Cause.UNEXPECTED_TOUCH,
                    "the probe is deflected, so the machine cannot home; move it clear by hand");
        }
    }

    @Override
    public void close() {
        halted = true;
        card.close();
        head.close();
    }
}
