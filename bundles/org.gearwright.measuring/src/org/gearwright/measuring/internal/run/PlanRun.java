package org.gearwright.measuring.internal.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Distances;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.TableLoad;
import org.gearwright.measuring.internal.plan.PlanCheck;
import org.gearwright.measuring.internal.plan.PlanFeature;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.measuring.internal.plan.ProbeRouter;
import org.gearwright.measuring.internal.plan.ProbeState;
import org.gearwright.measuring.internal.plan.ProbeStep;
import org.gearwright.measuring.internal.plan.StepSplitter;

/**
 * Runs a plan, and is the only code that moves a machine. It checks the whole plan before the first move, and checks the
 * moves again each time that finding the part has changed them. Any failure halts the machine.
 */
public final class PlanRun {
    private static final long PAUSE_POLL_NANOS = 20_000_000;
    private static final double SAME_PLACE_MM = 1;

    private final CentreSpec spec;
    private final TableLoad load;
    private final ProbePlan plan;
    private final Function<List<FeatureReadings>, Alignment> aligner;
    private final List<FeatureReadings> finished = new CopyOnWriteArrayList<>();
    private final List<Reading> inHand = Collections.synchronizedList(new ArrayList<>());
    private volatile Alignment alignment = Alignment.NOMINAL;
    private volatile boolean paused;
    private volatile boolean stopped;

    /**
     * Throws an {@link UnfitException} if the plan collides or leaves the travel, so that no such run exists.
     *
     * @param aligner finds how the part sits from the features finished so far
     */
    public PlanRun(
            CentreSpec spec,
            TableLoad load,
            ProbePlan plan,
            Function<List<FeatureReadings>, Alignment> aligner,
            Progress progress) {
        this.spec = spec;
        this.load = load;
        this.plan = plan;
        this.aligner = aligner;
        PlanCheck.require(spec, load, Alignment.NOMINAL, plan.start(), plan.features(), progress);
    }

    /** Takes effect when the step in hand ends. */
    public void setPaused(boolean wanted) {
        paused = wanted;
    }

    /** Halts in mid-move. Any thread may call it. */
    public void stop() {
        stopped = true;
    }

    public Alignment alignment() {
        return alignment;
    }

    /** The features finished so far, and then the one in hand. Any thread may ask. */
    public List<FeatureReadings> soFar() {
        synchronized (inHand) {
            List<FeatureReadings> all = new ArrayList<>(finished);
            if (all.size() < plan.features().size()) {
                all.add(readingsOf(all.size(), inHand));
            }
            return all;
        }
    }

    /** Once only. Features that the journal holds in full are not measured again. */
    public List<FeatureReadings> run(Rig rig, Optional<Journal> journal, Progress progress) {
        journal.ifPresent(earlier -> earlier.finished(plan.features())
                .forEach(readings -> finished.add(readingsOf(finished.size(), readings))));
        alignment = aligner.apply(finished);
        if (finished.size() == plan.features().size()) {
            return List.copyOf(finished);
        }
        try (Supervisor supervisor = new Supervisor(rig, () -> stopped || progress.isCancelled())) {
            try {
                rig.machine().reset();
                new Pass(rig, supervisor, journal).measure(progress);
                return List.copyOf(finished);
            } catch (RuntimeException failure) {
                rig.machine().halt();
                throw supervisor.fault().<RuntimeException>map(cause -> cause).orElse(failure);
            }
        }
    }

    private FeatureReadings readingsOf(int index, List<Reading> readings) {
        return new FeatureReadings(
                plan.features().get(index).label(),
                plan.stateBefore(index + 1, spec).tool().radius(),
                readings);
    }

    /** The part's turn, once found, adds to the next move's, and half a turn could be taken either way. */
    private static PlanFeature enteredFrom(Position from, PlanFeature feature) {
        List<ProbeStep> steps = new ArrayList<>(feature.steps());
        if (!steps.isEmpty()
                && steps.get(0) instanceof ProbeStep.Go first
                && Math.abs(from.turnTo(first.to())) > PlanCheck.LARGEST_TURN) {
            steps.add(0, new ProbeStep.Go(from.towards(first.to(), 0.5)));
        }
        return new PlanFeature(feature.label(), steps);
    }

