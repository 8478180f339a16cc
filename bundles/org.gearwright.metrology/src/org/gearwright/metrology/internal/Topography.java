package org.gearwright.metrology.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.january.dataset.Dataset;
import org.eclipse.january.dataset.DatasetFactory;
import org.eclipse.january.dataset.DatasetUtils;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/** Deviations along the normal over a grid, in micrometres. Positive is extra metal. Immutable. */
public final class Topography {
    private static final double MICROMETRES_PER_MM = 1000;

    private final GridShape shape;
    private final DoubleDataset micrometres;

    private Topography(GridShape shape, DoubleDataset micrometres) {
        this.shape = shape;
        this.micrometres = micrometres;
    }

    /** Takes the deviations section by section. */
    public static Topography ofMillimetres(GridShape shape, double[] deviations) {
        return new Topography(
                shape,
                DatasetFactory.createFromObject(
                                DoubleDataset.class, deviations.clone(), shape.sections(), shape.points())
                        .imultiply(MICROMETRES_PER_MM));
    }

    /**
     * The deviations of NASA CR-4383, eq. 6.6. They are exact for points on the nominal normals; a point that lies s
     * to the side, on a flank of curvature k, is off by k s² / 2.
     *
     * @param probeRadius the ball's radius if the points are ball centres, or zero for surface points
     */
    public static Topography between(Grid<SurfacePoint> nominal, Grid<Vec3> measured, double probeRadius) {
        return ofMillimetres(
                nominal.shape(),
                IntStream.range(0, nominal.shape().size())
                        .mapToDouble(i -> nominal.get(i).heightOf(measured.get(i)) - probeRadius)
                        .toArray());
    }

    public GridShape shape() {
        return shape;
    }

    /** A copy, with a row for each section. */
    public DoubleDataset um() {
        return micrometres.clone();
    }

    public double um(GridIndex index) {
        return micrometres.getDouble(index.section() - shape.firstSection(), index.point() - shape.firstPoint());
    }

    public double rmsUm() {
        return um().rootMeanSquare();
    }

    /** The largest deviation of either sign, as a magnitude. */
    public double maxUm() {
        return Datasets.largestSize(um());
    }

    public double highestUm() {
        return um().max().doubleValue();
    }

    public double lowestUm() {
        return um().min().doubleValue();
    }

    public double meanUm() {
        return Datasets.mean(um());
    }

    /** Over all points of several flanks. */
    public static double rmsUm(List<Topography> flanks) {
        return DatasetUtils.concatenate(
                        flanks.stream().map(flank -> flank.um().flatten()).toArray(Dataset[]::new), 0)
                .rootMeanSquare();
    }

    public static double maxUm(List<Topography> flanks) {
        return flanks.stream().mapToDouble(Topography::maxUm).max().orElseThrow();
    }
}
