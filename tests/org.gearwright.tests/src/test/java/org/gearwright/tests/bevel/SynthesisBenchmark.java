package org.gearwright.tests.bevel;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.contact.internal.FlankPair;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.kind.bevel.internal.Synthesis;
import org.gearwright.kind.bevel.internal.SynthesisTargets;
import org.gearwright.model.internal.gw.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthesizes 200 random designs for each pinion method, and prints the counts and the cost. Run it with releng/test. */
class SynthesisBenchmark {
    private static final int DESIGNS = 200;
    /** The defaults were chosen on seeds below this. */
    private static final int FIRST_SEED = 1000;

    @ParameterizedTest
    @ValueSource(strings = {"single-flank", "duplex"})
    void mostDesignsSynthesize(String method) {
        List<Double> costs = new ArrayList<>();
        List<Double> times = new ArrayList<>();
        double worstError = 0;
        int adapted = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + DESIGNS; seed++) {
            String words = RandomDesigns.of(seed) + " pinion.method=" + method;
            Model pair = RandomDesigns.model(words);
            try {
                long start = cpuTime();
                Synthesis found = Synthesis.of(pair, SynthesisTargets.USUAL, Progress.NONE);
                long synthesized = cpuTime();
                FlankPair flanks = new FlankPair(found.drive().pair(), MeshSide.DRIVE);
                long prepared = cpuTime();
                flanks.contact(Misalignment.NONE);
                costs.add((double) (synthesized - start) / (cpuTime() - prepared));
                adapted += found.adapted().isEmpty() ? 0 : 1;
                times.add((synthesized - start) / 1e6);
                worstError = Math.max(
                        worstError,
                        Math.max(
                                Math.abs(found.drive().transmissionError() / 60e-6 - 1),
                                Math.abs(found.coast().transmissionError() / 60e-6 - 1)));
            } catch (InputException refused) {
                System.out.println(seed + " " + words + ": " + refused.getMessage());
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %d of %d synthesized, %d with adapted proportions; transmission error within %.1f %%; median %.0f ms; in analyses: median %.0f, nine in ten under %.0f, most %.0f%n",
                method,
                costs.size(),
                DESIGNS,
                adapted,
                100 * worstError,
                quantile(times, 0.5),
                quantile(costs, 0.5),
                quantile(costs, 0.9),
                quantile(costs, 1));
        assertTrue(costs.size() >= 0.95 * DESIGNS);
    }

    private static long cpuTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) (share * (values.size() - 1)));
    }
}
