package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.geometry.internal.ClosedWall;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.MountedWall;
import org.gearwright.measuring.internal.part.WallPiece;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.plan.ToolSearch.Task;

/**
 * Plans a part with closed walls: the largest ball, up to a third of their tightest hollow, and the head angles nearest
 * the walls' own direction at which nothing collides. Throws an {@link UnfitException} if there is no such tool.
 */
public final class WallPlanner {
    private static final double ROOM_PER_BALL = 3;
    private static final double SEAT_MM = 1;
    private static final double FARTHEST_HEAD = Math.toRadians(31);

    private WallPlanner() {}

    public static ProbePlan plan(CentreSpec spec, MountedWall mounted, WallRecipe recipe, Progress progress) {
        ToolSearch search = new ToolSearch(spec, mounted, recipe.findsAxis(), progress);
        Vec3 wanted = mounted.part().shape().isGroove() ? new Vec3(0, -1, 0) : new Vec3(0, 0, -1);
        List<HeadAngles> heads = recipe.head()
                .map(List::of)
                .orElseGet(() -> ToolSearch.headsNear(wanted).stream()
                        .filter(head -> head.direction().angleTo(wanted) < FARTHEST_HEAD)
                        .toList());
        List<String> faults = new ArrayList<>();
        for (Stylus stylus : styli(spec, mounted.part(), recipe)) {
            WallPaths paths = new WallPaths(mounted, stylus.radius(), recipe.points());
            List<Task> tasks = tasks(mounted.part(), paths);
            // Heads that leave no travel for an off-centre seat come last.
            Vec3 innermost = paths.innermost().minus(new Vec3(0, SEAT_MM, 0));
            List<HeadAngles> tried = heads.stream()
                    .sorted(Comparator.comparing(head -> spec.overTravel(new ProbeTool(stylus, head), innermost)
                            .isPresent()))
                    .toList();
            Optional<ProbePlan> plan =
                    search.choose(stylus, tried, tasks).flatMap(tool -> search.planWith(tool, tasks));
            if (plan.isPresent()) {
                return plan.get();
            }
            faults.add(search.lastFault());
        }
        throw ToolSearch.noTool(faults.get(0));
    }

    private static List<Stylus> styli(CentreSpec spec, WallPiece part, WallRecipe recipe) {
        List<Stylus> rack = recipe.stylus().map(List::of).orElse(spec.styli()).stream()
                .sorted(Comparator.comparingDouble(Stylus::ballDiameter).reversed())
                .toList();
        Stylus smallest = rack.get(rack.size() - 1);
        double room = part.shape().roomMm();
        if (part.playMm(smallest.radius()) < 2 * part.approach()) {
            throw new UnfitException("the ball of " + Decimals.exact(smallest.ballDiameter()) + " mm is too large for "
                    + (part.shape().isGroove()
                            ? "the groove, which is " + Decimals.fixed(2 * room, 3) + " mm wide"
                            : "the wall's tightest hollow, whose radius is " + Decimals.fixed(room, 3) + " mm")
                    + "; use a smaller one");
        }
        return rack.stream()
                .filter(stylus -> stylus.radius() <= Math.max(smallest.radius(), room / ROOM_PER_BALL))
                .toList();
    }

    private static List<Task> tasks(WallPiece part, WallPaths paths) {
        List<Task> tasks = new ArrayList<>();
        if (paths.needsSeeking()) {
            tasks.add(new Task(FeatureLabel.of(Purpose.SEEK), true, paths::seek));
        }
        tasks.add(new Task(FeatureLabel.of(Purpose.TURN), true, paths::turn));
        for (ClosedWall wall : part.walls()) {
            tasks.add(new Task(
                    new FeatureLabel(Purpose.WALL, 0, wall.name(), Optional.empty()),
                    true,
                    tool -> paths.scan(tool, wall)));
        }
        tasks.add(new Task(FeatureLabel.of(Purpose.SEEK), false, paths::depth));
        return tasks;
    }
}
