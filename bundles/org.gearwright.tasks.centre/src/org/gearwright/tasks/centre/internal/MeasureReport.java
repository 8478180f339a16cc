package org.gearwright.tasks.centre.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.measuring.internal.result.Evaluation;
import org.gearwright.measuring.internal.result.FlankMap;
import org.gearwright.measuring.internal.result.Thickness;
import org.gearwright.metrology.internal.Datasets;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.tasks.internal.inspect.InspectionReport;
import org.gearwright.tasks.internal.measure.DeviationBlocks;

/** The sheet of a measurement. */
public final class MeasureReport {
    private static final double STEADY_KELVIN = 1;

    private MeasureReport() {}

    public static Report of(MeasureResult result) {
        Evaluation evaluation = result.evaluation();
        List<Report.Block> blocks = new ArrayList<>();
        result.job().part().warnings().forEach(warning -> blocks.add(new Report.Warning(warning)));
        if (!evaluation.climate().containsKey(Gauge.PART)) {
            blocks.add(new Report.Warning("there was no thermometer, so the results are not referred to 20 °C"));
        }
        evaluation.climate().forEach((gauge, range) -> {
            if (gauge != Gauge.AIR && range.getMax() - range.getMin() > STEADY_KELVIN) {
                blocks.add(new Report.Warning("the " + gauge.label() + " temperature changed by "
                        + Decimals.fixed(range.getMax() - range.getMin(), 1)
                        + " K during the run, so drift or a faulty sensor may be in the results"));
            }
        });
        blocks.add(new Report.Paragraph(result.source() + " " + result.job().summary()));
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
        blocks.add(new Report.Paragraph(seat(evaluation)));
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
        if (!evaluation.loosePoints().isEmpty()) {
            blocks.add(new Report.Tabular(
                    List.of("Ball centre on the part: x, mm", "y, mm", "z, mm"),
                    evaluation.loosePoints().stream()
                            .map(point -> IntStream.range(0, 3)
                                    .mapToObj(axis -> Decimals.fixed(point.component(axis), 4))
                                    .toList())
                            .toList()));
        }
        if (!evaluation.climate().isEmpty()) {
            blocks.add(new Report.Tabular(
                    List.of("During the run", "Least", "Most"),
                    evaluation.climate().entrySet().stream()
                            .map(entry -> List.of(
                                    entry.getKey().label() + (entry.getKey() == Gauge.AIR ? ", bar" : ", °C"),
                                    Decimals.fixed(entry.getValue().getMin(), 2),
                                    Decimals.fixed(entry.getValue().getMax(), 2)))
                            .toList()));
        }
        String name = result.job().part().name();
        return new Report(
                (result.simulated() ? "Simulated measurement" : "Measurement") + (name.isBlank() ? "" : ": " + name),
                blocks);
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

    private static String seat(Evaluation evaluation) {
        return evaluation
                .eccentricityUm()
                .map(shift -> "The part sat " + Decimals.fixed(shift.length(), 1)
                        + " µm off the table's axis and wobbled by "
                        + Decimals.fixed(evaluation.wobbleUm().orElseThrow().length(), 1)
                        + " µm in 100 mm. The values are about its own axis.")
                .orElse("The part's axis was not measured. The values are about the table's axis.");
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
