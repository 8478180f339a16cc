package org.gearwright.probing.internal.pretravel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Progress;

/** How a network is built and trained: Adam (Kingma and Ba) on small batches, with weight decay and a rate that falls to zero. */
record Recipe(Network.Layers layers, double rate, int batch, double decay) {
    /** What one would try first, for the network that the swarm does not tune. */
    static final Recipe PLAIN = new Recipe(new Network.Layers(6, 3, 16), 0.003, 32, 0);

    static final int TUNED_VALUES = 6;
    private static final double MOMENTUM = 0.9;
    private static final double MEMORY = 0.999;

    /** The recipe at a place in the swarm's unit cube. */
    static Recipe at(double[] place) {
        return new Recipe(
                new Network.Layers((int) Math.round(2 + 6 * place[0]), (int) Math.round(2 + 4 * place[1]), (int)
                        Math.round(8 + 24 * place[2])),
                0.001 * StrictMath.pow(50, place[3]),
                (int) Math.round(8 * StrictMath.pow(8, place[4])),
                1e-4 * StrictMath.pow(1000, place[5]));
    }

    Network train(TrainingSet examples, int epochs, long seed, Progress progress) {
        Random random = new Random(seed);
        double[] weights = firstWeights(random);
        Network network = new Network(layers, weights);
        double[] gradient = new double[weights.length];
        double[] mean = new double[weights.length];
        double[] square = new double[weights.length];
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, examples.wanted().length).boxed().toList());
        double meanBias = 1;
        double squareBias = 1;
        for (int epoch = 0; epoch < epochs; epoch++) {
            progress.checkCancelled();
            Collections.shuffle(order, random);
            for (int first = 0; first < order.size(); first += batch) {
                Arrays.fill(gradient, 0);
                for (int row : order.subList(first, Math.min(order.size(), first + batch))) {
                    network.addGradient(examples.inputs()[row], examples.wanted()[row], gradient);
                }
                meanBias *= MOMENTUM;
                squareBias *= MEMORY;
                double step = rate
                        * (1 - (epoch + (double) first / order.size()) / epochs)
                        * Math.sqrt(1 - squareBias)
                        / (1 - meanBias);
                for (int i = 0; i < weights.length; i++) {
                    mean[i] += (1 - MOMENTUM) * (gradient[i] - mean[i]);
                    square[i] += (1 - MEMORY) * (gradient[i] * gradient[i] - square[i]);
                    weights[i] -= step * (mean[i] / Math.sqrt(square[i] + 1e-16) + decay * weights[i]);
                }
            }
        }
        return network;
    }

    /** Scaled by each layer's number of inputs, so that no unit starts saturated. */
    private double[] firstWeights(Random random) {
        return IntStream.range(0, layers.weightCount())
                .mapToDouble(i -> random.nextGaussian()
                        / Math.sqrt(
                                i < layers.denseStart()
                                        ? layers.kernel()
                                        : i < layers.outputStart() ? layers.features() : layers.hidden()))
                .toArray();
    }
}
