package org.gearwright.measuring.internal.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.ProbeMap;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Spectrum;

/**
 * An analogue probe's map, by least squares from known deflections.
 *
 * <p>The three 3×3 matrices have no products of different signals. The full cubic has, and is taken only if it predicts
 * points left out of the fit better by a tenth, in five-fold cross-validation. It needs deflections off the three axes.
 *
 * @param matricesUm the RMS miss on points left out, with the three matrices
 * @param cubicUm the same for the full cubic; empty if the samples do not determine it
 */
public record ProbeFit(ProbeMap map, double matricesUm, OptionalDouble cubicUm) {
    private static final int FOLDS = 5;
    private static final double WORTHWHILE = 0.9;
    private static final double WORST_CONDITION = 1e4;

    /** The signals, less their values at rest, at a deflection in millimetres. */
    public record Sample(Vec3 signals, Vec3 deflection) {}

    public static ProbeFit of(List<Sample> samples) {
        double matrices = validate(samples, ProbeMap.MATRIX_TERMS)
                .orElseThrow(
                        () -> new InputException(
                                "the " + samples.size()
                                        + " samples do not determine the probe's map; deflect it by several amounts along each of X, Y and Z"));
        OptionalDouble cubic = validate(samples, ProbeMap.CUBIC_TERMS);
        List<String> terms = cubic.orElse(Double.POSITIVE_INFINITY) < WORTHWHILE * matrices - 1e-6
                ? ProbeMap.CUBIC_TERMS
                : ProbeMap.MATRIX_TERMS;
        return new ProbeFit(
                fit(samples, terms)
                        .orElseThrow(() -> new InputException("the samples do not determine the probe's map")),
                matrices,
                cubic);
    }

    public boolean isCubic() {
        return map.terms().size() == ProbeMap.CUBIC_TERMS.size();
    }

    private static OptionalDouble validate(List<Sample> samples, List<String> terms) {
        List<Sample> mixed = new ArrayList<>(samples);
        // A file's own order may repeat with the folds, and leave a whole direction out.
        Collections.shuffle(mixed, new Random(FOLDS));
        double squares = 0;
        for (int fold = 0; fold < FOLDS; fold++) {
            List<Sample> kept = new ArrayList<>(mixed);
            List<Sample> stretch = kept.subList(fold * mixed.size() / FOLDS, (fold + 1) * mixed.size() / FOLDS);
            List<Sample> left = List.copyOf(stretch);
            stretch.clear();
            Optional<ProbeMap> map = fit(kept, terms);
            if (map.isEmpty()) {
                return OptionalDouble.empty();
            }
            squares += left.stream()
                    .mapToDouble(sample ->
                            Math.pow(map.get().deflection(sample.signals).distanceTo(sample.deflection), 2))
                    .sum();
        }
        return OptionalDouble.of(1000 * Math.sqrt(squares / samples.size()));
    }

    private static Optional<ProbeMap> fit(List<Sample> samples, List<String> terms) {
        double scale = samples.stream()
                .mapToDouble(sample -> sample.signals.length())
                .max()
                .orElse(0);
        if (samples.size() < terms.size() || scale == 0) {
            return Optional.empty();
        }
        Spectrum design = new Spectrum(samples.stream()
                .map(sample -> terms.stream()
                        .mapToDouble(term -> ProbeMap.product(term, sample.signals.times(1 / scale)))
                        .toArray())
                .toArray(double[][]::new));
        if (design.rank() < terms.size() || design.condition() > WORST_CONDITION) {
            return Optional.empty();
        }
        double[][] rows = IntStream.range(0, 3)
                .mapToObj(axis -> design.solve(samples.stream()
                        .mapToDouble(sample -> sample.deflection.component(axis))
                        .toArray()))
                .toArray(double[][]::new);
        Map<String, Vec3> coefficients = new LinkedHashMap<>();
        for (int i = 0; i < terms.size(); i++) {
            coefficients.put(
                    terms.get(i),
                    new Vec3(rows[0][i], rows[1][i], rows[2][i])
                            .times(Math.pow(scale, -terms.get(i).length())));
        }
        return Optional.of(new ProbeMap(coefficients));
    }
}