    /** On a scan's way from one point to the next. */
    private static ScanPoint nearestBetween(ScanPoint from, ScanPoint to, Position here) {
        Vec3 start = from.position().onTable();
        Vec3 way = to.position().onTable().minus(start);
        double share = way.length() == 0
                ? 0
                : Math.max(0, Math.min(1, here.onTable().minus(start).dot(way) / way.dot(way)));
        return new ScanPoint(
                from.position().towards(to.position(), share),
                from.normal().towards(to.normal(), share).unit());
    }

    /** The moving part of a run. */
    private final class Pass {
        private final Rig rig;
        private final MeasuringMachine machine;
        private final Supervisor supervisor;
        private final Optional<Journal> journal;
        private ProbeState state;

        /** For the steps in hand, where this machine needs them in another form. */
        private PlanCheck check;

        Pass(Rig rig, Supervisor supervisor, Optional<Journal> journal) {
            this.rig = rig;
            this.supervisor = supervisor;
            this.journal = journal;
            machine = rig.machine();
            state = new ProbeState(machine.tool(), machine.position());
            check = checkFor(!finished.isEmpty()
                    && plan.features().get(finished.size()).label().purpose().knowsTeeth());
        }

        private PlanCheck checkFor(boolean teethFound) {
            return new PlanCheck(spec, load, alignment, teethFound);
        }

        void measure(Progress progress) {
            List<ProbeStep> leadIn = leadIn();
            while (finished.size() < plan.features().size()) {
                List<PlanFeature> stage = nextStage(state.after(leadIn, spec).position());
                PlanCheck.require(spec, load, alignment, state.after(leadIn, spec), stage, progress);
                leadIn.forEach(this::execute);
                leadIn = List.of();
                for (PlanFeature feature : stage) {
                    int index = finished.size();
                    progress.step("Measuring " + feature.label() + " (" + (index + 1) + " of "
                            + plan.features().size() + ")");
                    journal.ifPresent(open -> open.beginFeature(index, feature.label()));
                    check = checkFor(feature.label().purpose().knowsTeeth());
                    feature.steps().forEach(this::execute);
                    FeatureReadings readings =
                            new FeatureReadings(feature.label(), state.tool().radius(), inHand);
                    // Readings that do not make sense are not marked done, so that resuming takes them again.
                    if (feature.label().purpose().aligns()) {
                        alignment = aligner.apply(Stream.concat(finished.stream(), Stream.of(readings))
                                .toList());
                    }
                    journal.ifPresent(open -> open.endFeature(index));
                    synchronized (inHand) {
                        finished.add(readings);
                        inHand.clear();
                    }
                }
            }
        }

        /** Up to and with the next feature that changes the alignment. */
        private List<PlanFeature> nextStage(Position from) {
            List<PlanFeature> stage = new ArrayList<>();
            for (PlanFeature feature :
                    plan.features().subList(finished.size(), plan.features().size())) {
                stage.add(feature.aligned(alignment));
                if (feature.label().purpose().aligns()) {
                    break;
                }
            }
            stage.set(0, enteredFrom(from, stage.get(0)));
            return stage;
        }

        /** From wherever the machine stands, by way of the park position, to the start of the first unfinished feature. */
        private List<ProbeStep> leadIn() {
            ProbeState planned = plan.stateBefore(finished.size(), spec);
            ProbeState entry = new ProbeState(planned.tool(), alignment.corrected(planned.position()));
            PlanFeature pending = plan.features().get(finished.size()).aligned(alignment);
            ProbeRouter router = new ProbeRouter(check);
            List<ProbeStep> steps = new ArrayList<>();
            backOff(entry, pending).ifPresent(place -> steps.add(new ProbeStep.Go(place)));
            steps.addAll(router.escape(state.after(steps, spec)));
            steps.addAll(router.fromPark(
                    state.tool(), state.after(steps, spec).position().table(), entry));
            return steps;
        }

