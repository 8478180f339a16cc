package org.gearwright.tasks.centre.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.measuring.internal.result.Readout;
import org.gearwright.report.internal.Judgement;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.report.internal.TitleBlock;

/** What the sheet of every measurement has: its warnings and source, the part's seat, loose points and the climate. */
final class SheetFrame {
    private static final double STEADY_KELVIN = 1;

    private SheetFrame() {}

    static Report around(
            CentreResult result, List<Report.Block> findings, List<TitleBlock.Fact> facts, Judgement verdict) {
        Readout evaluation = result.evaluation();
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
        blocks.add(verdict.paragraph());
        blocks.addAll(findings);
        blocks.add(new Report.Paragraph(result.source() + " " + result.job().summary()));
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
        String heading = result.simulated() ? "Simulated measurement" : "Measurement";
        SheetFields found = SheetFields.NONE
                .withFound(SheetFields.Field.PART, name)
                .withFound(SheetFields.Field.DATE, LocalDate.now().toString())
                .withFound(SheetFields.Field.MACHINE, result.machine());
        blocks.add(TitleBlock.ofSheet(heading, found, facts, verdict, result.simulated()));
        return new Report(heading + (name.isBlank() ? "" : ": " + name), blocks);
    }

    static String seat(Readout evaluation) {
        return evaluation
                .eccentricityUm()
                .map(shift -> "The part sat " + Decimals.fixed(shift.length(), 1)
                        + " µm off the table's axis and wobbled by "
                        + Decimals.fixed(evaluation.wobbleUm().orElseThrow().length(), 1)
                        + " µm in 100 mm. The values are about its own axis.")
                .orElse("The part's axis was not measured. The values are about the table's axis.");
    }
}
