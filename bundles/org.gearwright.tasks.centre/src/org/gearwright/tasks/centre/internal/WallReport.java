package org.gearwright.tasks.centre.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.Decimals;
import org.gearwright.measuring.internal.part.WallPiece;
import org.gearwright.measuring.internal.result.WallEvaluation;
import org.gearwright.measuring.internal.result.WallTrace;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Plot;

/** The sheet of a measurement of closed walls. */
final class WallReport {
    private static final String ANGLE = "Angle, °";

    private WallReport() {}

    static Report of(WallResult result) {
        List<Report.Block> blocks = new ArrayList<>();
        blocks.add(new Report.Paragraph(SheetFrame.seat(result.evaluation())));
        if (result.walls().isEmpty()) {
            return SheetFrame.around(result, blocks);
        }
        boolean swings = result.job().part().design().swings();
        String lift = "Lift error, " + (swings ? "deg" : "µm");
        List<List<String>> rows = new ArrayList<>();
        List<Plot.Series> lifts = new ArrayList<>();
        for (WallResult.Wall wall : result.walls()) {
            String of = result.walls().size() > 1 ? ", " + wall.trace().wall() + " wall" : "";
            rows.add(extremes(
                    "Deviation" + of + ", µm",
                    wall.trace().degrees(),
                    wall.trace().deviationsUm(),
                    2));
            rows.add(extremes(lift.replace(",", of + ","), wall.trace().degrees(), wall.liftErrors(), swings ? 5 : 2));
            lifts.add(Plot.Series.of(
                    wall.trace().wall(),
                    Plot.PALETTE.get(lifts.size()),
                    wall.trace().degrees(),
                    wall.liftErrors()));
        }
        blocks.add(new Report.Paragraph(signs(result.job().mounted().part())));
        blocks.add(new Report.Tabular(List.of("", "Least", "at °", "Most", "at °"), rows));
        blocks.add(datums(result));
        Stream.of(
                        deviations(result.walls().stream()
                                .map(WallResult.Wall::trace)
                                .toList()),
                        new Plot(lift, ANGLE, lifts))
                .forEach(plot -> blocks.add(new Report.Figures(List.of(plot.draw(640, 220, OptionalDouble.empty())))));
        return SheetFrame.around(result, blocks);
    }

    static Plot deviations(List<WallTrace> traces) {
        List<Plot.Series> series = new ArrayList<>();
        traces.forEach(trace -> series.add(
                Plot.Series.of(trace.wall(), Plot.PALETTE.get(series.size()), trace.degrees(), trace.deviationsUm())));
        return new Plot("Extra metal along the normal, µm", ANGLE, series);
    }

    private static Report.Block datums(WallResult result) {
        WallPiece part = result.job().mounted().part();
        WallEvaluation found = result.evaluation();
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Axis", found.eccentricityUm().isPresent() ? "the arbor's" : "the table's"),
                List.of(
                        "Angle 0",
                        part.isRound() ? "the table's" : "fitted, " + Decimals.fixed(found.turnDegrees(), 4) + "°")));
        if (part.shape().isGroove()) {
            rows.add(List.of("Groove's height", "fitted, " + Decimals.signed(found.riseUm(), 1) + " µm"));
        }
        return new Report.Tabular(List.of("Datum", "Is"), rows);
    }

    private static String signs(WallPiece part) {
        return (part.isRound()
                        ? "The wall is round, so its angles count from the table's zero."
                        : "Angles count from the turn at which the model fits best, and not from a keyway, so the share of an error that looks like a turn is taken for one.")
                + " Size and centring are not fitted. A positive deviation is extra metal, and a positive lift error is more lift.";
    }

    private static List<String> extremes(String what, DoubleDataset degrees, DoubleDataset values, int decimals) {
        return Stream.concat(
                        Stream.of(what),
                        Stream.of(values.argMin(), values.argMax())
                                .flatMap(i -> Stream.of(
                                        Decimals.signed(values.get(i), decimals), Decimals.fixed(degrees.get(i), 1))))
                .toList();
    }
}
