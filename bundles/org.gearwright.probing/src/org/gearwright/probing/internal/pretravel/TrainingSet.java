package org.gearwright.probing.internal.pretravel;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Scaled inputs, and the value wanted for each. */
record TrainingSet(double[][] inputs, double[] wanted) {
    double rmsErrorOf(Regression model) {
        return Math.sqrt(Arrays.stream(errorsOf(model))
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }

    double[] errorsOf(Regression model) {
        return IntStream.range(0, wanted.length)
                .mapToDouble(i -> Math.abs(model.at(inputs[i]) - wanted[i]))
                .toArray();
    }
}
