package org.gearwright.tasks.internal.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.io.internal.GridFile;
import org.gearwright.metrology.internal.RotationMatch;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.report.internal.drawing.Drawing;

/** The deviations of a measured grid from its nominal, without a model. */
public record Inspection(Measurement measurement, Topography unmatched, Optional<RotationMatch> match) {
    private static final double TINY_RADIUS_MM = 12;
    private static final double TINY_DIAGONAL_MM = 4;
    private static final double HUGE_RADIUS_MM = 800;

    /** What is taken out before the deviations are stated. */
    public enum Match {
        NONE,
        ROTATION
    }

    public static Inspection of(Path nominalFile, Path measuredFile, PointOptions options, Match match) {
        GridFile<SurfacePoint> nominal = options.reader().readNominal(nominalFile);
        requirePlausibleSize(nominal, options);
        Measurement measurement = Measurement.read(nominal, measuredFile, options);
        return new Inspection(
                measurement,
                Topography.between(nominal.grid(), measurement.points(), measurement.probeRadius()),
                match == Match.NONE
                        ? Optional.empty()
                        : Optional.of(
                                RotationMatch.of(nominal.grid(), measurement.points(), measurement.probeRadius())));
    }

    /** After the match, if there is one. */
    public Topography deviations() {
        return match.map(RotationMatch::deviations).orElse(unmatched);
    }

    public Report report() {
        List<Report.Block> blocks = new ArrayList<>();
        measurement.warnings().forEach(warning -> blocks.add(new Report.Warning(warning)));
        blocks.add(
                new Report.Paragraph(DeviationBlocks.rmsAndMax(List.of(deviations())) + ". Positive is extra metal."));
        double largest = Topography.maxUm(List.of(unmatched, deviations()));
        List<Drawing> charts = new ArrayList<>(List.of(TopographyChart.draw("As measured", unmatched, largest)));
        match.ifPresent(turned -> {
            blocks.add(new Report.Paragraph(
                    "The measured points were turned by " + Decimals.signed(Math.toDegrees(turned.turn()), 5)
                            + "° about z. As measured: " + DeviationBlocks.rmsAndMax(List.of(unmatched)) + "."));
            charts.add(TopographyChart.draw("After the best turn", turned.deviations(), largest));
        });
        blocks.add(new Report.Figures(charts));
        blocks.add(DeviationBlocks.table(deviations()));
        return new Report("Flank deviations", blocks);
    }

    /** With no model to compare, only the part's size can show that both files are read in the wrong unit. */
    private static void requirePlausibleSize(GridFile<SurfacePoint> nominal, PointOptions options) {
        double radius = nominal.grid().centre().position().radius();
        String size = nominal.file().path() + ": read in " + nominal.unit().plural() + ", the flank is "
                + Decimals.fixed(MeasuredCheck.diagonal(nominal.grid()), 1) + " mm long at a radius of "
                + Decimals.fixed(radius, 1) + " mm, so the unit looks wrong; ";
        if (nominal.statesUnit()) {
            return;
        }
        if (options.unit().isEmpty()
                && radius < TINY_RADIUS_MM
                && MeasuredCheck.diagonal(nominal.grid()) < TINY_DIAGONAL_MM) {
            throw new InputException(size + "give --units in for inches, or --units mm if the part is that small");
        }
        if (nominal.unit() == LengthUnit.INCH && radius > HUGE_RADIUS_MM) {
            throw new InputException(size + "give --units mm, or head the column 'x [in]' if the part is that large");
        }
    }
}
