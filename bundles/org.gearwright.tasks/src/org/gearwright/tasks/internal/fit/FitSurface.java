package org.gearwright.tasks.internal.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.grid.FittedFlank;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.geometry.internal.spline.SplineSurface;
import org.gearwright.io.internal.GridFile;
import org.gearwright.io.internal.InputFile;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.tasks.internal.measure.PointOptions;

/**
 * A flank fitted to a grid of surface points or ball centres.
 *
 * @param misfit each point's height over the spline, before the offset for the probe
 */
public record FitSurface(InputFile file, FittedFlank flank, Topography misfit) {
    /** Which way a flank's air lies, seen from +z. */
    public enum Facing {
        CCW,
        CW
    }

    /** A grid with normals needs no {@code facing}. */
    public static FitSurface of(Path path, PointOptions points, SplineOptions options, Optional<Facing> facing) {
        GridFile<Vec3> grid = points.reader().readMeasured(path);
        Vec3 towardsAir = facing.map(way -> new Vec3(0, way == Facing.CCW ? 1 : -1, 0)
                        .turnedAboutZ(grid.grid().centre().azimuth()))
                .orElseGet(() -> {
                    try {
                        return points.reader().readNominal(path).grid().centre().normal();
                    } catch (InputException noNormals) {
                        throw new InputException(
                                path + ": the grid has no usable normals, so say which way the flank faces ("
                                        + Choice.FACING.named("ccw") + " or cw, seen from +z)",
                                noNormals);
                    }
                });
        return of(grid, points, options, towardsAir);
    }

    static FitSurface of(GridFile<Vec3> grid, PointOptions points, SplineOptions options, Vec3 towardsAir) {
        try {
            Grid<Vec3> centres = grid.grid().map(point -> point.minus(points.origin()));
            FittedFlank fitted = FittedFlank.through(centres, towardsAir, options);
            return new FitSurface(
                    grid.file(),
                    fitted.touchedBy(points.probeRadiusMm()),
                    Topography.between(fitted.nodes().map(FlankPoint::surface), centres, 0));
        } catch (InputException fault) {
            throw fault.at(grid.file().path().toString());
        }
    }

    /** With normals: one for each fitted point, or spread evenly in a grid of another size. */
    public Grid<SurfacePoint> points(Optional<GridShape> size) {
        return size.map(flank::resampled).orElseGet(flank::nodes).map(FlankPoint::surface);
    }

    public Report report() {
        SplineSurface spline = flank.spline();
        return new Report(
                "B-spline surface of " + misfit.shape().size() + " points",
                List.of(
                        new Report.Tabular(
                                List.of("Quantity", "Value"),
                                List.of(
                                        List.of(
                                                "Degree",
                                                spline.uBasis().degree() + " by "
                                                        + spline.vBasis().degree()),
                                        List.of(
                                                "Control points",
                                                spline.uBasis().count() + " by "
                                                        + spline.vBasis().count()),
                                        List.of("Farthest point, µm", Decimals.fixed(misfit.maxUm(), 3)))),
                        new Report.Figures(
                                List.of(TopographyChart.draw("Points against the spline", misfit, misfit.maxUm())))));
    }
}
