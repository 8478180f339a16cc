package org.gearwright.kind.cam.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.LiftError;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.PointCloud;
import org.gearwright.kind.cam.internal.model.Follower;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.report.internal.Judgement;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.report.internal.TitleBlock;
import org.gearwright.report.internal.chart.ToleranceChart;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.measure.PointLimits;
import org.gearwright.tasks.internal.measure.PointOptions;

/** The lift error of a made cam, from points measured on it. */
public record CamInspection(CamDesign design, InputFile file, LiftError error) {
    private static final String TITLE = "Lift error";
    private static final int MOST_POINTS = 100_000;

    /** A disc's points need no z. */
    public static CamInspection of(CamDesign design, Path points, PointOptions options) {
        CamProfile profile = design.soundProfile();
        PointCloud cloud = profile.mechanism().isBarrel()
                ? options.reader().readCloud(points)
                : options.reader().readPlaneCloud(points);
        try {
            if (cloud.points().size() > MOST_POINTS) {
                throw new InputException("there are more points than the limit of " + MOST_POINTS);
            }
            return new CamInspection(
                    design,
                    cloud.file(),
                    LiftError.of(profile, cloud.points().minus(options.origin()), options.probeRadiusMm()));
        } catch (InputException fault) {
            throw fault.at(points.toString());
        }
    }

    /** Micrometres for a sliding follower, and degrees for a swinging one. */
    public String unit() {
        return design.swings() ? "deg" : "µm";
    }

    public DoubleDataset errors(LiftError.Curve curve) {
        return curve.errors().imultiply(design.swings() ? 1 : 1000);
    }

    public DoubleDataset degrees(LiftError.Curve curve) {
        return curve.angles().imultiply(Math.toDegrees(1));
    }

    public DoubleSummaryStatistics range() {
        return error.curves().stream()
                .flatMapToDouble(curve -> Datasets.stream(errors(curve)))
                .summaryStatistics();
    }

    public double largestDeviationUm() {
        return 1000
                * error.points().stream()
                        .mapToDouble(point -> Math.abs(point.deviationMm()))
                        .max()
                        .orElseThrow();
    }

    public String overview() {
        int decimals = decimals();
        return "The follower's lift errs from " + Decimals.signed(range().getMin(), decimals) + " to "
                + Decimals.signed(range().getMax(), decimals) + " " + unit() + ". The "
                + error.points().size() + " points lie up to " + Decimals.fixed(largestDeviationUm(), 2)
                + " µm off the profile. "
                + (isBarrel()
                        ? "Positive is more lift: extra metal on the lifting wall, or missing metal on the returning wall."
                        : "Positive is more lift, and extra metal.");
    }

    private List<Drawing> charts(Optional<Allowed> allowed) {
        List<ToleranceChart.Values> lifts = error.curves().stream()
                .map(curve -> new ToleranceChart.Values(wallOf(curve), degrees(curve), errors(curve)))
                .toList();
        List<ToleranceChart.Values> deviations = error.curves().stream()
                .map(curve -> {
                    List<LiftError.Point> points = error.points().stream()
                            .filter(point -> point.track().side() == curve.side())
                            .sorted(Comparator.comparingDouble(LiftError.Point::angle))
                            .toList();
                    return new ToleranceChart.Values(
                            wallOf(curve),
                            Datasets.of(
                                    points.size(),
                                    i -> Math.toDegrees(points.get(i).angle())),
                            Datasets.of(points.size(), i -> 1000 * points.get(i).deviationMm()));
                })
                .toList();
        return List.of(
                ToleranceChart.draw("Lift error, " + unit(), "Cam, °", lifts, allowed, decimals()),
                ToleranceChart.draw("Deviation along the normal, µm", "Cam, °", deviations, Optional.empty(), 2));
    }

    /** The tolerance is of the lift error, in its {@link #unit}. */
    public Report report(SheetFields fields) {
        Map<String, DoubleDataset> sets = new LinkedHashMap<>();
        error.curves().forEach(curve -> sets.put(TITLE + (isBarrel() ? ", " + wallOf(curve) : ""), errors(curve)));
        PointLimits limits = new PointLimits(sets, unit(), decimals(), fields.tolerance());
        Judgement verdict = limits.judgement("the lift");
        List<Report.Block> blocks = new ArrayList<>(List.of(verdict.paragraph(), new Report.Paragraph(overview())));
        charts(fields.tolerance()).stream().map(Report.Figures::of).forEach(blocks::add);
        blocks.add(limits.table());
        List<TitleBlock.Fact> facts = new ArrayList<>(design.facts());
        facts.addAll(List.of(new TitleBlock.Fact("Points", "" + error.points().size()), limits.tolerance()));
        blocks.add(TitleBlock.ofSheet(
                "Cam inspection",
                SheetFields.NONE.withFound(
                        SheetFields.Field.PART, design.model().getName()),
                facts,
                verdict,
                file.isSimulated()));
        String name = design.model().getName();
        return new Report(TITLE + (name.isBlank() ? "" : ": " + name), blocks).withFields(fields);
    }

    private int decimals() {
        return design.swings() ? 5 : 2;
    }

    private String wallOf(LiftError.Curve curve) {
        return !isBarrel() ? "" : curve.side() > 0 ? "lifting wall" : "returning wall";
    }

    private boolean isBarrel() {
        return design.model().getFollower() == Follower.BARREL;
    }
}
