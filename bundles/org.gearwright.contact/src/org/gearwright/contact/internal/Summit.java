package org.gearwright.contact.internal;

import java.util.function.DoubleUnaryOperator;
import org.gearwright.base.internal.ConvergenceException;

/**
 * The highest place of a function of one variable, by Brent's blend of parabolas and golden sections (Algorithms for Minimization
 * without Derivatives, chapter 5). The function may have kinks. It finds the top of the hill that the start stands on, ends included.
 */
record Summit(double at, double height) {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
    private static final int MOST_STEPS = 200;

    /** The highest of the hills that these heights show, which were taken at even steps from 0 to 1. */
    static Summit among(DoubleUnaryOperator function, double[] heights, double tolerance) {
        int last = heights.length - 1;
        Summit best = new Summit(0, Double.NEGATIVE_INFINITY);
        for (int i = 0; i <= last; i++) {
            if ((i == 0 || heights[i] > heights[i - 1]) && (i == last || heights[i] >= heights[i + 1])) {
                Summit top = climb(
                        function,
                        sample(heights, Math.max(0, i - 1)),
                        sample(heights, i),
                        sample(heights, Math.min(last, i + 1)),
                        tolerance);
                best = top.height > best.height ? top : best;
            }
        }
        return best;
    }

    private static Summit sample(double[] heights, int index) {
        return new Summit(index / (heights.length - 1.0), heights[index]);
    }

    static Summit of(DoubleUnaryOperator function, double at) {
        return new Summit(at, function.applyAsDouble(at));
    }

    /** The start lies between the two ends, or is one of them. */
    static Summit climb(DoubleUnaryOperator function, Summit left, Summit start, Summit right, double tolerance) {
        double low = left.at;
        double high = right.at;
        Summit best = start;
        Summit second = left.height > right.height ? left : right;
        Summit third = left.height > right.height ? right : left;
        double step = high - low;
        double before = step;
        for (int count = 0; Math.max(best.at - low, high - best.at) > 2 * tolerance; count++) {
            if (count == MOST_STEPS) {
                throw new ConvergenceException("the search for the point of contact does not settle");
            }
            double wide = (high - best.at > best.at - low ? high : low) - best.at;
            double r = (best.at - second.at) * (best.height - third.height);
            double q = (best.at - third.at) * (best.height - second.height);
            double vertex = ((best.at - second.at) * r - (best.at - third.at) * q) / (2 * (q - r));
            if (best.at == low || best.at == high) {
                step = 0;
            } else if (Math.abs(vertex) < Math.abs(before) / 2 && best.at + vertex > low && best.at + vertex < high) {
                before = step;
                step = vertex;
            } else {
                before = wide;
                step = GOLDEN * wide;
            }
            Summit tried = of(function, best.at + (Math.abs(step) < tolerance ? Math.copySign(tolerance, wide) : step));
            boolean isHigher = tried.height > best.height;
            double bound = isHigher ? best.at : tried.at;
            if (isHigher == tried.at > best.at) {
                low = bound;
            } else {
                high = bound;
            }
            if (isHigher || tried.height > second.height || second.at == best.at) {
                third = second;
                second = isHigher ? best : tried;
                best = isHigher ? tried : best;
            } else if (tried.height > third.height || third.at == best.at || third.at == second.at) {
                third = tried;
            }
        }
        return best;
    }
}
