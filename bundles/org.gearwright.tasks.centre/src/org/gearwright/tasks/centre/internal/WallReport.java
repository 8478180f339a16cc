package org.gearwright.tasks.centre.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.Decimals;
import org.gearwright.measuring.internal.part.WallPiece;
import org.gearwright.measuring.internal.result.WallEvaluation;
import org.gearwright.measuring.internal.result.WallTrace;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.report.internal.TitleBlock;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.chart.Reading;
import org.gearwright.report.internal.chart.ToleranceChart;
import org.gearwright.tasks.internal.measure.PointLimits;
import org.gearwright.tasks.internal.part.WalledPart;

/** The sheet of a measurement of closed walls. */
final class WallReport {
    private static final String ANGLE = "Angle, °";

    private static final String EXTRA_METAL = "Extra metal along the normal, µm";

    private WallReport() {}

    static Report of(WallResult result, SheetFields fields) {
        WalledPart design = result.job().part().design();
        String unit = design.swings() ? "deg" : "µm";
        int decimals = design.swings() ? 5 : 2;
        Map<String, DoubleDataset> sets = new LinkedHashMap<>();
        List<List<String>> rows = new ArrayList<>();
        List<ToleranceChart.Values> lifts = new ArrayList<>();
        List<ToleranceChart.Values> deviations = new ArrayList<>();
        for (WallResult.Wall wall : result.walls()) {
            WallTrace trace = wall.trace();
            String of = result.walls().size() > 1 ? ", " + trace.wall() + " wall" : "";
            sets.put("Lift error" + of, wall.liftErrors());
            rows.add(extremes("Deviation" + of + ", µm", trace.degrees(), trace.deviationsUm(), 2, Optional.empty()));
            rows.add(extremes(
                    "Lift error" + of + ", " + unit, trace.degrees(), wall.liftErrors(), decimals, fields.tolerance()));
            lifts.add(new ToleranceChart.Values(trace.wall(), trace.degrees(), wall.liftErrors()));
            deviations.add(new ToleranceChart.Values(trace.wall(), trace.degrees(), trace.deviationsUm()));
        }
        PointLimits limits = new PointLimits(sets, unit, decimals, fields.tolerance());
        List<Report.Block> blocks =
                new ArrayList<>(List.of(new Report.Paragraph(SheetFrame.seat(result.evaluation()))));
        if (!result.walls().isEmpty()) {
            blocks.addAll(List.of(
                    Report.Figures.of(
                            ToleranceChart.draw("Lift error, " + unit, ANGLE, lifts, fields.tolerance(), decimals)),
                    Report.Figures.of(ToleranceChart.draw(EXTRA_METAL, ANGLE, deviations, Optional.empty(), 2)),
                    new Report.Tabular(List.of("", "Least", "at °", "Most", "at °"), rows),
                    new Report.Paragraph(signs(result.job().mounted().part())),
                    datums(result)));
        }
        List<TitleBlock.Fact> facts = new ArrayList<>(design.facts());
        int points = sets.values().stream().mapToInt(DoubleDataset::getSize).sum();
        facts.addAll(List.of(new TitleBlock.Fact("Points", "" + points), limits.tolerance()));
        return SheetFrame.around(result, blocks, facts, limits.judgement("the lift"))
                .withFields(fields);
    }

    static Plot deviations(List<WallTrace> traces) {
        List<Plot.Series> series = new ArrayList<>();
        traces.forEach(trace -> series.add(
                Plot.Series.of(trace.wall(), Plot.PALETTE.get(series.size()), trace.degrees(), trace.deviationsUm())));
        return new Plot(EXTRA_METAL, ANGLE, series);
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

    private static List<String> extremes(
            String what, DoubleDataset degrees, DoubleDataset values, int decimals, Optional<Allowed> allowed) {
        return Stream.concat(
                        Stream.of(what),
                        Stream.of(values.argMin(), values.argMax())
                                .flatMap(i -> Stream.of(
                                        new Reading(values.get(i), decimals, true, allowed).text(),
                                        Decimals.fixed(degrees.get(i), 1))))
                .toList();
    }
}
