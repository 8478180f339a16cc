package org.gearwright.fiveaxis.internal.errors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Bounds;
import org.gearwright.geometry.internal.solve.Differences;
import org.gearwright.geometry.internal.solve.LeastSquares;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.geometry.internal.solve.Spectrum;

/**
 * Location errors fitted to probe-ball readings by least squares, with the errors known beforehand held.
 *
 * <p>Tilts are scaled by 100 mm. The fit is refused where the weakest combination is under 1e-6 of the strongest on
 * the ideal machine. Errors that are neither fitted nor known bias the result: a wrong probe length goes wholly into
 * a rotary axis's height. Uncertainties are one standard deviation, with the noise taken from the residuals.
 *
 * @param fitted millimetres and radians; the errors of W are where the ball sat, and say nothing of the machine
 */
public record Identification(List<Estimate> fitted, int rank, double condition, double beforeRmsMm, double afterRmsMm) {
    private static final double TILT_ARM_MM = 100;
    private static final double STEP_MM = 0.01;
    private static final double WORST_CONDITION = 1e6;

    /** One fitted error. */
    public record Estimate(ErrorName name, double value, double uncertainty) {}

    /** What the probe read at one stop, in millimetres. */
    public record Reading(BallProbe.Stop stop, Vec3 value) {}

    /** The errors that the test can separate on this machine, at best, with these bars. */
    public static List<ErrorName> usualUnknowns(BallProbe probe, List<Double> bars) {
        List<ErrorName> candidates = new ArrayList<>();
        "XYZ".chars().forEach(letter -> candidates.add(ErrorName.location((char) letter, 'W')));
        for (MachineAxis axis : probe.mill().rotaries().stream()
                .sorted(Comparator.comparing(MachineAxis::letter))
                .toList()) {
            "XYZABC"
                    .chars()
                    .filter(letter -> MachineAxis.indexOf((char) letter) != MachineAxis.indexOf(axis.letter()))
                    .forEach(letter -> candidates.add(ErrorName.location((char) letter, axis.letter())));
        }
        ((probe.mill().tiltsSpindle() ? "XYZ" : "") + (bars.size() > 1 ? "AB" : ""))
                .chars()
                .forEach(letter -> candidates.add(ErrorName.location((char) letter, 'S')));
        // Judged with the ball well off the axes and no limits, so that a poor set-up is refused and not hidden.
        BallProbe atBest = new BallProbe(
                new Mill(
                        probe.mill().chain().stream()
                                .map(axis -> axis.within(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                                .toList(),
                        new Vec3(100, 60, 80)),
                probe.probeLength());
        List<Reading> rich = bars.stream()
                .flatMap(bar -> atBest.usualAngles().stream()
                        .map(angles -> new Reading(new BallProbe.Stop(angles, bar), Vec3.ZERO)))
                .toList();
        List<ErrorName> separable = new ArrayList<>();
        for (ErrorName candidate : candidates) {
            separable.add(candidate);
            if (onIdealMachine(atBest, rich, separable).rank() < separable.size()) {
                separable.remove(candidate);
            }
        }
        return separable;
    }

    public static Identification fit(
            BallProbe probe, List<Reading> readings, MachineErrors known, List<ErrorName> unknowns, Progress progress) {
        Spectrum ideal = onIdealMachine(probe, readings, unknowns);
        if (ideal.rank() < unknowns.size()
                || ideal.condition() > WORST_CONDITION
                || 3 * readings.size() <= unknowns.size()) {
            String sets = ideal.inseparable().stream()
                    .map(set -> set.size() == 1
                            ? unknowns.get(set.get(0)) + " has no effect"
                            : Texts.listed(set.stream().map(unknowns::get).toList()) + " look alike")
                    .collect(Collectors.joining("; "));
            throw new InputException(
                    "these poses cannot separate the errors (rank " + ideal.rank() + " of " + unknowns.size()
                            + (sets.isEmpty() ? ", barely" : ": " + sets)
                            + "); turn every rotary axis over its range, set the ball well off the table's axis, or fit fewer errors");
        }
        LeastSquares.Problem problem =
                scaled -> Differences.linearise(at -> residuals(probe, readings, known, unknowns, at), scaled, STEP_MM);
        Linearisation before = problem.at(new double[unknowns.size()]);
        Linearisation best = new LeastSquares(problem, Bounds.none(unknowns.size()), 0, progress).minimise(before);
        Spectrum spectrum = new Spectrum(best.jacobian());
        double noise =
                Math.sqrt(Linearisation.sumOfSquares(best.residuals()) / (best.residuals().length - unknowns.size()));
        return new Identification(
                IntStream.range(0, unknowns.size())
                        .mapToObj(k -> new Estimate(
                                unknowns.get(k),
                                best.unknowns()[k] / arm(unknowns.get(k)),
                                noise * spectrum.noiseGain(k, 0) / arm(unknowns.get(k))))
                        .toList(),
                ideal.rank(),
                ideal.condition(),
                before.rms(),
                best.rms());
    }

    private static Spectrum onIdealMachine(BallProbe probe, List<Reading> readings, List<ErrorName> unknowns) {
        return new Spectrum(Differences.linearise(
                        at -> residuals(probe, readings, MachineErrors.NONE, unknowns, at),
                        new double[unknowns.size()],
                        STEP_MM)
                .jacobian());
    }

    private static double[] residuals(
            BallProbe probe, List<Reading> readings, MachineErrors known, List<ErrorName> unknowns, double[] scaled) {
        MachineErrors errors = known;
        for (int k = 0; k < scaled.length; k++) {
            errors = errors.with(unknowns.get(k), scaled[k] / arm(unknowns.get(k)));
        }
        ErrorModel model = new ErrorModel(probe.mill(), errors);
        return readings.stream()
                .map(reading -> probe.reading(model, reading.stop).minus(reading.value))
                .flatMapToDouble(miss -> DoubleStream.of(miss.x(), miss.y(), miss.z()))
                .toArray();
    }

    private static double arm(ErrorName name) {
        return name.isTilt() ? TILT_ARM_MM : 1;
    }
}
