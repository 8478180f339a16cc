package org.gearwright.cam.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.motion.CamMotion.Knot;

/** Rises, dwells and returns, each by its own law. */
final class SegmentMotion implements CamMotion {
    static final double CLOSING_TOLERANCE = 1e-6;

    private static final double LEAST_DRAGGED_DEGREES = 1;

    private final List<Segment> segments;
    private final double[] joints;
    private final double[] levels;

    SegmentMotion(List<Segment> segments) {
        this.segments = segments;
        joints = new double[segments.size() + 1];
        levels = joints.clone();
        for (int i = 0; i < segments.size(); i++) {
            joints[i + 1] = joints[i] + Math.toRadians(segments.get(i).degrees());
            levels[i + 1] = levels[i] + segments.get(i).rise();
        }
        requireClosedAndSmooth();
        joints[segments.size()] = 2 * Math.PI;
        double lowest = Arrays.stream(levels).min().orElseThrow();
        Arrays.setAll(levels, i -> levels[i] - lowest);
    }

    @Override
    public Lift at(double angle) {
        double within = CamMotion.withinTurn(angle);
        int i = CamMotion.stretchOf(joints, within);
        Lift own = segments.get(i).at((within - joints[i]) / (joints[i + 1] - joints[i]));
        return new Lift(levels[i] + own.value(), own.velocity(), own.acceleration(), own.jerk());
    }

    @Override
    public double[] joints() {
        DoubleStream.Builder all = DoubleStream.builder().add(0);
        for (int i = 0; i < segments.size(); i++) {
            // A short blend holds all of its segment's acceleration, and a search of the whole would step over it.
            if (segments.get(i).law() == Law.CONSTANT_VELOCITY) {
                double blend = Math.toRadians(segments.get(i).blend());
                all.add(joints[i] + blend);
                if (joints[i + 1] - joints[i] - 2 * blend > CLOSING_TOLERANCE) {
                    all.add(joints[i + 1] - blend);
                }
            }
            if (segments.get(i).law() == Law.PARABOLIC) {
                all.add((joints[i] + joints[i + 1]) / 2);
            }
            all.add(joints[i + 1]);
        }
        return all.build().toArray();
    }

    @Override
    public List<Knot> knots() {
        return IntStream.rangeClosed(1, segments.size())
                .mapToObj(i -> new Knot(Math.toDegrees(joints[i]), levels[i]))
                .toList();
    }

    /** Knots that dwells join stay level with each other, and the last one stays at 360°. */
    @Override
    public String textWithKnot(int index, Knot place) {
        int count = segments.size();
        double[] ends = knots().stream().mapToDouble(Knot::degrees).toArray();
        double[] lifts = knots().stream().mapToDouble(Knot::lift).toArray();
        if (index < count - 1) {
            ends[index] = Math.max(
                    (index == 0 ? 0 : ends[index - 1]) + LEAST_DRAGGED_DEGREES,
                    Math.min(ends[index + 1] - LEAST_DRAGGED_DEGREES, place.degrees()));
        }
        lifts[index] = place.lift();
        for (int step = 1; step < count && segments.get((index + step) % count).rise() == 0; step++) {
            lifts[(index + step) % count] = place.lift();
        }
        for (int step = 0;
                step < count && segments.get(Math.floorMod(index - step, count)).rise() == 0;
                step++) {
            lifts[Math.floorMod(index - step - 1, count)] = place.lift();
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new Segment(
                                Math.rint(1e9 * (lifts[i] - lifts[Math.floorMod(i - 1, count)])) / 1e9,
                                ends[i] - (i == 0 ? 0 : ends[i - 1]),
                                segments.get(i).law(),
                                segments.get(i).blendDegrees())
                        .text())
                .collect(Collectors.joining("; "));
    }

    @Override
    public String partAt(double angle) {
        return name(CamMotion.stretchOf(joints, CamMotion.withinTurn(angle)));
    }

    private void requireClosedAndSmooth() {
        int count = segments.size();
        double degrees = Math.toDegrees(joints[count]);
        if (Math.abs(degrees - 360) > CLOSING_TOLERANCE) {
            throw new InputException("the motion does not close: " + name(count - 1) + " ends at "
                    + Decimals.upTo(degrees, 6) + "°, not 360°");
        }
        if (Math.abs(levels[count]) > CLOSING_TOLERANCE) {
            int lastMoving = IntStream.range(0, count)
                    .filter(i -> segments.get(i).rise() != 0)
                    .max()
                    .orElse(0);
            throw new InputException("the motion does not close: " + name(lastMoving) + " ends "
                    + Decimals.upTo(Math.abs(levels[count]), 6) + (levels[count] > 0 ? " above" : " below")
                    + " the start");
        }
        for (int i = 0; i < count; i++) {
            int next = (i + 1) % count;
            double jump =
                    segments.get(next).at(0).velocity() - segments.get(i).at(1).velocity();
            if (Math.abs(jump) > CLOSING_TOLERANCE) {
                throw new InputException("the velocity jumps by " + Decimals.signed(jump, 4) + " per radian from "
                        + name(i) + " to " + name(next) + "; constant-velocity has blends, and linear has none");
            }
        }
    }

    private String name(int index) {
        return "segment " + (index + 1) + " ('" + segments.get(index).text() + "')";
    }
}
