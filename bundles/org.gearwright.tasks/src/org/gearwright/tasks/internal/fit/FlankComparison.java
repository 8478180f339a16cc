package org.gearwright.tasks.internal.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.io.internal.GridFile;
import org.gearwright.metrology.internal.EaseOff;
import org.gearwright.metrology.internal.RotationMatch;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.tasks.internal.measure.DeviationBlocks;
import org.gearwright.tasks.internal.measure.DeviationCheck;
import org.gearwright.tasks.internal.measure.Inspection;
import org.gearwright.tasks.internal.measure.PointOptions;

/**
 * The ease-off of a fitted flank against reference points. The two grids need not have the same size or places.
 *
 * @param turn given to the fitted flank about z before the comparison, in radians
 */
public record FlankComparison(FitSurface surface, Topography easeOff, double turn, List<String> warnings) {
    private static final double FAR_SHARE = 0.04;
    private static final double LARGEST_NORMAL_ANGLE = Math.toRadians(12);
    private static final int MATCH_ROUNDS = 3;

    /** The points' normals say on which side the flank's air is. */
    public static FlankComparison of(
            Grid<SurfacePoint> reference,
            Path file,
            PointOptions points,
            SplineOptions options,
            Inspection.Match match) {
        GridFile<Vec3> grid = points.reader().readMeasured(file);
        Vec3 middle = grid.grid().centre().minus(points.origin());
        SurfacePoint centre = reference.centre();
        FitSurface surface = FitSurface.of(
                grid,
                points,
                options,
                centre.normal()
                        .turnedAboutZ(middle.azimuth() - centre.position().azimuth()));
        double turn = 0;
        Topography easeOff;
        try {
            if (match != Inspection.Match.NONE) {
                turn = centre.position().azimuth()
                        - surface.flank()
                                .locate(AxialPoint.of(centre.position()))
                                .position()
                                .azimuth();
                for (int round = 0; round < MATCH_ROUNDS; round++) {
                    Grid<SurfacePoint> turned = turnedBack(reference, turn);
                    turn += RotationMatch.of(
                                    turned,
                                    EaseOff.feet(turned, surface.flank()).map(FlankPoint::position),
                                    0)
                            .turn();
                }
            }
            Grid<SurfacePoint> turned = turnedBack(reference, turn);
            Grid<FlankPoint> feet = EaseOff.feet(turned, surface.flank());
            easeOff = EaseOff.between(turned, feet);
            if (easeOff.maxUm() / 1000
                            > FAR_SHARE
                                    * reference
                                            .get(0)
                                            .position()
                                            .distanceTo(reference
                                                    .get(reference.shape().size() - 1)
                                                    .position())
                    || feet.centre().normal().angleTo(turned.centre().normal()) > LARGEST_NORMAL_ANGLE) {
                throw new InputException("the surface lies up to " + Decimals.fixed(easeOff.maxUm() / 1000, 3)
                        + " mm from the reference, or across it");
            }
        } catch (InputException fault) {
            throw new InputException(
                    file + ": " + fault.getMessage() + "; check the flank, the frame, the unit and the probe radius",
                    fault);
        }
        return new FlankComparison(surface, easeOff, turn, doubts(file, easeOff, points));
    }

    private static List<String> doubts(Path file, Topography easeOff, PointOptions points) {
        double[] millimetres = easeOff.shape().indices().stream()
                .mapToDouble(index -> easeOff.um(index) / 1000)
                .toArray();
        try {
            return new DeviationCheck(easeOff.shape(), millimetres, points.probeRadius())
                    .warnings().stream().map(warning -> file + ": " + warning).toList();
        } catch (InputException fault) {
            throw fault.at(file.toString());
        }
    }

    public Report report() {
        List<Report.Block> blocks = new ArrayList<>();
        warnings.forEach(warning -> blocks.add(new Report.Warning(warning)));
        blocks.addAll(List.of(
                new Report.Paragraph(DeviationBlocks.rmsAndMax(List.of(easeOff))
                        + ". Positive is more metal than the reference has."
                        + (turn == 0
                                ? ""
                                : " The flank was turned by " + Decimals.signed(Math.toDegrees(turn), 5)
                                        + "° about z.")),
                new Report.Figures(List.of(TopographyChart.draw("Ease-off", easeOff, easeOff.maxUm()))),
                DeviationBlocks.table(easeOff)));
        return new Report("Ease-off", blocks);
    }

    private static Grid<SurfacePoint> turnedBack(Grid<SurfacePoint> grid, double turn) {
        return grid.map(point -> new SurfacePoint(
                point.position().turnedAboutZ(-turn), point.normal().turnedAboutZ(-turn)));
    }
}
