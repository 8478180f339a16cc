package org.gearwright.tasks.internal.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.io.internal.GridFile;
import org.gearwright.metrology.internal.Correspondence;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.report.internal.Judgement;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.report.internal.TitleBlock;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.report.internal.drawing.Drawing;

/** The deviations of a measured grid from its nominal, without a model. */
public record Inspection(Measurement measurement, Topography unmatched, Optional<RigidMatch> match) {
    private static final String TITLE = "Flank deviations";
    private static final double TINY_RADIUS_MM = 12;
    private static final double TINY_DIAGONAL_MM = 4;
    private static final double HUGE_RADIUS_MM = 800;

    /** What a comparison through a fitted surface takes out before it states deviations. */
    public enum Match {
        NONE,
        ROTATION
    }

    public static Inspection of(
            Path nominalFile, Path measuredFile, PointOptions options, RigidMatch.Freedom match, double limitMm) {
        GridFile<SurfacePoint> nominal = options.reader().readNominal(nominalFile);
        requirePlausibleSize(nominal, options);
        Measurement measurement = Measurement.read(nominal, measuredFile, options);
        return new Inspection(
                measurement,
                Topography.between(nominal.grid(), measurement.points(), measurement.probeRadius()),
                match == RigidMatch.Freedom.NONE
                        ? Optional.empty()
                        : Optional.of(RigidMatch.of(List.of(patch(measurement)), match, limitMm)));
    }

    /** After the match, if there is one. */
    public Topography deviations() {
        return match.map(found -> found.deviations().get(0)).orElse(unmatched);
    }

    /** The matched points' true distances, through a spline. They differ where the match slides the points far. */
    public Optional<Topography> throughSpline() {
        RigidMatch.Patch patch = patch(measurement);
        GridShape shape = unmatched.shape();
        try {
            return match.filter(found -> found.freedom() != RigidMatch.Freedom.ROTATION
                            && Math.min(shape.sections(), shape.points()) > 2)
                    .map(found -> Correspondence.alongNormals(
                            patch.nominal(), patch.measured().map(found.motion()::point)));
        } catch (ConvergenceException slidOff) {
            return Optional.empty();
        }
    }

    /** Ball centres are matched to the surface that they should lie on. */
    private static RigidMatch.Patch patch(Measurement measurement) {
        return new RigidMatch.Patch(
                measurement.nominal().grid().map(point -> point.offset(measurement.probeRadius())),
                measurement.points());
    }

    /** The tolerance holds after the match, if there is one. */
    public Report report(SheetFields fields) {
        Optional<Allowed> allowed = fields.tolerance();
        PointLimits limits = PointLimits.ofGrids(Map.of("Flank", deviations()), allowed);
        Judgement verdict = limits.judgement("the grid");
        List<Report.Block> blocks = new ArrayList<>();
        measurement.warnings().forEach(warning -> blocks.add(new Report.Warning(warning)));
        blocks.add(verdict.paragraph());
        blocks.add(
                new Report.Paragraph(DeviationBlocks.rmsAndMax(List.of(deviations())) + ". Positive is extra metal."));
        double largest = TopographyChart.reach(List.of(unmatched, deviations()), allowed);
        List<Drawing> charts = new ArrayList<>(List.of(
                TopographyChart.draw("As measured", unmatched, largest, allowed.filter(band -> match.isEmpty()))));
        match.ifPresent(found -> {
            boolean turned = found.freedom() == RigidMatch.Freedom.ROTATION;
            found.warnings().forEach(warning -> blocks.add(0, new Report.Warning(warning)));
            blocks.add(new Report.Paragraph("The measured points were "
                    + (turned
                            ? "turned by "
                                    + Decimals.signed(
                                            Math.toDegrees(found.angles().z()), 5) + "° about z"
                            : "moved as below")
                    + ". As measured: " + DeviationBlocks.rmsAndMax(List.of(unmatched)) + "."
                    + throughSpline()
                            .map(exact -> " Through a spline, where the nominal normals pierce it: "
                                    + DeviationBlocks.rmsAndMax(List.of(exact)) + ".")
                            .orElse("")));
            if (!turned) {
                blocks.add(DeviationBlocks.motion("Motion", found));
            }
            charts.add(TopographyChart.draw(
                    turned ? "After the best turn" : "After the match", deviations(), largest, allowed));
        });
        blocks.add(new Report.Figures(charts));
        blocks.add(DeviationBlocks.table(deviations(), allowed));
        blocks.add(limits.table());
        List<TitleBlock.Fact> facts = new ArrayList<>(DeviationBlocks.facts(List.of(deviations())));
        facts.addAll(List.of(
                new TitleBlock.Fact(
                        "Mean radius",
                        Decimals.fixed(
                                        measurement
                                                .nominal()
                                                .grid()
                                                .centre()
                                                .position()
                                                .radius(),
                                        3) + " mm"),
                new TitleBlock.Fact("Probe radius", Decimals.upTo(measurement.probeRadius(), 4) + " mm"),
                new TitleBlock.Fact(
                        "Match", match.map(found -> found.freedom().label()).orElse("none")),
                limits.tolerance()));
        blocks.add(TitleBlock.ofSheet(
                TITLE,
                SheetFields.NONE,
                facts,
                verdict,
                measurement.measured().file().isSimulated()));
        return new Report(TITLE, blocks).withFields(fields);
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
            throw new InputException(size + Choice.POINT_UNIT.asked("in") + " for inches, or "
                    + Choice.POINT_UNIT.named("mm") + " if the part is that small");
        }
        if (nominal.unit() == LengthUnit.INCH && radius > HUGE_RADIUS_MM) {
            throw new InputException(
                    size + Choice.POINT_UNIT.asked("mm") + ", or head the column 'x [in]' if the part is that large");
        }
    }
}
