package org.gearwright.envelope.internal.hobbing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * What hobbing leaves at the two faces and at mid-face, at three radii. All values are millimetres along the normal.
 *
 * @param deviations from the involute: the face at −z, mid-face and the face at +z, each from root to tip
 */
public record EndRelief(double[] deviations) {
    private static final GridShape SHAPE = GridShape.of(3, 3);

    /** {@code radii} are the lowest, the one at which crowning is stated, and the highest. */
    public static EndRelief of(Hobbing hobbing, FlankSide side, Settings settings, double[] radii) {
        double halfWidth = hobbing.gear().teeth().faceWidth() / 2;
        Grid<AxialPoint> places = Grid.generate(SHAPE, i -> new AxialPoint(radii[i % 3], (i / 3 - 1) * halfWidth));
        return new EndRelief(hobbing.deviations(side, FlankGrids.locate(hobbing.flank(side, settings), places)));
    }

    /** Mid-face above the mean of the two faces, at the middle radius. */
    public double crowning() {
        return deviations[4] - (deviations[1] + deviations[7]) / 2;
    }

    /** The paper's measure: the largest difference from root to tip at one face. */
    public double twist() {
        return Math.max(spread(Arrays.stream(deviations, 0, 3)), spread(Arrays.stream(deviations, 6, 9)));
    }

    /** The metal gained from −z to +z at the tip, less that at the root. About twice {@link #twist}. */
    public double fourCornerTwist() {
        return deviations[8] - deviations[2] - (deviations[6] - deviations[0]);
    }

    /** The smallest relief at the faces over the largest; 1 if there is none. */
    public double evenness() {
        DoubleSummaryStatistics relief =
                IntStream.of(0, 1, 2, 6, 7, 8).mapToDouble(i -> -deviations[i]).summaryStatistics();
        return relief.getMax() < 1e-8 ? 1 : relief.getMin() / relief.getMax();
    }

    private static double spread(DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
