package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;

/** What planning is for any part: finds head angles at which its tasks collide with nothing, and joins them to the arbor's. */
final class ToolSearch {
    private static final double FARTHEST_HEAD = Math.toRadians(100);

    /** Steps without the way there. One that is not {@code run} is only a condition on the tool. */
    record Task(FeatureLabel label, boolean run, Function<ProbeTool, List<ProbeStep>> steps) {}

    private final CentreSpec spec;
    private final ArborLoad mounted;
    private final Progress progress;
    private final List<Task> datums;
    private final List<String> faults = new ArrayList<>();

    ToolSearch(CentreSpec spec, ArborLoad mounted, boolean findsAxis, Progress progress) {
        this.spec = spec;
        this.mounted = mounted;
        this.progress = progress;
        datums = datumTasks(findsAxis);
    }

    /** The arbor's features and then these; empty if the stylus cannot measure the arbor. */
    Optional<ProbePlan> planWith(ProbeTool tool, List<Task> tasks) {
        List<HeadAngles> heads = Stream.concat(Stream.of(tool.head()), headsNear(new Vec3(0, -1, 0)).stream())
                .toList();
        return choose(tool.stylus(), heads, datums).map(forDatums -> assemble(forDatums, tool, tasks));
    }

    /** What stopped the head angle that got furthest, in the last search that failed. */
    String lastFault() {
        return faults.get(faults.size() - 1);
    }

    static UnfitException noTool(String fault) {
        return new UnfitException("no stylus and head angle can measure this; at best, " + fault);
    }

    static List<HeadAngles> headsNear(Vec3 direction) {
        return HeadAngles.all().stream()
                .filter(head ->
                        (head.a() > 0 || head.b() == 0) && head.direction().angleTo(direction) < FARTHEST_HEAD)
                .sorted(Comparator.comparingLong(
                        head -> Math.round(1e6 * head.direction().angleTo(direction))))
                .toList();
    }

    /** What stopped one head angle is tried first on the next, so most are dismissed at once. */
    Optional<ProbeTool> choose(Stylus stylus, List<HeadAngles> heads, List<Task> tasks) {
        List<Task> order = new ArrayList<>(tasks);
        Set<Task> passedOnce = new HashSet<>();
        int mostPassed = -1;
        for (HeadAngles head : heads) {
            progress.checkCancelled();
            ProbeTool tool = new ProbeTool(stylus, head);
            Optional<String> fault = Optional.empty();
            for (int i = 0; i < order.size() && fault.isEmpty(); i++) {
                fault = faultOf(order.get(i), tool);
                if (fault.isPresent()) {
                    order.add(0, order.remove(i));
                } else {
                    passedOnce.add(order.get(i));
                }
            }
            fault = fault.map(found -> order.get(0).label + ": " + found)
                    .or(() -> tasks.stream().findFirst().flatMap(first -> unreachable(first, tool)));
            if (fault.isEmpty()) {
                return Optional.of(tool);
            }
            if (passedOnce.size() > mostPassed) {
                mostPassed = passedOnce.size();
                faults.add(fault.get());
            }
        }
        return Optional.empty();
    }

    private Optional<String> faultOf(Task task, ProbeTool tool) {
        List<ProbeStep> steps = task.steps.apply(tool);
        return checkFor(task).fault(entry(tool, steps), steps);
    }

    /** Under a large gear there may be room to measure, and yet no way there. */
    private Optional<String> unreachable(Task task, ProbeTool tool) {
        try {
            router().route(new ProbeState(tool, spec.park(tool, 0)), entry(tool, task.steps.apply(tool)));
            return Optional.empty();
        } catch (UnfitException blocked) {
            return Optional.of(task.label + ": " + blocked.getMessage());
        }
    }

    /** Between features the probe keeps clear of the whole ring of teeth or walls. */
    private ProbeRouter router() {
        return new ProbeRouter(new PlanCheck(spec, mounted, Alignment.NOMINAL, false));
    }

    private ProbePlan assemble(ProbeTool forDatums, ProbeTool forPart, List<Task> onPart) {
        ProbeState start = new ProbeState(forDatums, spec.park(forDatums, 0));
        ProbeState state = start;
        List<Task> tasks = Stream.concat(datums.stream(), onPart.stream())
                .filter(Task::run)
                .toList();
        List<PlanFeature> features = new ArrayList<>();
        for (Task task : tasks) {
            ProbeTool tool = datums.contains(task) ? forDatums : forPart;
            List<ProbeStep> own = task.steps.apply(tool);
            ProbeRouter router = router();
            try {
                List<ProbeStep> steps = new ArrayList<>(router.route(state, entry(tool, own)));
                // The move to the entry stays even if it has no length yet: finding the part gives it one.
                steps.addAll(own.subList(steps.isEmpty() ? 0 : 1, own.size()));
                if (features.size() == tasks.size() - 1) {
                    steps.addAll(router.toPark(state.after(steps, spec)));
                }
                features.add(new PlanFeature(task.label, steps));
                state = state.after(steps, spec);
            } catch (UnfitException blocked) {
                throw blocked.at(task.label.toString());
            }
        }
        return new ProbePlan(start, features);
    }

    private static ProbeState entry(ProbeTool tool, List<ProbeStep> steps) {
        return new ProbeState(tool, ((ProbeStep.Go) steps.get(0)).to());
    }

    private PlanCheck checkFor(Task task) {
        return new PlanCheck(
                spec, mounted, Alignment.NOMINAL, task.label.purpose().knowsTeeth());
    }

    private List<Task> datumTasks(boolean findsAxis) {
        return !findsAxis
                ? List.of()
                : List.of(
                        new Task(FeatureLabel.of(Purpose.AXIS), true, tool -> new DatumPaths(mounted, tool).shaft()),
                        new Task(FeatureLabel.of(Purpose.FACE), true, tool -> new DatumPaths(mounted, tool).flange()));
    }
}
