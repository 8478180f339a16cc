package org.gearwright.kind.cylindrical.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.grid.FittedFlank;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.Shrinkage;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Spectrum;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.cylindrical.internal.model.MouldCavity;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.model.internal.Unit;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.tasks.internal.fit.FlankComparison;
import org.gearwright.tasks.internal.measure.DeviationBlocks;
import org.gearwright.tasks.internal.measure.Inspection;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.tasks.internal.part.Part;

/**
 * The cavity's flank that cancels the deviations of a gear moulded in it, if they repeat.
 *
 * @param change of the cavity's wall along its normal; positive is steel to add
 * @param corrected in the frame of the cavity's own grid
 * @param shrinkagePercent the radial shrinkage that explains the profile slope best, if the cavity was made as designed
 */
public record MouldCorrection(
        FlankComparison part,
        Topography change,
        Grid<SurfacePoint> corrected,
        double shrinkagePercent,
        List<InputFile> files,
        List<String> warnings) {
    private static final double NOTABLE_UM = 0.5;

    /**
     * Corrects one flank, measured in the frame of the gear's grid.
     *
     * @param present surface points of the cavity's flank as it is now, if that is not as designed
     */
    public static MouldCorrection of(
            MouldCavity cavity,
            String flank,
            Path measured,
            PointOptions points,
            SplineOptions options,
            Inspection.Match match,
            GridShape size,
            Optional<Path> present) {
        Shrinkage shrinkage = GearModels.shrinkage(cavity);
        Grid<SurfacePoint> nominal = FlankGrid.of(
                        Part.of(GearModels.copyAs("gear", cavity)), flank, size, OptionalDouble.empty())
                .points();
        FlankComparison part = FlankComparison.of(nominal, measured, points, options, match);
        Grid<SurfacePoint> wall = nominal.map(shrinkage::wallAt);
        Optional<FlankComparison> made = present.map(file -> FlankComparison.of(
                wall,
                file,
                new PointOptions(points.unit(), OptionalDouble.of(0), Vec3.ZERO, points.columns()),
                options,
                Inspection.Match.NONE));
        double[] change = IntStream.range(0, size.size())
                .mapToDouble(i -> wall.get(i)
                        .heightOf(shrinkage.inCavity(nominal.get(i)
                                .offset(-part.easeOff().um(size.indexAt(i)) / 1000)
                                .position())))
                .toArray();
        Grid<Vec3> moved = Grid.generate(
                size,
                i -> wall.get(i)
                        .offset(change[i]
                                + made.map(now -> now.easeOff().um(size.indexAt(i)) / 1000)
                                        .orElse(0.0))
                        .position());
        return new MouldCorrection(
                part,
                Topography.ofMillimetres(size, change),
                withNormals(moved, wall),
                apparentShrinkage(nominal, part.easeOff(), shrinkage),
                Stream.concat(Stream.of(part), made.stream())
                        .map(comparison -> comparison.surface().file())
                        .toList(),
                Stream.concat(Stream.of(part), made.stream())
                        .flatMap(comparison -> comparison.warnings().stream())
                        .toList());
    }

    /** The spline's own error is the same for both grids, so only its change of normal is used. */
    private static Grid<SurfacePoint> withNormals(Grid<Vec3> moved, Grid<SurfacePoint> wall) {
        Grid<FlankPoint> after = FittedFlank.through(moved, wall.centre().normal(), SplineOptions.CUBIC)
                .nodes();
        Grid<FlankPoint> before = FittedFlank.through(
                        wall.map(SurfacePoint::position), wall.centre().normal(), SplineOptions.CUBIC)
                .nodes();
        return Grid.generate(
                moved.shape(),
                i -> new SurfacePoint(
                        moved.get(i),
                        wall.get(i)
                                .normal()
                                .plus(after.get(i).normal().minus(before.get(i).normal()))
                                .unit()));
    }

    /** Fits a growth across the axis, beside a turn and a helix slope that must not disturb it. */
    private static double apparentShrinkage(Grid<SurfacePoint> nominal, Topography deviations, Shrinkage assumed) {
        double growth = new Spectrum(nominal.values().stream()
                        .map(point -> new double[] {
                            point.position().x() * point.normal().x()
                                    + point.position().y() * point.normal().y(),
                            1,
                            point.position().z()
                        })
                        .toArray(double[][]::new))
                .solve(nominal.shape().indices().stream()
                        .mapToDouble(index -> deviations.um(index) / 1000)
                        .toArray())[0];
        return Unit.PERCENT.fromEngine(1 - (1 - assumed.radial()) * (1 + growth));
    }

    public Report report() {
        List<Report.Block> blocks = new ArrayList<>();
        warnings.forEach(warning -> blocks.add(new Report.Warning(warning)));
        if (change.highestUm() > NOTABLE_UM) {
            blocks.add(new Report.Warning("the cavity needs up to " + Decimals.fixed(change.highestUm(), 1)
                    + " µm more steel, which reworking it cannot give"));
        }
        double largest = Topography.maxUm(List.of(part.easeOff(), change));
        blocks.add(new Report.Paragraph(
                "The moulded gear deviates by " + DeviationBlocks.rmsAndMax(List.of(part.easeOff()))
                        + ". Its profile slope suits a radial shrinkage of " + Decimals.fixed(shrinkagePercent, 3)
                        + " %. The table is the change to the cavity: positive adds steel."));
        blocks.add(new Report.Figures(List.of(
                TopographyChart.draw("Moulded gear, as measured", part.easeOff(), largest),
                TopographyChart.draw("Change to the cavity's steel", change, largest))));
        blocks.add(DeviationBlocks.table(change));
        return new Report("Mould correction", blocks);
    }
}
