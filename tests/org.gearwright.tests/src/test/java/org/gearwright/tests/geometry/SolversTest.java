package org.gearwright.tests.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.solve.BoundedStep;
import org.gearwright.geometry.internal.solve.Bounds;
import org.gearwright.geometry.internal.solve.LeastSquares;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.geometry.internal.solve.Newton;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class SolversTest {
    private static final LeastSquares.Problem ROSENBROCK = x -> new Linearisation(
            x, new double[] {10 * (x[1] - x[0] * x[0]), 1 - x[0]}, new double[][] {{-20 * x[0], 10}, {-1, 0}});

    @Test
    void followsRosenbrocksValleyToItsEndOrToABound() {
        Linearisation start = ROSENBROCK.at(new double[] {-1.2, 1});
        assertArrayEquals(
                new double[] {1, 1},
                new LeastSquares(ROSENBROCK, Bounds.none(2), 0, Progress.NONE)
                        .minimise(start)
                        .unknowns(),
                1e-8);
        Bounds bounds = new Bounds(new double[] {-2, -2}, new double[] {0.5, 2});
        assertArrayEquals(
                new double[] {0.5, 0.25},
                new LeastSquares(ROSENBROCK, bounds, 0, Progress.NONE)
                        .minimise(start)
                        .unknowns(),
                1e-5);
    }

    @Test
    void throwsInsteadOfReturningItsLastGuess() {
        LeastSquares.Problem wrongJacobian = x -> new Linearisation(x, new double[] {x[0] + 1}, new double[][] {{-1}});
        assertThrows(
                ConvergenceException.class,
                () -> new LeastSquares(wrongJacobian, Bounds.none(1), 0, Progress.NONE)
                        .minimise(wrongJacobian.at(new double[1])));
        assertFalse(new Newton((x, residuals) -> residuals[0] = x[0] * x[0] + 1, new double[] {1})
                .solve(new double[] {0.3}));
    }

    @Test
    void stopsWhenCancelled() {
        assertThrows(
                CancellationException.class,
                () -> new LeastSquares(ROSENBROCK, Bounds.none(2), 0, () -> true)
                        .minimise(ROSENBROCK.at(new double[2])));
    }

    /** A convex problem's optimum is where the gradient is zero, or points out of the box. */
    @Property(seed = "4", tries = 200)
    void boundedStepsMeetTheOptimalityConditions(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] jacobian = Stream.generate(() -> random.doubles(5, -1, 1).toArray())
                .limit(8)
                .toArray(double[][]::new);
        Linearisation start = new Linearisation(
                random.doubles(5, -0.1, 0.1).toArray(), random.doubles(8, -2, 2).toArray(), jacobian);
        Bounds bounds = new Bounds(
                random.doubles(5, -1, -0.1).toArray(), random.doubles(5, 0.1, 1).toArray());
        double ridge = random.nextBoolean() ? 0 : 0.3;
        double[] x = BoundedStep.solve(start, bounds, ridge, 0);
        double[] residuals = start.predictedAt(x);
        for (int k = 0; k < x.length; k++) {
            double gradient = ridge * ridge * x[k];
            for (int row = 0; row < residuals.length; row++) {
                gradient += jacobian[row][k] * residuals[row] / residuals.length;
            }
            assertEquals(x[k], bounds.clamp(k, x[k] - gradient), 1e-10);
        }
    }

    @Property(seed = "5", tries = 100)
    void newtonSolvesSystemsThatNeedPivotingAndKnowsTheirOrientation(@ForAll long seed) {
        Random random = new Random(seed);
        RealMatrix matrix = new Array2DRowRealMatrix(
                Stream.generate(() -> random.doubles(4, -1, 1).toArray())
                        .limit(4)
                        .toArray(double[][]::new));
        matrix.setEntry(0, 0, 0);
        double[] root = random.doubles(4, -3, 3).toArray();
        Newton newton = new Newton(
                (x, residuals) -> System.arraycopy(
                        matrix.operate(IntStream.range(0, 4)
                                .mapToDouble(i -> x[i] - root[i])
                                .toArray()),
                        0,
                        residuals,
                        0,
                        4),
                new double[] {1, 1, 1, 1});
        double[] found = new double[4];
        assertTrue(newton.solve(found));
        assertArrayEquals(root, found, 1e-9);
        assertEquals(Math.signum(new LUDecomposition(matrix).getDeterminant()), newton.orientation());
    }
}
