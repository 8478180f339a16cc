package org.gearwright.probing.internal.pretravel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.gearwright.base.internal.InputException;

/**
 * A small convolutional network: filters slid along the inputs, a dense layer, and one linear output. The paper does
 * not give its layers, so these are ours. The activation x / √(1 + x²) needs only exactly rounded operations, so a
 * seed gives the same weights on every machine.
 */
public final class Network implements Regression {
    private static final int MOST_UNITS = 256;

    /** The sizes of the layers. */
    public record Layers(int filters, int kernel, int hidden) {
        int positions() {
            return CalibratedRange.INPUTS - kernel + 1;
        }

        int features() {
            return filters * positions();
        }

        int denseStart() {
            return filters * (kernel + 1);
        }

        int outputStart() {
            return denseStart() + hidden * (features() + 1);
        }

        public int weightCount() {
            return outputStart() + hidden + 1;
        }
    }

    private final Layers layers;
    private final double[] weights;

    /** The weights are shared, not copied: training changes them in place. Each unit's bias follows its weights. */
    public Network(Layers layers, double[] weights) {
        this.layers = layers;
        this.weights = weights;
    }

    static Network from(double[] numbers) {
        if (numbers.length > 3
                && Arrays.stream(numbers, 0, 3).allMatch(size -> size >= 1 && size <= MOST_UNITS)
                && numbers[1] <= CalibratedRange.INPUTS) {
            Layers layers = new Layers((int) numbers[0], (int) numbers[1], (int) numbers[2]);
            if (numbers.length == 3 + layers.weightCount()) {
                return new Network(layers, Arrays.copyOfRange(numbers, 3, numbers.length));
            }
        }
        throw new InputException("a network's numbers do not fit its layers");
    }

    @Override
    public double at(double[] inputs) {
        return forward(inputs, new double[layers.features()], new double[layers.hidden]);
    }

    @Override
    public double[] numbers() {
        return DoubleStream.concat(
                        DoubleStream.of(layers.filters, layers.kernel, layers.hidden), Arrays.stream(weights))
                .toArray();
    }

    /** Adds the gradient of half the squared error for one example, by back-propagation. */
    public void addGradient(double[] inputs, double wanted, double[] gradient) {
        double[] features = new double[layers.features()];
        double[] hidden = new double[layers.hidden];
        double error = forward(inputs, features, hidden) - wanted;
        double[] blame = new double[features.length];
        int output = layers.outputStart();
        gradient[output + hidden.length] += error;
        for (int unit = 0, at = layers.denseStart(); unit < hidden.length; unit++, at += features.length + 1) {
            gradient[output + unit] += error * hidden[unit];
            double delta = error * weights[output + unit] * slopeAt(hidden[unit]);
            for (int i = 0; i < features.length; i++) {
                gradient[at + i] += delta * features[i];
                blame[i] += delta * weights[at + i];
            }
            gradient[at + features.length] += delta;
        }
        for (int filter = 0, i = 0; filter < layers.filters; filter++) {
            int at = filter * (layers.kernel + 1);
            for (int position = 0; position < layers.positions(); position++, i++) {
                double delta = blame[i] * slopeAt(features[i]);
                for (int k = 0; k < layers.kernel; k++) {
                    gradient[at + k] += delta * inputs[position + k];
                }
                gradient[at + layers.kernel] += delta;
            }
        }
    }

    private double forward(double[] inputs, double[] features, double[] hidden) {
        for (int filter = 0, i = 0; filter < layers.filters; filter++) {
            for (int position = 0; position < layers.positions(); position++) {
                features[i++] = activate(sum(filter * (layers.kernel + 1), inputs, position, layers.kernel));
            }
        }
        for (int unit = 0; unit < hidden.length; unit++) {
            hidden[unit] =
                    activate(sum(layers.denseStart() + unit * (features.length + 1), features, 0, features.length));
        }
        return sum(layers.outputStart(), hidden, 0, hidden.length);
    }

    private double sum(int firstWeight, double[] values, int firstValue, int count) {
        double sum = weights[firstWeight + count];
        for (int i = 0; i < count; i++) {
            sum += weights[firstWeight + i] * values[firstValue + i];
        }
        return sum;
    }

    private static double activate(double sum) {
        return sum / Math.sqrt(1 + sum * sum);
    }

    /** The activation's derivative, from its value. */
    private static double slopeAt(double value) {
        double rest = Math.max(0, 1 - value * value);
        return rest * Math.sqrt(rest);
    }
}
