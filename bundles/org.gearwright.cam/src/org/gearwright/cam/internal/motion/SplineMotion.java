package org.gearwright.cam.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/**
 * The periodic cubic spline through a lift table: its acceleration is continuous. It passes through every point, so
 * a rounded or noisy table gives a rough acceleration, and it may dip under a dwell.
 */
public final class SplineMotion implements CamMotion {
    private static final int MOST_POINTS = 3600;
    private static final int SWEEPS = 80;
    private static final double LEAST_STEP_DEGREES = 0.05;

    private final List<Knot> knots;
    private final double[] angles;
    private final double[] bends;
    private final double lowest;

    private SplineMotion(List<Knot> knots) {
        this.knots = knots;
        int count = knots.size();
        angles = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> Math.toRadians(knots.get(i % count).degrees() + 360 * (i / count)))
                .toArray();
        bends = new double[count];
        // The cyclic system is diagonally dominant by a factor of two, so each sweep at least halves the error.
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < count; i++) {
                int before = (i + count - 1) % count;
                bends[i] = (6 * (slope(i) - slope(before))
                                - width(before) * bends[before]
                                - width(i) * bends[(i + 1) % count])
                        / (2 * (width(before) + width(i)));
            }
        }
        lowest = knots.stream().mapToDouble(Knot::lift).min().orElseThrow();
    }

    /** Angles must rise within one turn. A last point one turn after the first must repeat its lift. */
    public static SplineMotion through(List<Knot> points) {
        List<Knot> knots = new ArrayList<>(points);
        if (knots.size() > 1
                && Math.abs(knots.get(knots.size() - 1).degrees() - knots.get(0).degrees() - 360) < 1e-9) {
            Knot last = knots.remove(knots.size() - 1);
            if (Math.abs(last.lift() - knots.get(0).lift()) > 1e-6) {
                throw new InputException("the motion does not close: the lift is "
                        + Decimals.exact(knots.get(0).lift()) + " at its start and " + Decimals.exact(last.lift())
                        + " at " + Decimals.exact(last.degrees()) + "°");
            }
        }
        if (knots.size() < 4 || knots.size() > MOST_POINTS) {
            throw new InputException(
                    "a spline needs 4 to " + MOST_POINTS + " points, like 'spline 0:0 90:8 180:20 270:8'");
        }
        for (int i = 0; i < knots.size(); i++) {
            Knot knot = knots.get(i);
            double next = i + 1 < knots.size()
                    ? knots.get(i + 1).degrees()
                    : knots.get(0).degrees() + 360;
            if (knot.degrees() < 0
                    || knot.degrees() >= 360
                    || next - knot.degrees() < LEAST_STEP_DEGREES - 1e-9
                    || Math.abs(knot.lift()) > 2000) {
                throw new InputException("spline point " + (i + 1) + " (" + text(knot)
                        + "): angles must rise by 0.05° or more, from 0 to under 360, and lifts stay within 2000");
            }
        }
        return new SplineMotion(knots);
    }

    static SplineMotion parse(String text) {
        List<Knot> knots = new ArrayList<>();
        for (String point : text.isBlank() ? new String[0] : text.strip().split("[\\s;]+")) {
            List<OptionalDouble> pair = Arrays.stream(point.split(":", -1))
                    .map(Decimals::parseTyped)
                    .toList();
            if (pair.size() != 2 || pair.stream().anyMatch(OptionalDouble::isEmpty)) {
                throw new InputException(
                        "spline point " + (knots.size() + 1) + " is " + Texts.quoted(point) + "; write ANGLE:LIFT");
            }
            knots.add(new Knot(pair.get(0).getAsDouble(), pair.get(1).getAsDouble()));
        }
        return through(knots);
    }

    public String text() {
        return textOf(knots);
    }

    @Override
    public Lift at(double angle) {
        double within = angles[0] + CamMotion.withinTurn(angle - angles[0]);
        int i = CamMotion.stretchOf(angles, within);
        double next = bends[(i + 1) % bends.length];
        return Law.polynomial(
                within - angles[i],
                knots.get(i).lift() - lowest,
                slope(i) - width(i) * (2 * bends[i] + next) / 6,
                bends[i] / 2,
                (next - bends[i]) / (6 * width(i)));
    }

    @Override
    public double[] joints() {
        return DoubleStream.concat(DoubleStream.of(0, 2 * Math.PI), Arrays.stream(angles, 0, bends.length))
                .sorted()
                .distinct()
                .toArray();
    }

    @Override
    public List<Knot> knots() {
        return knots.stream()
                .map(knot -> new Knot(knot.degrees(), knot.lift() - lowest))
                .toList();
    }

    @Override
    public String textWithKnot(int index, Knot place) {
        List<Knot> moved = new ArrayList<>(knots());
        double least = index == 0 ? 0 : moved.get(index - 1).degrees() + LEAST_STEP_DEGREES;
        double most = (index + 1 < moved.size() ? moved.get(index + 1).degrees() : 360) - LEAST_STEP_DEGREES;
        moved.set(index, new Knot(Math.max(least, Math.min(most, place.degrees())), place.lift()));
        return textOf(moved);
    }

    @Override
    public String partAt(double angle) {
        return "the spline after point "
                + (1 + CamMotion.stretchOf(angles, angles[0] + CamMotion.withinTurn(angle - angles[0])));
    }

    private double width(int i) {
        return angles[i + 1] - angles[i];
    }

    private double slope(int i) {
        return (knots.get((i + 1) % knots.size()).lift() - knots.get(i).lift()) / width(i);
    }

    private static String textOf(List<Knot> knots) {
        return knots.stream().map(SplineMotion::text).collect(Collectors.joining(" ", "spline ", ""));
    }

    private static String text(Knot knot) {
        return Decimals.upTo(knot.degrees(), 9) + ":" + Decimals.upTo(knot.lift(), 9);
    }
}
