package org.gearwright.tasks.centre.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.measuring.internal.result.FlankMap;
import org.gearwright.measuring.internal.result.Thickness;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.tasks.internal.inspect.InspectionReport;
import org.gearwright.tasks.internal.measure.DeviationBlocks;

/** The sheet of a toothed part's measurement. */
public final class MeasureReport {

    private MeasureReport() {}

    public static Report of(MeasureResult result) {

        List<Report.Block> blocks = new ArrayList<>();
        result.inspection()
                .ifPresent(sheet -> blocks.addAll(InspectionReport.of(sheet).blocks()));
        if (result.inspection().isEmpty() && !result.worstUm().isEmpty()) {
            blocks.add(new Report.Tabular(
                    List.of("Worst values", "µm"),
                    result.worstUm().entrySet().stream()
                            .map(entry -> List.of(
                                    entry.getKey().symbol() + " "
                                            + entry.getKey().label(),
                                    Decimals.fixed(entry.getValue(), 1)))
                            .toList()));
            pitchChart(result).ifPresent(blocks::add);
        }
        result.thickness().ifPresent(thickness -> blocks.add(new Report.Paragraph(describe(thickness))));
        blocks.add(new Report.Paragraph(SheetFrame.seat(result.evaluation())));
        double largest = result.topographies().stream()
                .mapToDouble(map -> map.topography().maxUm())
                .max()
                .orElse(0);
        for (FlankMap map : result.topographies()) {
            String title = "Tooth " + map.tooth() + ", " + map.flank() + " flank";
            blocks.add(new Report.Heading(title + ": " + DeviationBlocks.rmsAndMax(List.of(map.topography()))));
            blocks.add(new Report.Figures(List.of(TopographyChart.draw(title, map.topography(), largest))));
            blocks.add(DeviationBlocks.table(map.topography()));
        }
        return SheetFrame.around(result, blocks);
    }

    private static String describe(Thickness thickness) {
        DoubleSummaryStatistics um = thickness.um();
        return "Transverse tooth thickness at " + thickness.place() + ": " + Decimals.fixed(thickness.meanMm(), 4)
                + " mm, which is "
                + Decimals.signed(um.getAverage(), 1) + " µm from the design"
                + (um.getCount() == 1
                        ? "."
                        : " in the mean of " + um.getCount() + " teeth (" + Decimals.signed(um.getMin(), 1) + " to "
                                + Decimals.signed(um.getMax(), 1) + " µm).");
    }

    private static Optional<Report.Block> pitchChart(MeasureResult result) {
        List<Plot.Series> series = new ArrayList<>();
        result.pitch()
                .forEach((flank, round) -> series.add(Plot.Series.of(
                        flank,
                        Plot.PALETTE.get(series.size()),
                        Datasets.numbers(round.size()),
                        round.um().isubtract(round.at(0)))));
        return series.isEmpty()
                ? Optional.empty()
                : Optional.of(new Report.Figures(List.of(
                        new Plot("Cumulative pitch, µm", "tooth", series).draw(640, 220, OptionalDouble.empty()))));
    }
}
