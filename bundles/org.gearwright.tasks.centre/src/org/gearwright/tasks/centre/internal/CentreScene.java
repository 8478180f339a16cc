package org.gearwright.tasks.centre.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Primitives;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.measuring.internal.collision.ProbeBody;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.part.Clamp;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.plan.PlanFeature;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.measuring.internal.plan.ProbeState;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.shading.Ball;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.report.internal.shading.Trail;

/**
 * The part on its arbor, with the table, the clamps and the probe, in the sizes that the collision check uses. The measured places are
 * lines, coloured by the time into the plan.
 */
public final class CentreScene {
    private static final int POINTS_PER_PATH = 45;
    private static final int POINTS_PER_WALL = 180;
    private static final int FACETS = 72;
    private static final double TABLE_THICKNESS = 25;
    private static final Vec3 UP = Pose.IDENTITY.z();
    private static final Colour TABLE = new Colour(0xdc, 0xe0, 0xe5);
    private static final Colour DARK = new Colour(0x55, 0x5e, 0x69);

    /** The arbor's end may lie in the part's face, and the two would flicker through each other. */
    private static final Vec3 PROUD = new Vec3(0, 0, 0.05);

    /** The probe comes from +y, so this is over its shoulder. */
    private static final Camera HOME = Camera.from(new Vec3(1, 0.55, 0.6));

    private final CentreSpec spec;
    private final List<Body> onTable = new ArrayList<>();
    private final List<Body> onArbor;
    private final Trail paths;
    private final Ball load;
    private final ProbeState atWork;
    private final Map<ProbeTool, List<Body>> probes = new ConcurrentHashMap<>();

    public CentreScene(CentreJob job) {
        spec = job.centre().spec();
        ArborLoad mounted = job.mounted();
        onArbor = List.of(
                Body.of(mounted.part().solid().mesh().moved(mounted.lift()::plus), Colour.STEEL),
                Body.of(
                        Primitives.revolved(
                                mounted.arborLine().stream()
                                        .map(corner -> corner.point().plus(PROUD))
                                        .toList(),
                                FACETS),
                        Colour.STEEL.times(0.8)));
        double table = spec.largestDiameter() / 2;
        onTable.add(Body.of(Primitives.rod(Vec3.ZERO, UP, -TABLE_THICKNESS, 0, table), TABLE));
        // The line of C = 0 shows how the table turns.
        onTable.add(Body.of(Primitives.box(new Vec3(0, -1, 0), new Vec3(table, 1, 0.2)), DARK));
        List<Body> clamps = Clamp.parseAll(job.recipe().getClamps()).stream()
                .map(clamp -> Body.of(Primitives.box(clamp.corner(), clamp.opposite()), Colour.BRONZE))
                .toList();
        onTable.addAll(clamps);
        List<Ball> balls = new ArrayList<>(clamps.stream().map(Body::ball).toList());
        onArbor.forEach(body -> balls.add(body.ball()));
        load = Ball.holding(balls);
        paths = pathsOf(job.plan());
        atWork = atWork(job.plan());
    }

    /** A strand for each feature. */
    private Trail pathsOf(ProbePlan plan) {
        List<Vec3> points = new ArrayList<>();
        DoubleStream.Builder values = DoubleStream.builder();
        List<Trail.Strand> strands = new ArrayList<>();
        ProbeState state = plan.start();
        double minutes = 0;
        for (PlanFeature feature : plan.features()) {
            minutes += new ProbePlan(state, List.of(feature)).seconds(spec) / 60;
            state = state.after(feature.steps(), spec);
            Purpose purpose = feature.label().purpose();
            List<Position> targets = purpose == Purpose.SEEK || purpose == Purpose.TURN ? List.of() : feature.targets();
            int stride = purpose == Purpose.TOPOGRAPHY
                    ? 1
                    : 1 + targets.size() / (purpose == Purpose.WALL ? POINTS_PER_WALL : POINTS_PER_PATH);
            int start = points.size();
            for (int k = 0; k < targets.size(); k += stride) {
                points.add(targets.get(k).onTable());
                values.add(minutes);
            }
            strands.add(Trail.Strand.over(start, points.size(), false));
        }
        return Trail.of(points, values.build().toArray(), strands);
    }

    /** In the middle of the last feature that has points. */
    private ProbeState atWork(ProbePlan plan) {
        ProbeState state = plan.start();
        ProbeState found = state;
        for (PlanFeature feature : plan.features()) {
            state = state.after(feature.steps(), spec);
            List<Position> targets = feature.targets();
            found = targets.isEmpty() ? found : new ProbeState(state.tool(), targets.get(targets.size() / 2));
        }
        return found;
    }

    /** The part with all that the plan measures, and the probe at work on it. */
    public Scene ofPlan() {
        return scene("The ball's centre, by minutes into the plan", atWork, Alignment.NOMINAL, paths)
                .focusedOn(load.grown(1.15));
    }

    /** The machine as it stands, with the features that it has finished. */
    public Scene ofMachine(ProbeState state, Alignment alignment, int finished) {
        return scene("Measured so far", state, alignment, paths.begun(finished))
                .focusedOn(new Ball(load.centre(), load.radius() + spec.probeLength() / 2));
    }

    private Scene scene(String title, ProbeState state, Alignment alignment, Trail measured) {
        Pose turn = Pose.turn(UP, state.position().table());
        Pose seat = turn.times(alignment.motion());
        Pose ball = Pose.shift(state.position().ball());
        List<Body> bodies = new ArrayList<>();
        onArbor.forEach(body -> bodies.add(body.placed(seat)));
        onTable.forEach(body -> bodies.add(body.placed(turn)));
        probes.computeIfAbsent(state.tool(), this::probe).forEach(body -> bodies.add(body.placed(ball)));
        return Scene.of(title, "min", bodies, measured.placed(seat)).seenFrom(HOME);
    }

    /** From the ball's centre. */
    private List<Body> probe(ProbeTool tool) {
        return Arrays.stream(ProbeBody.values())
                .map(body -> Body.of(
                        meshOf(body.capsule(spec, tool)),
                        switch (body) {
                            case BALL -> Colour.RUBY;
                            case STEM, RAM -> TABLE;
                            case PROBE -> DARK;
                            case HEAD -> new Colour(0x4f, 0x8a, 0xcf);
                        }))
                .toList();
    }

    private static TriangleMesh meshOf(ProbeBody.Capsule capsule) {
        TriangleMesh end = Primitives.ball(capsule.from(), capsule.radius());
        Vec3 along = capsule.to().minus(capsule.from());
        return along.length() < 1e-6
                ? end
                : end.with(Primitives.rod(capsule.from(), along.unit(), 0, along.length(), capsule.radius()));
    }
}
