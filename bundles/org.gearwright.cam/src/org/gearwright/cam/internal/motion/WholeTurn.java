package org.gearwright.cam.internal.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.motion.CamMotion.Knot;

/**
 * Makes one turn of a lift table that starts at any angle, and may list only the event. A spline would swing freely
 * through a base circle that has no points, so those are added.
 *
 * @param notes what was added, as a table of the event needs
 * @param warnings what had to be guessed
 */
public record WholeTurn(SplineMotion motion, List<String> notes, List<String> warnings) {
    /** A stretch without points counts as left out if it is this many of the table's usual steps. */
    private static final double LONG_GAP_STEPS = 3;

    /** Of the whole lift: a table that stops lower has left out only its ramp. */
    private static final double RAMP_SHARE = 0.25;

    private static final int LEAST_FLANK_POINTS = 8;
    private static final double LEAST_ADDED_STEP_DEGREES = 1;
    private static final double SLOPE_BASE_DEGREES = 2;
    private static final double SAME_DEGREES = 1e-9;

    /**
     * Angles rise, over at most 360°.
     *
     * @param slack by how much the lifts at both ends of a whole turn may differ
     */
    public static WholeTurn of(List<Knot> table, double slack) {
        List<Knot> knots = new ArrayList<>(table);
        Knot first = knots.get(0);
        Knot last = knots.get(knots.size() - 1);
        boolean closed = Math.abs(last.degrees() - first.degrees() - 360) < SAME_DEGREES;
        if (closed) {
            if (Math.abs(last.lift() - first.lift()) > slack + 1e-6) {
                throw new InputException("the motion does not close: the lift is " + Decimals.upTo(first.lift(), 9)
                        + " at its start and " + Decimals.upTo(last.lift(), 9) + " at "
                        + Decimals.upTo(last.degrees(), 9) + "°");
            }
            knots.remove(knots.size() - 1);
        }
        return closed || !isOneFlank(knots) ? new Filler(knots, closed, slack).fill() : mirrored(knots, slack);
    }

    /** From the nose, at 0°, down to the base circle or its ramp. */
    private static boolean isOneFlank(List<Knot> knots) {
        Knot first = knots.get(0);
        Knot last = knots.get(knots.size() - 1);
        Knot nose = first.degrees() == 0 ? first : last;
        return knots.size() >= LEAST_FLANK_POINTS
                && nose.degrees() == 0
                && last.degrees() - first.degrees() <= 180
                && knots.stream().allMatch(knot -> knot.lift() <= nose.lift())
                && Math.min(first.lift(), last.lift()) < RAMP_SHARE * nose.lift();
    }

    private static WholeTurn mirrored(List<Knot> flank, double slack) {
        List<Knot> both = new ArrayList<>(flank);
        flank.stream()
                .filter(knot -> knot.degrees() != 0)
                .forEach(knot -> both.add(new Knot(-knot.degrees(), knot.lift())));
        both.sort(Comparator.comparingDouble(Knot::degrees));
        WholeTurn turn = of(both, slack);
        List<String> warnings = new ArrayList<>(turn.warnings);
        warnings.add(
                0,
                "the table lists one flank from the nose, so the other is taken as its mirror image; if the lobe is not symmetric, or the file is cut off, list both");
        return new WholeTurn(turn.motion, turn.notes, warnings);
    }

    private static SplineMotion through(List<Knot> knots) {
        return SplineMotion.through(knots.stream()
                .map(knot -> new Knot(knot.degrees() - 360 * Math.floor(knot.degrees() / 360 + 1e-12), knot.lift()))
                .map(knot -> new Knot(Math.max(0, knot.degrees()), knot.lift()))
                .sorted(Comparator.comparingDouble(Knot::degrees))
                .toList());
    }

    /** Goes through the gaps of one table. */
    private static final class Filler {
        private final List<Knot> knots;
        private final boolean closed;
        private final double slack;
        private final DoubleSummaryStatistics lifts;
        private final double usualStep;
        private final List<Knot> added = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();

        Filler(List<Knot> knots, boolean closed, double slack) {
            this.knots = knots;
            this.closed = closed;
            this.slack = slack;
            // Refuses too few points, or too close ones, before their gaps are judged.
            through(knots);
            lifts = knots.stream().mapToDouble(Knot::lift).summaryStatistics();
            usualStep = IntStream.range(0, knots.size())
                    .mapToDouble(this::gapAfter)
                    .sorted()
                    .toArray()[(knots.size() - 1) / 2];
        }

