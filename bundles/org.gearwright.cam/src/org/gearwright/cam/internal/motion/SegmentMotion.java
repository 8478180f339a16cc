package org.gearwright.cam.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** Rises, dwells and returns, each by its own law. */
final class SegmentMotion implements CamMotion {
    private static final Pattern SEGMENT = Pattern.compile(
            "(?i)(rise|return|fall)\\s+(\\S+)\\s+(\\S+)\\s+(.*?)(?:\\s+blend\\s+(\\S+))?|dwell\\s+(\\S+)");
    private static final double CLOSING_TOLERANCE = 1e-6;
    private static final double USUAL_BLEND = 0.2;
    private static final double LEAST_DEGREES = 0.1;
    private static final double LEAST_DRAGGED_DEGREES = 1;
    private static final double LARGEST_LIFT = 2000;
    private static final int MOST_SEGMENTS = 200;

    /** {@code rise} is negative for a return and zero for a dwell. */
    private record Segment(double rise, double degrees, Law law, OptionalDouble blendDegrees) {
        double blend() {
            return blendDegrees.orElse(USUAL_BLEND * degrees);
        }

        Lift at(double x) {
            Lift unit = law.at(x, blend() / degrees).times(rise);
            double span = Math.toRadians(degrees);
            return new Lift(
                    unit.value(),
                    unit.velocity() / span,
                    unit.acceleration() / (span * span),
                    unit.jerk() / (span * span * span));
        }

        String text() {
            return rise == 0
                    ? "dwell " + Decimals.upTo(degrees, 9)
                    : (rise > 0 ? "rise " : "return ") + Decimals.upTo(Math.abs(rise), 9) + " "
                            + Decimals.upTo(degrees, 9) + " " + law.label()
                            + (blendDegrees.isPresent()
                                    ? " blend " + Decimals.upTo(Math.min(blendDegrees.getAsDouble(), degrees / 2), 9)
                                    : "");
        }
    }

    private final List<Segment> segments;
    private final double[] joints;
    private final double[] levels;

    private SegmentMotion(List<Segment> segments) {
        this.segments = segments;
        joints = new double[segments.size() + 1];
        levels = joints.clone();
        for (int i = 0; i < segments.size(); i++) {
            joints[i + 1] = joints[i] + Math.toRadians(segments.get(i).degrees);
            levels[i + 1] = levels[i] + segments.get(i).rise;
        }
        requireClosedAndSmooth();
        joints[segments.size()] = 2 * Math.PI;
        double lowest = Arrays.stream(levels).min().orElseThrow();
        Arrays.setAll(levels, i -> levels[i] - lowest);
    }

    static SegmentMotion parse(String text) {
        List<String> parts = Arrays.stream(text.split(";"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        if (parts.isEmpty() || parts.size() > MOST_SEGMENTS) {
            throw new InputException("the motion needs 1 to " + MOST_SEGMENTS
                    + " segments, like 'rise 20 120 cycloidal; dwell 60; return 20 120 cycloidal; dwell 60'");
        }
        List<Segment> segments = new ArrayList<>();
        for (String part : parts) {
            try {
                segments.add(segment(part));
            } catch (InputException fault) {
                throw fault.at("motion segment " + (segments.size() + 1) + " (" + Texts.quoted(part) + ")");
            }
        }
        return new SegmentMotion(segments);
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
            if (segments.get(i).law == Law.CONSTANT_VELOCITY) {
                double blend = Math.toRadians(segments.get(i).blend());
                all.add(joints[i] + blend);
                if (joints[i + 1] - joints[i] - 2 * blend > CLOSING_TOLERANCE) {
                    all.add(joints[i + 1] - blend);
                }
            }
            if (segments.get(i).law == Law.PARABOLIC) {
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
        for (int step = 1; step < count && segments.get((index + step) % count).rise == 0; step++) {
            lifts[(index + step) % count] = place.lift();
        }
        for (int step = 0; step < count && segments.get(Math.floorMod(index - step, count)).rise == 0; step++) {
            lifts[Math.floorMod(index - step - 1, count)] = place.lift();
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new Segment(
                                Math.rint(1e9 * (lifts[i] - lifts[Math.floorMod(i - 1, count)])) / 1e9,
                                ends[i] - (i == 0 ? 0 : ends[i - 1]),
                                segments.get(i).law,
                                segments.get(i).blendDegrees)
                        .text())
                .collect(Collectors.joining("; "));
    }

    @Override
    public String partAt(double angle) {
        return name(CamMotion.stretchOf(joints, CamMotion.withinTurn(angle)));
    }

    private static Segment segment(String text) {
        Matcher parts = SEGMENT.matcher(text.length() > 200 ? "" : text);
        if (!parts.matches()) {
            throw new InputException("write 'rise LIFT ANGLE LAW', 'return LIFT ANGLE LAW' or 'dwell ANGLE'");
        }
        if (parts.group(6) != null) {
            return new Segment(
                    0, number("angle", parts.group(6), LEAST_DEGREES, 360), Law.LINEAR, OptionalDouble.empty());
        }
        double degrees = number("angle", parts.group(3), LEAST_DEGREES, 360);
        Law law = Law.named(parts.group(4))
                .orElseThrow(() -> new InputException("there is no law " + Texts.quoted(parts.group(4))
                        + "; the laws are "
                        + Texts.listed(
                                Arrays.stream(Law.values()).map(Law::label).toList())));
        if (parts.group(5) != null && law != Law.CONSTANT_VELOCITY) {
            throw new InputException("only constant-velocity has a blend");
        }
        return new Segment(
                (parts.group(1).equalsIgnoreCase("rise") ? 1 : -1) * number("lift", parts.group(2), 1e-6, LARGEST_LIFT),
                degrees,
                law,
                parts.group(5) == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(number("blend", parts.group(5), LEAST_DEGREES / 2, degrees / 2 + 1e-9)));
    }

    private static double number(String what, String text, double least, double most) {
        double value = Decimals.parseTyped(text).orElse(Double.NaN);
        if (!(value >= least && value <= most)) {
            throw new InputException("the " + what + " is " + Texts.quoted(text) + "; it must be a number from "
                    + Decimals.upTo(least, 6) + " to " + Decimals.upTo(most, 6));
        }
        return value;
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
                    .filter(i -> segments.get(i).rise != 0)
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
