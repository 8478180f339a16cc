package org.gearwright.tasks.centre.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.devices.internal.Position;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.collision.ProbeBody;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.part.Clamp;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.plan.PlanFeature;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.measuring.internal.plan.ProbeState;
import org.gearwright.report.internal.chart.Scene;

/** The machine, its part and the measured places, as lines in space. Colours show the time into the plan. */
public final class CentreScene {
    private static final int CIRCLE_POINTS = 48;

    private static final int POINTS_PER_PATH = 45;
    private static final int POINTS_PER_WALL = 180;

    private final CentreSpec spec;
    private final List<List<Vec3>> partLines = new ArrayList<>();
    private final List<List<Vec3>> tableLines = new ArrayList<>();
    private final List<List<Vec3>> paths = new ArrayList<>();
    private final double[] minutes;

    public CentreScene(CentreJob job) {

        spec = job.centre().spec();
        job.edges()
                .forEach(edge -> partLines.add(
                        edge.stream().map(job.mounted().lift()::plus).toList()));
        List<AxialPoint> arbor = job.mounted().arborLine();
        arbor.forEach(corner -> partLines.add(circle(corner.radius(), corner.z())));
        IntStream.range(0, 4)
                .forEach(i -> partLines.add(arbor.stream()
                        .map(corner -> new Vec3(corner.radius(), 0, corner.z()).turnedAboutZ(i * Math.PI / 2))
                        .toList()));
        double table = Math.max(
                job.mounted().arborRadius() + 2 * ArborLoad.FLANGE_WIDTH,
                job.mounted().part().outerRadius());
        tableLines.addAll(List.of(circle(table, 0), List.of(Vec3.ZERO, new Vec3(table, 0, 0))));
        Clamp.parseAll(job.recipe().getClamps())
                .forEach(clamp -> tableLines.add(box(clamp.corner(), clamp.opposite())));
        List<PlanFeature> features = job.plan().features();
        minutes = new double[features.size() + 1];
        ProbeState state = job.plan().start();
        for (int i = 0; i < features.size(); i++) {
            minutes[i + 1] = minutes[i] + new ProbePlan(state, List.of(features.get(i))).seconds(spec) / 60;
            state = state.after(features.get(i).steps(), spec);
            Purpose purpose = features.get(i).label().purpose();
            List<Position> targets = purpose == Purpose.SEEK || purpose == Purpose.TURN
                    ? List.of()
                    : features.get(i).targets();
            int stride = purpose == Purpose.TOPOGRAPHY
                    ? 1
                    : 1 + targets.size() / (purpose == Purpose.WALL ? POINTS_PER_WALL : POINTS_PER_PATH);
            paths.add(IntStream.range(0, targets.size())
                    .filter(k -> k % stride == 0)
                    .mapToObj(k -> targets.get(k).onTable())
                    .toList());
        }
    }

    /** The part with all that the plan measures. */
    public Scene ofPlan() {
        Lines lines = new Lines();
        addTable(lines, Alignment.NOMINAL, 0, paths.size());
        return lines.scene("The ball's centre, by minutes into the plan");
    }

    /** The machine as it stands, with the features that it has finished. */
    public Scene ofMachine(ProbeState state, Alignment alignment, int finished) {
        Lines lines = new Lines();
        addTable(lines, alignment, state.position().table(), finished);
        Vec3 ram = new Vec3(0, spec.ramOffset(), 0);
        lines.add(box(spec.least().minus(ram), spec.most().minus(ram)), 0, true);
        Vec3 ball = state.position().ball();
        for (ProbeBody body : ProbeBody.values()) {
            ProbeBody.Capsule capsule = body.capsule(spec, state.tool());
            Vec3 from = ball.plus(capsule.from());
            Vec3 to = body == ProbeBody.RAM
                    ? new Vec3(from.x(), spec.most().y() - spec.ramOffset(), from.z())
                    : ball.plus(capsule.to());
            boolean round = from.distanceTo(to) < 1e-6;
            for (Vec3 axis : round
                    ? List.of(Pose.IDENTITY.x(), Pose.IDENTITY.y(), Pose.IDENTITY.z())
                    : List.of(to.minus(from).unit())) {
                List<Vec3> ring = IntStream.rangeClosed(0, 16)
                        .mapToObj(i -> Pose.turn(axis, i * Math.PI / 8)
                                .direction(axis.perpendicular())
                                .times(capsule.radius()))
                        .toList();
                Stream.of(from, to)
                        .forEach(end -> lines.add(ring.stream().map(end::plus).toList(), 0, false));
                IntStream.range(0, 4)
                        .forEach(i ->
                                lines.add(List.of(from.plus(ring.get(4 * i)), to.plus(ring.get(4 * i))), 0, false));
            }
        }
        lines.add(List.of(ball), minutes[paths.size()], true);
        return lines.scene("Measured at minute");
    }

    private void addTable(Lines lines, Alignment alignment, double table, int features) {
        Pose turn = Pose.turn(Pose.IDENTITY.z(), table);
        Pose seat = turn.times(alignment.motion());
        tableLines.forEach(line -> lines.add(line.stream().map(turn::point).toList(), 0, true));
        partLines.forEach(line -> lines.add(line.stream().map(seat::point).toList(), 0, true));
        IntStream.range(0, features)
                .forEach(i -> lines.add(paths.get(i).stream().map(seat::point).toList(), minutes[i + 1], false));
    }

    static List<Vec3> circle(double radius, double z) {
        return IntStream.rangeClosed(0, CIRCLE_POINTS)
                .mapToObj(i -> new Vec3(radius, 0, z).turnedAboutZ(2 * Math.PI * i / CIRCLE_POINTS))
                .toList();
    }

    /** One line over all twelve edges; a corner's bits say which ends it takes. */
    private static List<Vec3> box(Vec3 low, Vec3 high) {
        return IntStream.of(0, 1, 3, 2, 0, 4, 5, 1, 5, 7, 3, 7, 6, 2, 6, 4)
                .mapToObj(bits -> new Vec3(
                        ((bits & 1) == 0 ? low : high).x(),
                        ((bits & 2) == 0 ? low : high).y(),
                        ((bits & 4) == 0 ? low : high).z()))
                .toList();
    }

    /** A scene being made. */
    private static final class Lines {
        private final List<Vec3> points = new ArrayList<>();
        private final DoubleStream.Builder values = DoubleStream.builder();
        private final List<Scene.Strand> strands = new ArrayList<>();

        void add(List<Vec3> line, double value, boolean faint) {
            strands.add(new Scene.Strand(
                    IntStream.range(points.size(), points.size() + line.size()).toArray(), faint));
            points.addAll(line);
            line.forEach(point -> values.add(value));
        }

        Scene scene(String title) {
            return new Scene(title, points, values.build().toArray(), strands);
        }
    }
}
