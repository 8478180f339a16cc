package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.gearwright.measuring.internal.part.MountedPart;
import org.gearwright.measuring.internal.part.Workpiece;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.plan.ToolSearch.Task;

/**
 * Makes a plan: the largest stylus that reaches everything, the head angles nearest the teeth's own direction at which nothing
 * collides, and the features in the order in which the table brings them round. Throws an {@link UnfitException} if there is none.
 */
public final class Planner {
    private static final double LARGEST_BALL_PER_DEPTH = 1 / 3.0;
    private static final double UNNOTICED_LOSS = 0.02;
    private static final double LARGEST_LOSS = 0.3;
    private static final double LEAST_ROLL_MM = 0.02;

    private final CentreSpec spec;
    private final MountedPart mounted;
    private final Workpiece part;
    private final Recipe recipe;
    private final ToolSearch search;
    private final Map<Stylus, Double> losses = new HashMap<>();

    private boolean generating;

    private Planner(CentreSpec spec, MountedPart mounted, Recipe recipe, Progress progress) {
        this.spec = spec;
        this.mounted = mounted;
        this.recipe = recipe;
        search = new ToolSearch(spec, mounted, recipe.findsAxis(), progress);
        part = mounted.part();
    }

    public static ProbePlan plan(CentreSpec spec, MountedPart mounted, Recipe recipe, Progress progress) {
        return new Planner(spec, mounted, recipe, progress).plan();
    }

    private ProbePlan plan() {

        List<Task> teeth = toothTasks();
        Vec3 wanted = part.outline().tipDirection().turnedAboutZ(Math.PI / 2).times(-1);
        List<HeadAngles> heads = recipe.head().map(List::of).orElseGet(() -> ToolSearch.headsNear(wanted));
        Optional<String> reason = Optional.empty();
        for (Stylus stylus : styli()) {
            generating = true;
            Optional<ProbeTool> forTeeth = search.choose(stylus, heads, teeth);
            if (forTeeth.isEmpty() && part.toothed().blank().isInternal()) {
                generating = false;
                forTeeth = search.choose(stylus, heads, teeth);
            }
            Optional<ProbePlan> plan = forTeeth.flatMap(tool -> search.planWith(tool, teeth));
            if (plan.isPresent()) {
                return plan.get();
            }
            reason = reason.or(() -> Optional.of(search.lastFault()));
        }
        throw ToolSearch.noTool(reason.orElseThrow());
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
        onFlanks.sort(Comparator.comparingInt(task -> task.label().number()));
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
