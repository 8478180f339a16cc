package org.gearwright.probing.internal.pretravel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * Spherical harmonics up to a degree, each times a polynomial in speed, and a slope for each other condition: a plain
 * linear fit. The harmonics are not the orthogonal ones but span the same functions, in a form that is well
 * conditioned on a hemisphere. Below the equator it soon means nothing.
 */
record Harmonics(int degree, int speedDegree, double[] coefficients) implements Regression {
    static final int HIGHEST_DEGREE = 12;
    static final int HIGHEST_SPEED_DEGREE = 2;
    private static final int[] OTHER_INPUTS = {0, 1, 6, 7};
    /** Only enough to give zero to the conditions that never varied. */
    private static final double RIDGE = 1e-4;
    /** A polynomial over the hemisphere's height bends about four times as fast as a wave round its rim. */
    private static final double HEIGHT_WEIGHT = 4;

    private static final double SPEED_WEIGHT = 10;

    static int size(int degree, int speedDegree) {
        return (degree + 1) * (degree + 1) * (speedDegree + 1) + OTHER_INPUTS.length;
    }

    /** One fit for each stiffness, which is the weight of a penalty on high degrees. */
    static List<Harmonics> fit(TrainingSet examples, int degree, int speedDegree, List<Double> stiffnesses) {
        int size = size(degree, speedDegree);
        double[][] normal = new double[size][size];
        double[] right = new double[size];
        for (int row = 0; row < examples.wanted().length; row++) {
            double[] terms = terms(examples.inputs()[row], degree, speedDegree);
            for (int i = 0; i < size; i++) {
                right[i] += terms[i] * examples.wanted()[row];
                for (int j = 0; j < size; j++) {
                    normal[i][j] += terms[i] * terms[j];
                }
            }
        }
        double[] roughness = roughness(degree, speedDegree);
        return stiffnesses.stream()
                .map(stiffness -> {
                    RealMatrix penalised = new Array2DRowRealMatrix(normal);
                    IntStream.range(0, size).forEach(i -> penalised.addToEntry(i, i, RIDGE + stiffness * roughness[i]));
                    return new Harmonics(
                            degree,
                            speedDegree,
                            new CholeskyDecomposition(penalised)
                                    .getSolver()
                                    .solve(new ArrayRealVector(right, false))
                                    .toArray());
                })
                .toList();
    }

    /** For each term, in their order. Terms in speed weigh more, as the pattern changes little with it. */
    private static double[] roughness(int degree, int speedDegree) {
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int power = 0; power <= speedDegree; power++) {
            for (int m = 0; m <= degree; m++) {
                for (int k = 0; k <= degree - m; k++) {
                    double weight = StrictMath.pow(m + HEIGHT_WEIGHT * k, 4) * StrictMath.pow(SPEED_WEIGHT, power);
                    DoubleStream.of(weight, weight).limit(m > 0 ? 2 : 1).forEach(weights);
                }
            }
        }
        return Arrays.copyOf(weights.build().toArray(), size(degree, speedDegree));
    }

    static Harmonics from(double[] numbers) {
        if (numbers.length < 2
                || numbers[0] < 0
                || numbers[0] > HIGHEST_DEGREE
                || numbers[1] < 0
                || numbers[1] > HIGHEST_SPEED_DEGREE
                || numbers.length != 2 + size((int) numbers[0], (int) numbers[1])) {
            throw new InputException("the smooth model's numbers do not fit its degrees");
        }
        return new Harmonics((int) numbers[0], (int) numbers[1], Arrays.copyOfRange(numbers, 2, numbers.length));
    }

    @Override
    public double at(double[] inputs) {
        double[] terms = terms(inputs, degree, speedDegree);
        return IntStream.range(0, terms.length)
                .mapToDouble(i -> terms[i] * coefficients[i])
                .sum();
    }

    @Override
    public double[] numbers() {
        return DoubleStream.concat(DoubleStream.of(degree, speedDegree), Arrays.stream(coefficients))
                .toArray();
    }

    /** The real and imaginary parts of (x + iy)^m, times Chebyshev polynomials in the height. */
    private static double[] terms(double[] inputs, int degree, int speedDegree) {
        double x = inputs[CalibratedRange.SPEED + 1];
        double y = inputs[CalibratedRange.SPEED + 2];
        double height = inputs[CalibratedRange.SPEED + 3];
        double[] terms = new double[size(degree, speedDegree)];
        int count = 0;
        double real = 1;
        double imaginary = 0;
        for (int m = 0; m <= degree; m++) {
            double before = height;
            double chebyshev = 1;
            for (int k = m; k <= degree; k++) {
                terms[count++] = real * chebyshev;
                if (m > 0) {
                    terms[count++] = imaginary * chebyshev;
                }
                double next = 2 * height * chebyshev - before;
                before = chebyshev;
                chebyshev = next;
            }
            double turned = real * x - imaginary * y;
            imaginary = real * y + imaginary * x;
            real = turned;
        }
        for (int i = 0, end = count * speedDegree; i < end; i++) {
            terms[count++] = terms[i] * inputs[CalibratedRange.SPEED];
        }
        for (int other : OTHER_INPUTS) {
            terms[count++] = inputs[other];
        }
        return terms;
    }
}
