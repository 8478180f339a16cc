package org.gearwright.measuring.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.plan.FeatureLabel;
import org.gearwright.measuring.internal.plan.PlanCheck;
import org.gearwright.measuring.internal.plan.PlanFeature;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.measuring.internal.plan.ProbeRouter;
import org.gearwright.measuring.internal.plan.ProbeState;
import org.gearwright.measuring.internal.plan.ProbeStep;

/** Plans that touch the reference sphere, which must stand within 1 mm of where it is said to be. */
public record SpherePlans(CentreSpec spec, ReferenceSphere sphere, ProbeTool tool) {
    /** The directions in which repeatability is tried, out of the sphere. */
    public static final List<Vec3> REPEATED =
            List.of(new Vec3(1, 0, 0), new Vec3(-1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

    private static final double APPROACH_MM = 2;

    /** For each count, rings of so many points at so many degrees from the pole. That of 25 is ISO 10360-5's, from memory. */
    private static final Map<Integer, double[][]> RINGS = Map.of(
            5, new double[][] {{1, 0}, {4, 90}},
            6, new double[][] {{3, 30}, {3, 90}},
            25, new double[][] {{1, 0}, {4, 22.5}, {8, 45}, {4, 67.5}, {8, 90}});

    /** One feature for each table angle, over the half of the sphere that faces the probe. */
    public ProbePlan pattern(int points, double... tables) {
        if (!RINGS.containsKey(points)) {
            throw new InputException("the sphere is probed with 5, 6 or 25 points, not " + points);
        }
        List<Vec3> normals = new ArrayList<>();
        double stagger = 0;
        for (double[] ring : RINGS.get(points)) {
            double polar = Math.toRadians(ring[1]);
            for (int i = 0; i < ring[0]; i++) {
                normals.add(tool.head()
                        .pose()
                        .direction(new Vec3(Math.sin(polar), 0, Math.cos(polar))
                                .turnedAboutZ(stagger + 2 * Math.PI * i / ring[0])));
            }
            stagger += Math.PI / 8;
        }
        return plan(
                Arrays.stream(tables).mapToObj(table -> touches(normals, table)).toList());
    }

    /** One feature for each of {@link #REPEATED}. */
    public ProbePlan repeats(int count) {
        return plan(REPEATED.stream()
                .map(normal -> touches(Collections.nCopies(count, normal), 0))
                .toList());
    }

    /** Between points the ball follows a great circle over the pole's side, in steps short enough to stay off the sphere. */
    private List<ProbeStep> touches(List<Vec3> normals, double table) {
        Position centre = Position.over(sphere.centre(), table);
        double rest = sphere.radius() + tool.radius();
        Vec3 pole = tool.head().direction().times(-1);
        Vec3 last = pole;
        List<ProbeStep> steps = new ArrayList<>(List.of(new ProbeStep.Go(centre.moved(pole.times(2 * rest)))));
        for (Vec3 normal : Stream.concat(normals.stream(), Stream.of(pole)).toList()) {
            int parts = 1 + (int) (last.angleTo(normal) / Math.sqrt(2 * APPROACH_MM / rest));
            for (int i = 1; i <= parts; i++) {
                double share = (double) i / parts;
                Vec3 way = last.towards(normal, share)
                        .plus(pole.times(last.equals(normal) ? 0 : share * (1 - share)))
                        .unit();
                steps.add(new ProbeStep.Go(centre.moved(way.times(rest + APPROACH_MM))));
            }
            steps.add(new ProbeStep.Touch(centre.moved(normal.times(rest)), APPROACH_MM, false));
            last = normal;
        }
        steps.set(steps.size() - 1, steps.get(0));
        return steps;
    }

    private ProbePlan plan(List<List<ProbeStep>> groups) {
        ProbeRouter router = new ProbeRouter(new PlanCheck(spec, sphere, Alignment.NOMINAL, true));
        ProbeState start = new ProbeState(tool, spec.park(tool, 0));
        ProbeState state = start;
        List<PlanFeature> features = new ArrayList<>();
        for (List<ProbeStep> group : groups) {
            List<ProbeStep> steps = new ArrayList<>(router.route(state, state.after(group.get(0), spec)));
            steps.addAll(group.subList(1, group.size()));
            steps.addAll(router.toPark(state.after(steps, spec)));
            state = state.after(steps, spec);
            features.add(new PlanFeature(FeatureLabel.of(FeatureLabel.Purpose.POINTS), steps));
        }
        return new ProbePlan(start, features);
    }
}
