package org.gearwright.metrology.internal.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.metrology.internal.iso.ProbedPoint;
import org.gearwright.metrology.internal.iso.Span;

/**
 * Finds how a scanned gear is turned about its axis, and so the flank that each point lies on.
 *
 * <p>A turn moves every point of an involute helicoid by the same amount along its normal. So all points of one side's
 * flanks have the same height over the model's, give or take whole pitches, and the turn is where most heights vanish.
 * The axis must be z, and the teeth within about 0.3 modules of the model's; a scan that does not fit is refused.
 */
final class ScanAlignment {
    private static final double LARGEST_PER_MODULE = 0.3;
    private static final int TRIAL_TURNS = 720;
    private static final int MOST_SAMPLED = 4000;
    private static final double MOST_STRAYS = 0.2;

    /** Of the profile, at each end: tips and roots that differ from the model's reach so far in. */
    private static final double END_ZONE = 0.15;

    /** Two turns fit equally if their mean misfits differ by less than this many modules. */
    private static final double SAME_FIT = 0.004;

    /** A point between root and tip, with its heights in millimetres over an unturned flank of each side. */
    private record Candidate(int index, Vec3 centre, double roll, double[] heights) {}

    private final Teeth teeth;
    private final double probeRadius;
    private final double pitchMm;
    private final double reachMm;
    private final Span middle;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<Flank, List<ProbedPoint>> byFlank =
            new TreeMap<>(Comparator.comparing(Flank::side).thenComparingInt(Flank::tooth));
    private final List<Integer> strays = new ArrayList<>();
    private final double[] offsetsMm = new double[2];
    private double turnMm;
    private boolean ambiguous;

    /** {@code rolls} is the part of the profile that is wanted. */
    ScanAlignment(Teeth teeth, Span rolls, List<Vec3> centres, double probeRadius) {
        this.teeth = teeth;
        this.probeRadius = probeRadius;
        pitchMm = teeth.normalPerTurn() * teeth.pitchAngle();
        reachMm = LARGEST_PER_MODULE * teeth.normalModule();
        middle = new Span(rolls.from() + END_ZONE * rolls.length(), rolls.to() - END_ZONE * rolls.length());
        for (int i = 0; i < centres.size(); i++) {
            Vec3 centre = centres.get(i);
            if (centre.radius() > teeth.baseRadius()) {
                double roll = ProbedPoint.of(teeth, 1, FlankSide.LEFT, centre, probeRadius)
                        .roll();
                if (rolls.contains(roll)) {
                    candidates.add(new Candidate(
                            i,
                            centre,
                            roll,
                            Arrays.stream(FlankSide.values())
                                    .mapToDouble(side -> teeth.heightOverInvolute(side, centre) - probeRadius)
                                    .toArray()));
                }
            }
        }
        if (candidates.isEmpty()) {
            throw new InputException("no point lies on the flanks, between the diameters "
                    + Decimals.fixed(2 * teeth.radiusAt(rolls.from()), 3) + " and "
                    + Decimals.fixed(2 * teeth.radiusAt(rolls.to()), 3)
                    + " mm about z; check the unit, the model, and that the gear's axis is z ("
                    + Choice.POINT_ORIGIN.named() + ")");
        }
        List<Candidate> inner =
                candidates.stream().filter(point -> middle.contains(point.roll)).toList();
        List<Candidate> telling = inner.isEmpty() ? candidates : inner;
        findTurn(IntStream.iterate(0, i -> i < telling.size(), i -> i + 1 + telling.size() / MOST_SAMPLED)
                .mapToObj(telling::get)
                .toList());
        candidates.forEach(this::assign);
        if (strays.size() > MOST_STRAYS * telling.size() || byFlank.isEmpty()) {
            throw new InputException(strays.size() + " of the " + telling.size()
                    + " points between root and tip lie on no flank of this gear, at any turn about z; check the model, the probe radius ("
                    + Choice.PROBE_RADIUS.named() + "), and that the gear's axis is z (" + Choice.POINT_ORIGIN.named()
                    + ")");
        }
    }

    /** Left flanks first, each side by rising tooth. */
    Map<Flank, List<ProbedPoint>> byFlank() {
        return byFlank;
    }

