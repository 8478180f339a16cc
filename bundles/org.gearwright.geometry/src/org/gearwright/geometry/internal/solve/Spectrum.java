package org.gearwright.geometry.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The singular values of a Jacobian: which combinations of the unknowns the data see, and how well.
 *
 * <p>Unknowns must share one scale. A singular value under 1e-9 of the largest counts as zero: exact dependencies
 * come out near 1e-12, and the weakest real combination met in gear settings is near 1e-7. Uncertainties are first
 * order and assume independent noise of equal size on each residual.
 */
public final class Spectrum {
    private static final double RANK_TOLERANCE = 1e-9;
    private static final double COUPLING_TOLERANCE = 1e-8;

    private final int unknownCount;
    private final double[] singularValues;
    private final double[][] left;
    private final double[][] right;
    private final int rank;

    public Spectrum(double[][] jacobian) {
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(jacobian, false));
        unknownCount = jacobian[0].length;
        singularValues = svd.getSingularValues();
        left = svd.getU().getData();
        right = svd.getV().getData();
        int count = 0;
        while (count < singularValues.length && singularValues[count] > RANK_TOLERANCE * singularValues[0]) {
            count++;
        }
        rank = count;
    }

    public int rank() {
        return rank;
    }

    /** The largest singular value over the smallest that is not zero; 1 if all are zero. */
    public double condition() {
        return rank == 0 ? 1 : singularValues[0] / singularValues[rank - 1];
    }

    /** The shortest x that brings J x closest to the target. */
    public double[] solve(double[] target) {
        double[] solution = new double[unknownCount];
        for (int mode = 0; mode < rank; mode++) {
            double projection = 0;
            for (int row = 0; row < target.length; row++) {
                projection += left[row][mode] * target[row];
            }
            for (int k = 0; k < unknownCount; k++) {
                solution[k] += right[k][mode] * projection / singularValues[mode];
            }
        }
        return solution;
    }

    /** The standard deviation of one unknown, for unit noise, when mean(r²) + ridge² |x|² is minimised. */
    public double noiseGain(int unknown, double ridge) {
        double variance = 0;
        for (int mode = 0; mode < rank; mode++) {
            double value = singularValues[mode];
            double gain = right[unknown][mode] * value / (value * value + left.length * ridge * ridge);
            variance += gain * gain;
        }
        return Math.sqrt(variance);
    }

    /** The sets of unknowns within which some change leaves every residual as it is. */
    public List<List<Integer>> inseparable() {
        List<SortedSet<Integer>> sets = new ArrayList<>();
        for (int i = 0; i < unknownCount; i++) {
            SortedSet<Integer> coupled = new TreeSet<>();
            for (int j = 0; j < unknownCount; j++) {
                if (Math.abs(nullProjector(i, j)) > COUPLING_TOLERANCE) {
                    coupled.add(j);
                }
            }
            for (Iterator<SortedSet<Integer>> earlier = sets.iterator(); earlier.hasNext(); ) {
                SortedSet<Integer> set = earlier.next();
                if (!Collections.disjoint(set, coupled)) {
                    coupled.addAll(set);
                    earlier.remove();
                }
            }
            if (!coupled.isEmpty()) {
                sets.add(coupled);
            }
        }
        return sets.stream().map(List::copyOf).toList();
    }

    private double nullProjector(int i, int j) {
        double entry = i == j ? 1 : 0;
        for (int mode = 0; mode < rank; mode++) {
            entry -= right[i][mode] * right[j][mode];
        }
        return entry;
    }
}
