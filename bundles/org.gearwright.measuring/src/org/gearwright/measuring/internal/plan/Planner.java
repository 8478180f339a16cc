package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.MountedPart;
import org.gearwright.measuring.internal.part.Workpiece;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;

/**
 * Makes a plan: the largest stylus that reaches everything, the head angles nearest the teeth's own direction at which nothing
 * collides, and the features in the order in which the table brings them round. Throws an {@link UnfitException} if there is none.
 */
public final class Planner {
    private static final double LARGEST_BALL_PER_DEPTH = 1 / 3.0;
    private static final double UNNOTICED_LOSS = 0.02;
    private static final double LARGEST_LOSS = 0.3;
    private static final double LEAST_ROLL_MM = 0.02;
    private static final double FARTHEST_HEAD = Math.toRadians(100);

    /** Steps without the way there. One that is not {@code run} is only a condition on the tool. */
    private record Task(FeatureLabel label, boolean run, Function<ProbeTool, List<ProbeStep>> steps) {}

    private final CentreSpec spec;
    private final MountedPart mounted;
    private final Workpiece part;
    private final Recipe recipe;
    private final Progress progress;
    private final Map<Stylus, Double> losses = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    private boolean generating;

    private Planner(CentreSpec spec, MountedPart mounted, Recipe recipe, Progress progress) {
        this.spec = spec;
        this.mounted = mounted;
        this.recipe = recipe;
        this.progress = progress;
        part = mounted.part();
    }

    public static ProbePlan plan(CentreSpec spec, MountedPart mounted, Recipe recipe, Progress progress) {
        return new Planner(spec, mounted, recipe, progress).plan();
    }

    private ProbePlan plan() {
        List<Task> datums = datumTasks();
        List<Task> teeth = toothTasks();
        Vec3 wanted = part.outline().tipDirection().turnedAboutZ(Math.PI / 2).times(-1);
        List<HeadAngles> heads = recipe.head().map(List::of).orElseGet(() -> headsNear(wanted));
        Optional<String> reason = Optional.empty();
        for (Stylus stylus : styli()) {
            generating = true;
            Optional<ProbeTool> forTeeth = choose(stylus, heads, teeth);
            if (forTeeth.isEmpty() && part.toothed().blank().isInternal()) {
                generating = false;
                forTeeth = choose(stylus, heads, teeth);
            }
            Optional<ProbeTool> forDatums = forTeeth.flatMap(tool -> choose(
                    stylus,
                    Stream.concat(Stream.of(tool.head()), headsNear(new Vec3(0, -1, 0)).stream())
                            .toList(),
                    datums));
            if (forDatums.isPresent()) {
                return assemble(forDatums.get(), datums, forTeeth.get(), teeth);
            }
            reason = reason.or(() -> Optional.of(faults.get(faults.size() - 1)));
        }
        throw new UnfitException("no stylus and head angle can measure this; at best, " + reason.orElseThrow());
    }

    /** Large balls first, but those that would leave part of the profile out come last. */
    private List<Stylus> styli() {
        List<Stylus> rack = spec.styli().stream()
                .sorted(Comparator.comparingDouble(Stylus::ballDiameter).reversed())
                .toList();
        Stylus smallest = rack.get(rack.size() - 1);
        List<Stylus> tried = recipe.stylus()
                .map(List::of)
                .orElse(rack.stream()
                        .filter(stylus -> stylus.ballDiameter()
                                <= Math.max(
                                        smallest.ballDiameter(),
                                        LARGEST_BALL_PER_DEPTH * part.outline().depth()))
                        .toList());
        tried.forEach(stylus -> losses.put(stylus, profileLoss(stylus)));
        List<Stylus> fitting = tried.stream()
                .filter(stylus -> losses.getOrDefault(stylus, 0.0) <= LARGEST_LOSS
                        && ballFits(part.middleOfSpace(stylus.radius()), stylus))
                .sorted(Comparator.comparingDouble(
                        stylus -> Math.max(UNNOTICED_LOSS, losses.getOrDefault(stylus, 0.0))))
                .toList();
        if (fitting.isEmpty()) {
            throw new UnfitException(
                    "the ball of " + Decimals.exact(tried.get(tried.size() - 1).ballDiameter())
                            + " mm is too large: it would hit the other flank or the root; use a smaller one");
        }
        return fitting;
    }

    private boolean ballFits(Vec3 centre, Stylus stylus) {
        return !part.solid().touches(centre, centre, stylus.radius() + mounted.clearance() + mounted.slack() / 4);
    }

