package org.gearwright.contact.internal;

import java.util.stream.IntStream;

/** Rising shares from 0 to 1, with an index that finds the cell of any share in a step or two. */
final class Knots {
    private static final int BUCKETS = 1024;

    private final double[] shares;
    private final double[] perWidth;
    private final int[] firstCells = new int[BUCKETS + 1];

    Knots(double[] shares) {
        this.shares = shares.clone();
        perWidth = IntStream.range(1, shares.length)
                .mapToDouble(i -> 1 / (shares[i] - shares[i - 1]))
                .toArray();
        for (int bucket = 1; bucket <= BUCKETS; bucket++) {
            firstCells[bucket] = cellFrom(firstCells[bucket - 1], (double) bucket / BUCKETS);
        }
    }

    int cell(double share) {
        return cellFrom(firstCells[(int) (share * BUCKETS)], share);
    }

    /** From 0 at the cell's start to 1 at its end. */
    double within(int cell, double share) {
        return (share - shares[cell]) * perWidth[cell];
    }

    private int cellFrom(int first, double share) {
        int cell = first;
        while (cell < perWidth.length - 1 && shares[cell + 1] <= share) {
            cell++;
        }
        return cell;
    }
}