    /** The indices of points that are at the height of the flanks, and on none. */
    List<Integer> strays() {
        return strays;
    }

    /** Counter-clockwise from the model's place, in radians, within half a pitch. */
    double turn() {
        return turnMm / teeth.normalPerTurn();
    }

    /** Whether the points would fit as well with teeth and spaces changing places. */
    boolean isAmbiguous() {
        return ambiguous;
    }

    /** How much thicker than the model's the teeth are, along the normal; zero if only one side is scanned. */
    double extraThicknessMm() {
        return offsetsMm[0] + offsetsMm[1];
    }

    /** Points at one radius alone fit either side, and then the turn nearest the model's is taken. */
    private void findTurn(List<Candidate> sample) {
        double[] misfits = IntStream.range(0, TRIAL_TURNS)
                .mapToDouble(trial -> sample.stream()
                        .mapToDouble(point -> Math.min(
                                reachMm, Math.abs(height(point, nearerSide(point, trialMm(trial)), trialMm(trial)))))
                        .average()
                        .orElseThrow())
                .toArray();
        double least = Arrays.stream(misfits).min().orElseThrow();
        List<Integer> good = IntStream.range(0, TRIAL_TURNS)
                .filter(trial -> misfits[trial] <= least + SAME_FIT * teeth.normalModule())
                .boxed()
                .sorted(Comparator.comparingDouble(trial -> Math.abs(trialMm(trial))))
                .toList();
        double first = trialMm(good.get(0));
        ambiguous = good.stream()
                .anyMatch(trial -> sample.stream()
                                .filter(point -> nearerSide(point, trialMm(trial)) != nearerSide(point, first))
                                .count()
                        > sample.size() / 2);
        // Each side's own median shows the thickness, and their mean the turn.
        double[] medians = new double[2];
        int sides = 0;
        for (FlankSide side : FlankSide.values()) {
            double[] heights = sample.stream()
                    .filter(point -> nearerSide(point, first) == side)
                    .mapToDouble(point -> height(point, side, first))
                    .filter(height -> Math.abs(height) < 1.5 * reachMm)
                    .toArray();
            if (heights.length > 0) {
                medians[side.ordinal()] = ScanLine.median(heights);
                sides++;
            }
        }
        double shift = sides == 0 ? 0 : teeth.facing(FlankSide.LEFT) * (medians[0] - medians[1]) / sides;
        turnMm = Math.IEEEremainder(first + shift, pitchMm);
        Arrays.fill(offsetsMm, sides == 2 ? (medians[0] + medians[1]) / 2 : 0);
    }

    private void assign(Candidate point) {
        FlankSide side = nearerSide(point, turnMm);
        if (Math.abs(height(point, side, turnMm)) > reachMm) {
            if (middle.contains(point.roll)) {
                strays.add(point.index);
            }
            return;
        }
        int pitches = (int) Math.round((teeth.facing(side) * point.heights[side.ordinal()] - turnMm) / pitchMm);
        int tooth = 1 + Math.floorMod(teeth.facing(side) > 0 ? pitches - 1 : pitches, teeth.count());
        byFlank.computeIfAbsent(new Flank(tooth, side), flank -> new ArrayList<>())
                .add(ProbedPoint.of(teeth, tooth, side, point.centre.turnedAboutZ(-turn()), probeRadius));
    }

    private double trialMm(int trial) {
        return pitchMm * ((double) trial / TRIAL_TURNS - 0.5);
    }

    private FlankSide nearerSide(Candidate point, double turnedMm) {
        return Math.abs(height(point, FlankSide.LEFT, turnedMm)) <= Math.abs(height(point, FlankSide.RIGHT, turnedMm))
                ? FlankSide.LEFT
                : FlankSide.RIGHT;
    }

    /** Over the nearest flank of that side. */
    private double height(Candidate point, FlankSide side, double turnedMm) {
        double height = point.heights[side.ordinal()] - teeth.facing(side) * turnedMm - offsetsMm[side.ordinal()];
        return height - pitchMm * Math.rint(height / pitchMm);
    }
}
