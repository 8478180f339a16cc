package org.gearwright.tests.hypoid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gearwright.base.internal.Progress;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.correction.Correction;
import org.gearwright.metrology.internal.correction.CorrectionMethod;
import org.gearwright.metrology.internal.correction.Corrector;
import org.gearwright.metrology.internal.correction.MeasuredFlank;
import org.gearwright.metrology.internal.correction.RealSettings;
import org.gearwright.metrology.internal.correction.SettingChange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts are simulated by the closed forms, and corrected by the engine. */
class SimulatedCorrectionTest {
    private static Correction correct(SimulatedDesign design, List<MeasuredFlank> measured, CorrectionMethod method) {
        return new Corrector(measured, design.usualSettings(), Progress.NONE).correct(method, OptionalDouble.empty());
    }

    @Property(seed = "6", tries = 150)
    void fitLeavesUnderFiftyNanometres(@ForAll long seed) {
        Random random = new Random(seed);
        SimulatedDesign design = SimulatedDesign.random(random);
        Correction correction = correct(
                design,
                design.cutAndMeasure(
                        design.randomErrors(random), random.nextBoolean() ? 0 : 0.75 * design.size(), () -> 0),
                CorrectionMethod.FIT);
        assertTrue(Topography.rmsUm(correction.before()) > 0.5);
        assertEquals(0, Topography.maxUm(correction.after()), 0.05);
    }

    /**
     * The machine keeps its error, the operator adds each correction, and the next part is measured against the same
     * nominal. A correction is exact only to first order in the machine's error, so the loop takes some rounds.
     */
    @Property(seed = "7", tries = 60)
    void theClosedLoopConvergesOnTheNominalFlank(@ForAll long seed) {
        Random random = new Random(seed);
        SimulatedDesign design = SimulatedDesign.random(random);
        Map<String, Double> errors = design.randomErrors(random);
        Map<String, Double> added = new HashMap<>();
        List<Double> measuredRms = new ArrayList<>();
        for (CorrectionMethod method :
                List.of(CorrectionMethod.GENTLE, CorrectionMethod.FIT, CorrectionMethod.FIT, CorrectionMethod.FIT)) {
            Correction correction = correct(design, design.cutAndMeasure(added, errors, 0, () -> 0), method);
            correction.changes().forEach(change -> added.merge(change.name(), change.amount(), Double::sum));
            measuredRms.add(Topography.rmsUm(correction.before()));
        }
        assertEquals(0, measuredRms.get(1), 0.5 + 0.02 * measuredRms.get(0));
        assertEquals(0, measuredRms.get(3), 0.05);
    }

    @Property(seed = "8", tries = 100)
    void gentleCopesWithNoiseAndChangesLessThanFit(@ForAll long seed) {
        Random random = new Random(seed);
        SimulatedDesign design = SimulatedDesign.random(random);
        List<MeasuredFlank> measured =
                design.cutAndMeasure(design.randomErrors(random), 0, () -> 0.002 * random.nextGaussian());
        Correction gentle = correct(design, measured, CorrectionMethod.GENTLE);
        assertEquals(
                Math.min(gentle.bestRmsUm() + 0.5, Topography.rmsUm(gentle.before())),
                Topography.rmsUm(gentle.after()),
                0.002);
        assertTrue(
                scaledLength(design, gentle) < scaledLength(design, correct(design, measured, CorrectionMethod.FIT)));
    }

    @Property(seed = "9", tries = 60)
    void realSettingsComeBackFromExactPoints(@ForAll long seed) {
        Random random = new Random(seed);
        SimulatedDesign design = SimulatedDesign.random(random);
        Map<String, Double> errors = design.randomErrors(random);
        RealSettings real = RealSettings.find(
                design.cutAndMeasure(errors, random.nextBoolean() ? 0 : 0.5, () -> 0),
                design.usualSettings(),
                OptionalDouble.empty(),
                Progress.NONE);
        for (int k = 0; k < errors.size(); k++) {
            SettingChange found = real.errors().get(k);
            assertEquals(
                    errors.get(found.name()),
                    found.amount(),
                    1e-6 * design.usualSettings().get(k).scale(),
                    found.name());
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theStatedUncertaintyIsTheScatterOfRepeatedMeasurements(long seed) {
        Random random = new Random(seed);
        SimulatedDesign design = SimulatedDesign.random(random);
        Map<String, Double> errors = design.randomErrors(random);
        List<Correction> runs = Stream.generate(() -> correct(
                        design,
                        design.cutAndMeasure(errors, 0, () -> 0.0001 * random.nextGaussian()),
                        CorrectionMethod.FIT))
                .limit(150)
                .toList();
        IntStream.range(0, errors.size()).forEach(k -> {
            double mean = runs.stream()
                    .mapToDouble(run -> run.changes().get(k).amount())
                    .average()
                    .orElseThrow();
            double scatter = Math.sqrt(runs.stream()
                    .mapToDouble(run -> Math.pow(run.changes().get(k).amount() - mean, 2))
                    .average()
                    .orElseThrow());
            assertEquals(
                    1,
                    scatter
                            / runs.stream()
                                    .mapToDouble(run ->
                                            run.changes().get(k).uncertainty().orElseThrow())
                                    .average()
                                    .orElseThrow(),
                    0.2);
        });
    }

    private static double scaledLength(SimulatedDesign design, Correction correction) {
        return IntStream.range(0, correction.changes().size())
                .mapToDouble(k -> Math.pow(
                        correction.changes().get(k).amount()
                                / design.usualSettings().get(k).scale(),
                        2))
                .sum();
    }
}