    /** The share of the profile, from the form circle, that the ball cannot reach. */
    private double profileLoss(Stylus stylus) {
        if (part.cylindrical().isEmpty() || recipe.tracedTeeth() == 0) {
            return 0;
        }
        Teeth teeth = part.cylindrical().get().teeth();
        DoublePredicate reaches = share -> Arrays.stream(FlankSide.values())
                .allMatch(side -> DoubleStream.of(mounted.clearance() + mounted.slack(), part.approach())
                        .allMatch(lift -> ballFits(
                                teeth.pointAt(side, rollAt(share), 0)
                                        .offset(stylus.radius() + lift)
                                        .position(),
                                stylus)));
        return IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> i / 200.0)
                .filter(reaches)
                .findFirst()
                .orElse(1);
    }

    private double rollAt(double share) {
        GearBody body = part.cylindrical().orElseThrow();
        double root = body.teeth().rollAt(body.rootEndRadius());
        return Math.max(LEAST_ROLL_MM, root + share * (body.teeth().rollAt(body.tipEndRadius()) - root));
    }

    private static List<HeadAngles> headsNear(Vec3 direction) {
        return HeadAngles.all().stream()
                .filter(head ->
                        (head.a() > 0 || head.b() == 0) && head.direction().angleTo(direction) < FARTHEST_HEAD)
                .sorted(Comparator.comparingLong(
                        head -> Math.round(1e6 * head.direction().angleTo(direction))))
                .toList();
    }

    /** What stopped one head angle is tried first on the next, so most are dismissed at once. */
    private Optional<ProbeTool> choose(Stylus stylus, List<HeadAngles> heads, List<Task> tasks) {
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

    /** Between features the probe keeps clear of the whole ring of teeth. */
    private ProbeRouter router() {
        return new ProbeRouter(new PlanCheck(spec, mounted, Alignment.NOMINAL, false));
    }

    private ProbePlan assemble(ProbeTool forDatums, List<Task> datums, ProbeTool forTeeth, List<Task> teeth) {
        ProbeState start = new ProbeState(forDatums, spec.park(forDatums, 0));
        ProbeState state = start;
        List<Task> tasks =
                Stream.concat(datums.stream(), teeth.stream()).filter(Task::run).toList();
        List<PlanFeature> features = new ArrayList<>();
        for (Task task : tasks) {
            ProbeTool tool = datums.contains(task) ? forDatums : forTeeth;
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

    private List<Task> datumTasks() {
        return !recipe.findsAxis()
                ? List.of()
                : List.of(
                        new Task(FeatureLabel.of(Purpose.AXIS), true, tool -> new DatumPaths(mounted, tool).shaft()),
                        new Task(FeatureLabel.of(Purpose.FACE), true, tool -> new DatumPaths(mounted, tool).flange()));
    }

    /** Pitch has a turn of the table to itself, so that drift has little time to act on it. */
    private List<Task> toothTasks() {
        List<Task> tasks = new ArrayList<>();
        tasks.add(new Task(
                FeatureLabel.of(Purpose.SEEK), true, tool -> paths(tool).seek()));
        tasks.add(new Task(
                FeatureLabel.of(Purpose.SPACE), false, tool -> paths(tool).play()));
        tasks.add(new Task(
                FeatureLabel.of(Purpose.SPACE), true, tool -> paths(tool).space()));
        IntStream.rangeClosed(1, recipe.pitch() ? part.count() : 0)
                .forEach(space -> tasks.add(new Task(
                        new FeatureLabel(Purpose.PITCH, space, "", Optional.empty()),
                        true,
                        tool -> paths(tool).pitch(space))));
        List<Task> onFlanks = new ArrayList<>();
        for (ToothFlank flank : List.of(part.flanks().get(1), part.flanks().get(0))) {
            for (int tooth : Recipe.spread(part.cylindrical().isPresent() ? recipe.tracedTeeth() : 0, part.count())) {
                onFlanks.add(new Task(
                        new FeatureLabel(Purpose.PROFILE, tooth, flank.name(), Optional.empty()),
                        true,
                        tool -> paths(tool).profile(tooth, flank, recipe.profilePoints())));
                onFlanks.add(new Task(
                        new FeatureLabel(Purpose.HELIX, tooth, flank.name(), Optional.empty()),
                        true,
                        tool -> paths(tool).helix(tooth, flank, recipe.helixPoints())));
            }
            Grid<SurfacePoint> grid = recipe.grid().map(flank::at);
            for (int tooth : Recipe.spread(recipe.griddedTeeth(), part.count())) {
                onFlanks.add(new Task(
                        new FeatureLabel(Purpose.TOPOGRAPHY, tooth, flank.name(), Optional.of(grid.shape())),
                        true,
                        tool -> paths(tool).topography(tooth, flank, grid)));
            }
        }
        onFlanks.sort(Comparator.comparingInt(task -> task.label.number()));
        tasks.addAll(onFlanks);
        return tasks;
    }

    private ToothPaths paths(ProbeTool tool) {
        return new ToothPaths(
                mounted,
                tool,
                part.cylindrical().isPresent() ? rollAt(losses.getOrDefault(tool.stylus(), 0.0)) : 0,
                generating);
    }
}
