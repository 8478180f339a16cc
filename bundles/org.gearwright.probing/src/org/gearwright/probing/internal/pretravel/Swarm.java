package org.gearwright.probing.internal.pretravel;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Progress;

/**
 * Particle swarm optimisation in the unit cube, with Clerc and Kennedy's constriction. It gives the best place that it
 * tried, with no claim that it is the minimum. Costs are found in parallel; the result depends on the seed alone.
 */
public record Swarm(int particles, int rounds) {
    private static final double INERTIA = 0.7298;
    private static final double PULL = 1.4962;

    public double[] minimise(int dimensions, ToDoubleFunction<double[]> cost, long seed, Progress progress) {
        Random random = new Random(seed);
        double[][] places = Stream.generate(() -> random.doubles(dimensions).toArray())
                .limit(particles)
                .toArray(double[][]::new);
        double[][] velocities = new double[particles][dimensions];
        double[][] bests = Arrays.stream(places).map(double[]::clone).toArray(double[][]::new);
        double[] bestCosts = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(particles)
                .toArray();
        int leader = 0;
        for (int round = 1; round <= rounds; round++) {
            progress.step("Swarm, round " + round + " of " + rounds);
            double[] costs = Arrays.stream(places).parallel().mapToDouble(cost).toArray();
            for (int p = 0; p < particles; p++) {
                if (costs[p] < bestCosts[p]) {
                    bestCosts[p] = costs[p];
                    bests[p] = places[p].clone();
                }
                leader = bestCosts[p] < bestCosts[leader] ? p : leader;
            }
            for (int p = 0; p < particles; p++) {
                for (int k = 0; k < dimensions; k++) {
                    velocities[p][k] = INERTIA * velocities[p][k]
                            + PULL
                                    * (random.nextDouble() * (bests[p][k] - places[p][k])
                                            + random.nextDouble() * (bests[leader][k] - places[p][k]));
                    places[p][k] = Math.max(0, Math.min(1, places[p][k] + velocities[p][k]));
                }
            }
        }
        return bests[leader];
    }
}
