package org.gearwright.measuring.internal.virtual;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.collision.Obstacle;
import org.gearwright.measuring.internal.collision.ProbeBody;
import org.gearwright.measuring.internal.collision.Sweep;
import org.gearwright.measuring.internal.machine.AxisErrors;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.machine.Expansion;

/** The simulated machine. It is told only where to move, and reads where the ball comes to rest. Its stylus does not bend or rub. */
public final class VirtualCentre implements MeasuringMachine {
    private static final long FRAME_NANOS = 5_000_000;

    /**
     * How the simulated machine differs from a perfect one.
     *
     * @param noise the standard deviation of a reading along the probing direction, in millimetres
     * @param pace how many times faster than a real machine it moves; infinite for no waiting
     */
    public record Traits(
            AxisErrors errors, Expansion expansion, VirtualClimate climate, double noise, long seed, double pace) {
        public static Traits perfect(CentreSpec spec, double pace) {
            return new Traits(AxisErrors.none(spec), new Expansion(0, 0), new VirtualClimate(), 0, 0, pace);
        }
    }

    private final CentreSpec spec;
    private final VirtualPart part;
    private final Traits traits;
    private final Random random;
    private volatile ProbeTool tool;
    private volatile Position position;
    private volatile boolean halted;

    /** Parked, with the rack's first stylus pointing down. */
    public VirtualCentre(CentreSpec spec, VirtualPart part, Traits traits) {
        this.spec = spec;
        this.part = part;
        this.traits = traits;
        random = new Random(traits.seed);
        tool = new ProbeTool(spec.styli().get(0), HeadAngles.DOWN);
        position = traits.errors.reading(tool, spec.park(tool, 0));
    }

    @Override
    public String description() {
        return "the virtual centre";
    }

    @Override
    public boolean isSimulated() {
        return true;
    }

    @Override
    public Position position() {
        return position;
    }

    @Override
    public ProbeTool tool() {
        return tool;
    }

    @Override
    public void select(ProbeTool next) {
        glide(position, spec.speeds().indexing());
        position = position.moved(spec.ballFromSlides(next).minus(spec.ballFromSlides(tool)));
        tool = next;
    }

    @Override
    public void moveTo(Position target) {
        requireAllowed(target);
        Position from = actual(position);
        Position to = actual(target);
        for (ProbeBody body : ProbeBody.values()) {
            for (Obstacle obstacle : part.obstacles()) {
                ProbeBody.Capsule capsule = body.capsule(spec, tool);
                double margin = -Math.min(2 * part.slack(), capsule.radius());
                Optional<Position> hit = new Sweep(capsule, obstacle, margin, part.slack() / 2).firstContact(from, to);
                if (hit.isPresent()) {
                    position = traits.errors.reading(tool, hit.get());
                    throw fault(
                            DeviceFault.Cause.UNEXPECTED_TOUCH,
                            "the " + body.label() + " touched the " + obstacle.name() + " at " + position);
                }
            }
        }
        glide(target, spec.speeds().moveSeconds(position, target));
    }

    @Override
    public Optional<Position> touch(Vec3 nominal, double search) {
        Position start = position;
        double distance = nominal.distanceTo(start.ball());
        Position end = start.towards(new Position(nominal, start.table()), 1 + search / distance);
        requireAllowed(end);
        OptionalDouble share = contact(start, end, distance / (distance + search));
        Position deepest = start.towards(end, share.orElse(1));
        glide(deepest, start.ball().distanceTo(deepest.ball()) / spec.speeds().probing());
        glide(start, spec.speeds().moveSeconds(deepest, start));
        return share.isPresent()
                ? Optional.of(noisy(deepest, start.ball().minus(nominal).unit()))
                : Optional.empty();
    }

    @Override
    public boolean scan(List<ScanPoint> path, double lift, Consumer<Position> readings) {
        // The probe rides half its range deep. In a narrow space there may be less room than that above the surface.
        double range = spec.probeRange() / 2;
        double above = Math.min(range, lift);
        for (ScanPoint point : path) {
            Position outer = point.lifted(above);
            Position inner = point.lifted(-range);
            requireAllowed(inner);
            double share = contact(outer, inner, above / (above + range))
                    .orElseThrow(() ->
                            fault(DeviceFault.Cause.NO_SURFACE, "the probe lost the surface at " + point.position()));
            if (share == 0) {
                throw fault(
                        DeviceFault.Cause.OVER_DEFLECTION,
                        "the probe is deflected beyond its range at " + point.position());
            }
            Position rest = outer.towards(inner, share);
            glide(rest, spec.speeds().scanSeconds(position, rest));
            readings.accept(noisy(rest, point.normal()));
        }
        Position end = path.get(path.size() - 1).lifted(lift);
        glide(end, spec.speeds().moveSeconds(position, end));
        return true;
    }

    private OptionalDouble contact(Position from, Position to, double expected) {
        return part.contact(
                actual(from).onTable(),
                actual(to).onTable(),
                tool.radius() * traits.expansion.factor(traits.climate.values()),
                expected);
    }

    /** Where the ball is, with all lengths shrunk as the part would be at 20 °C. */
    private Position actual(Position read) {
        Position actual = traits.errors.actual(tool, read);
        return new Position(actual.ball().times(traits.expansion.factor(traits.climate.values())), actual.table());
    }

    private Position noisy(Position rest, Vec3 direction) {
        return rest.moved(direction.times(traits.noise * random.nextGaussian()));
    }

    private void requireAllowed(Position target) {
        if (halted) {
            throw DeviceFault.stopped();
        }
        spec.overTravel(tool, traits.errors.actual(tool, target).ball()).ifPresent(reason -> {
            throw fault(DeviceFault.Cause.LIMIT, reason);
        });
    }

    private void glide(Position target, double seconds) {
        Position from = position;
        double nanos = 1e9 * seconds / traits.pace;
        long start = System.nanoTime();
        for (long spent = 0; spent < nanos && !halted; spent = System.nanoTime() - start) {
            position = from.towards(target, spent / nanos);
            LockSupport.parkNanos((long) Math.min(FRAME_NANOS, nanos - spent));
        }
        if (halted) {
            throw DeviceFault.stopped();
        }
        position = target;
    }

    private DeviceFault fault(DeviceFault.Cause cause, String message) {
        halted = true;
        return new DeviceFault(cause, message);
    }

    @Override
    public void halt() {
        halted = true;
    }

    @Override
    public void reset() {
        halted = false;
    }

    @Override
    public void close() {
        halt();
    }
}