        /** If the ball was stopped while it probed, the way back off the surface. */
        private Optional<Position> backOff(ProbeState entry, PlanFeature pending) {
            Position here = state.position();
            double nearest = spec.probeRange();
            Optional<Position> back = Optional.empty();
            ProbeState before = entry;
            for (ProbeStep step : pending.steps()) {
                boolean sameTool = before.tool().equals(state.tool());
                if (sameTool
                        && step instanceof ProbeStep.Touch touch
                        && Math.abs(here.turnTo(touch.nominal())) < 1e-4) {
                    Vec3 end = touch.nominal()
                            .ball()
                            .minus(touch.normalFrom(before.position()).times(touch.search()));
                    double distance = Distances.pointToSegment(
                            here.ball(), before.position().ball(), end);
                    if (distance < Math.min(nearest, load.clearance())) {
                        nearest = distance;
                        back = Optional.of(before.position());
                    }
                } else if (sameTool && step instanceof ProbeStep.Scan scan) {
                    ScanPoint last = scan.path().get(0);
                    for (ScanPoint point : scan.path()) {
                        ScanPoint passed = nearestBetween(last, point, here);
                        double distance = passed.position().onTable().distanceTo(here.onTable());
                        if (distance < nearest && passed.position().ball().distanceTo(here.ball()) < SAME_PLACE_MM) {
                            nearest = distance;
                            back = Optional.of(passed.lifted(scan.lift()));
                        }
                        last = point;
                    }
                }
                before = before.after(step, spec);
            }
            return back;
        }

        private void execute(ProbeStep step) {
            for (supervisor.require(); paused; supervisor.require()) {
                LockSupport.parkNanos(PAUSE_POLL_NANOS);
            }
            ProbeState before = state;
            state = before.after(step, spec);
            if (step instanceof ProbeStep.Go go) {
                (machine.turnsInStep() ? List.of(go.to()) : new StepSplitter(check).corners(before, go.to()))
                        .forEach(machine::moveTo);
            } else if (step instanceof ProbeStep.Scan scan) {
                if (!machine.scan(scan.path(), scan.lift(), position -> record(position, true))) {
                    state = before;
                    new StepSplitter(check).touches(before, scan).forEach(this::execute);
                }
            } else if (step instanceof ProbeStep.Touch touch) {
                Optional<Position> hit = machine.touch(touch.nominal().ball(), touch.search());
                if (hit.isEmpty() && !touch.seeks()) {
                    throw new DeviceFault(
                            DeviceFault.Cause.NO_SURFACE, "the probe found no surface at " + touch.nominal());
                }
                record(hit.orElse(touch.nominal()), hit.isPresent());
            } else {
                select(state);
            }
        }

        private void select(ProbeState wanted) {
            if (machine.fetch(wanted.tool().stylus())) {
                // A changer leaves the slides where it likes, and the head may swing only where that was checked.
                state = new ProbeState(machine.tool(), machine.position());
                ProbeState back = wanted.after(new ProbeStep.Index(state.tool()), spec);
                if (!isAt(back)) {
                    new ProbeRouter(check).route(state, back).forEach(this::execute);
                }
                state = wanted;
            }
            machine.select(wanted.tool());
            if (!isAt(wanted)) {
                throw new DeviceFault(
                        DeviceFault.Cause.REFUSED,
                        "with " + wanted.tool() + " the ball should be at " + wanted.position()
                                + ", but the machine has " + machine.tool() + " at " + machine.position()
                                + "; check the probe's length and the head's zero");
            }
        }

        private boolean isAt(ProbeState wanted) {
            return machine.tool().equals(wanted.tool())
                    && machine.position().ball().distanceTo(wanted.position().ball()) <= SAME_PLACE_MM;
        }

        private void record(Position position, boolean touched) {
            Reading reading =
                    new Reading(position, touched, Instant.ofEpochMilli(System.currentTimeMillis()), rig.climate());
            journal.ifPresent(open -> open.add(reading));
            inHand.add(reading);
        }
    }
}