        WholeTurn fill() {
            for (int i = 0; i < knots.size(); i++) {
                if (gapAfter(i) <= LONG_GAP_STEPS * usualStep + SAME_DEGREES) {
                    continue;
                }
                boolean onBase = Math.max(at(i).lift(), at(i + 1).lift()) <= lifts.getMin() + slack;
                if (i == knots.size() - 1 && !closed && (!onBase || endsAboveZero())) {
                    joinEnds(i);
                } else if (onBase) {
                    addBaseCircle(i, lifts.getMin(), 0, 0);
                }
            }
            added.addAll(knots);
            return new WholeTurn(through(added), notes, warnings);
        }

        /** A table that starts at a checking height, such as 0.006 in, counts its lifts from zero all the same. */
        private boolean endsAboveZero() {
            return lifts.getMin() > 0
                    && lifts.getMin() < RAMP_SHARE * lifts.getMax()
                    && fall(knots.size() - 1, -1) > 0
                    && fall(0, 1) > 0;
        }

        private void joinEnds(int last) {
            double base = endsAboveZero() ? 0 : lifts.getMin();
            double closing = rampDegrees(last, -1, base);
            double opening = rampDegrees(0, 1, base);
            String ends = "the table starts at " + text(at(0)) + " and ends at " + text(at(last));
            if (closing + opening < gapAfter(last)) {
                addBaseCircle(last, base, closing, opening);
                warnings.add(
                        ends
                                + ", off the base circle, so a ramp down to it is assumed; if the file is not cut off, list the ramps too");
            } else {
                warnings.add(ends + ", and the spline alone bridges the other " + Decimals.upTo(gapAfter(last), 3)
                        + "°; is the file cut off, or only one flank listed?");
            }
        }

        /** The length of the cubic that carries an end's lift and velocity to rest; infinite if there is none. */
        private double rampDegrees(int end, int inwards, double base) {
            double height = at(end).lift() - base;
            if (height <= 0) {
                return 0;
            }
            return height <= RAMP_SHARE * (lifts.getMax() - base) && fall(end, inwards) > 0
                    ? 3 * height / fall(end, inwards)
                    : Double.POSITIVE_INFINITY;
        }

        /** How fast the lift falls, for each degree outwards, at an end: the slope of a parabola through three points. */
        private double fall(int end, int inwards) {
            int reach = (int) Math.max(1, Math.min(Math.ceil(SLOPE_BASE_DEGREES / usualStep), (knots.size() - 1) / 2));
            Knot near = at(end + inwards * reach);
            Knot far = at(end + 2 * inwards * reach);
            double toNear = Math.abs(near.degrees() - at(end).degrees());
            double toFar = Math.abs(far.degrees() - at(end).degrees());
            double chord = (near.lift() - at(end).lift()) / toNear;
            double bend = ((far.lift() - at(end).lift()) / toFar - chord) / (toFar - toNear);
            return Math.max(chord / 2, chord - bend * toNear);
        }

        private void addBaseCircle(int gap, double base, double closing, double opening) {
            Knot from = at(gap);
            Knot to = at(gap + 1);
            int steps = (int) Math.round(gapAfter(gap) / Math.max(usualStep, LEAST_ADDED_STEP_DEGREES));
            for (int k = 1; k < steps; k++) {
                double turned = gapAfter(gap) * k / steps;
                added.add(new Knot(
                        from.degrees() + turned,
                        base
                                + ramp(from.lift() - base, turned, closing)
                                + ramp(to.lift() - base, gapAfter(gap) - turned, opening)));
            }
            notes.add("The table has no points from " + Decimals.upTo(from.degrees(), 3) + "° to "
                    + Decimals.upTo(to.degrees(), 3) + "°; that is taken as the base circle.");
        }

        private static double ramp(double height, double turned, double length) {
            return turned < length ? height * Math.pow(1 - turned / length, 3) : 0;
        }

        private double gapAfter(int index) {
            return at(index + 1).degrees() - at(index).degrees();
        }

        private Knot at(int index) {
            Knot knot = knots.get(Math.floorMod(index, knots.size()));
            return new Knot(knot.degrees() + 360 * Math.floorDiv(index, knots.size()), knot.lift());
        }

        private static String text(Knot knot) {
            return Decimals.upTo(knot.degrees(), 3) + "° with a lift of " + Decimals.upTo(knot.lift(), 4);
        }
    }
}
