package org.gearwright.kind.cam.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.LiftError;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.PointCloud;
import org.gearwright.kind.cam.internal.model.Follower;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.measure.PointOptions;

/** The lift error of a made cam, from points measured on it. */
public record CamInspection(CamDesign design, InputFile file, LiftError error) {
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
        int decimals = design.swings() ? 5 : 2;
        return "The follower's lift errs from " + Decimals.signed(range().getMin(), decimals) + " to "
                + Decimals.signed(range().getMax(), decimals) + " " + unit() + ". The "
                + error.points().size() + " points lie up to " + Decimals.fixed(largestDeviationUm(), 2)
                + " µm off the profile. "
                + (isBarrel()
                        ? "Positive is more lift: extra metal on the lifting wall, or missing metal on the returning wall."
                        : "Positive is more lift, and extra metal.");
    }

    public List<Drawing> charts() {
        IntFunction<String> wall = side -> !isBarrel() ? "" : side > 0 ? "lifting wall" : "returning wall";
        IntFunction<Colour> colour = side -> side > 0 ? Colour.ACCENT : Colour.EXTRA_METAL;
        List<Plot.Series> lifts = error.curves().stream()
                .map(curve -> Plot.Series.of(
                        wall.apply(curve.side()), colour.apply(curve.side()), degrees(curve), errors(curve)))
                .toList();
        List<Plot.Series> deviations = error.curves().stream()
                .map(curve -> {
                    List<LiftError.Point> points = error.points().stream()
                            .filter(point -> point.track().side() == curve.side())
                            .sorted(Comparator.comparingDouble(LiftError.Point::angle))
                            .toList();
                    return Plot.Series.of(
                            wall.apply(curve.side()),
                            colour.apply(curve.side()),
                            Datasets.of(
                                    points.size(),
                                    i -> Math.toDegrees(points.get(i).angle())),
                            Datasets.of(points.size(), i -> 1000 * points.get(i).deviationMm()));
                })
                .toList();
        return Stream.of(
                        new Plot("Lift error, " + unit(), "Cam, °", lifts),
                        new Plot("Deviation along the normal, µm", "Cam, °", deviations))
                .map(plot -> plot.draw(760, 230, OptionalDouble.empty()))
                .toList();
    }

    public Report report() {
        return new Report(
                        "Lift error",
                        List.of(
                                new Report.Paragraph(ModelSummary.titleOf(design.model())),
                                new Report.Paragraph(overview())))
                .followedBy(charts().stream()
                        .map(chart -> new Report.Figures(List.of(chart)))
                        .toList());
    }

    private boolean isBarrel() {
        return design.model().getFollower() == Follower.BARREL;
    }
}
