package org.gearwright.tasks.internal.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.metrology.internal.correction.Correction;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.measure.DeviationBlocks;
import org.gearwright.tasks.internal.measure.FlankMeasurement;
import org.gearwright.tasks.internal.measure.Measurement;

/** The words, tables and charts of a correction. */
public final class CorrectionReport {
    private CorrectionReport() {}

    /** The result itself: short enough for a terminal. */
    public static Report summary(SettingCorrection result) {
        List<Report.Block> blocks = new ArrayList<>();
        blocks.add(new Report.Paragraph(ModelSummary.titleOf(result.model())));
        blocks.add(new Report.Paragraph(
                "Method " + result.method().label() + ": " + result.method().description() + "."));
        result.warnings().forEach(warning -> blocks.add(new Report.Warning(warning)));
        for (CorrectedSetup setup : result.setups()) {
            Correction correction = setup.correction();
            blocks.add(new Report.Heading("Correction of the " + setup.setup().title()));
            IntStream.range(0, correction.before().size())
                    .forEach(i -> blocks.add(new Report.Figures(setup.charts(i))));
            blocks.add(new Report.Paragraph("Before: " + DeviationBlocks.rmsAndMax(correction.before())
                    + ". After, re-generated: " + DeviationBlocks.rmsAndMax(correction.after()) + "."));
            blocks.add(new Report.Tabular(
                    List.of("Setting", "Unit", "Now", "Add", "New", "Uncertainty"),
                    setup.changes().stream().map(Change::row).toList()));
            blocks.add(new Report.Paragraph(setup.assessment()));
        }
        result.thickness()
                .ifPresent(thickness ->
                        blocks.add(new Report.Paragraph("Tooth thickness at the middle of the grids, from the design: "
                                + Decimals.signed(thickness.beforeUm(), 1) + " µm before, "
                                + Decimals.signed(thickness.afterUm(), 1) + " µm after.")));
        return new Report("Machine setting correction", blocks);
    }

    /** What a report file adds: every deviation, what was held, and how to read it all. */
    public static List<Report.Block> details(SettingCorrection result) {
        List<Report.Block> blocks = new ArrayList<>();
        blocks.add(new Report.Heading("How to read this"));
        blocks.add(
                new Report.Paragraph(
                        "Positive deviation is extra metal. \"After\" is a prediction: the surface is generated again with the new settings, and the measured error is assumed to repeat. "
                                + "The changes work only as a set, so make all of them or none. Their signs are those of NASA CR-4383; check them against the machine's own. "
                                + "Where each flank was aligned at its reference point, tooth thickness is not measured, and the changes hold it as it is."));
        for (CorrectedSetup setup : result.setups()) {
            for (int i = 0; i < setup.setup().flanks().size(); i++) {
                FlankMeasurement flank = setup.setup().flanks().get(i);
                Measurement measurement = flank.measurement();
                blocks.add(new Report.Heading("The " + flank.flank() + " flank as measured, and as predicted"));
                blocks.add(new Report.Paragraph("Read in "
                        + measurement.measured().unit().plural() + ", as "
                        + (measurement.probeRadius() == 0
                                ? "surface points"
                                : "centres of a ball of radius " + Decimals.upTo(measurement.probeRadius(), 5) + " mm")
                        + setup.depthChangeMm(i).stream()
                                .mapToObj(depth -> ". The depth of cut changes by " + Decimals.signed(depth, 3)
                                        + " mm at mid-face.")
                                .findAny()
                                .orElse(".")));
                blocks.add(DeviationBlocks.table(setup.correction().before().get(i)));
                blocks.add(DeviationBlocks.table(setup.correction().after().get(i)));
            }
            blocks.add(new Report.Paragraph("Held: " + held(setup.setup()) + "."));
        }
        return blocks;
    }

    private static String held(Setup setup) {
        List<String> held = setup.settings().stream()
                .filter(setting ->
                        setup.free().stream().noneMatch(free -> free.name().equals(setting.name())))
                .map(setting -> (setting.name() + " " + Decimals.upTo(setting.value(), setting.decimals()) + " "
                                + setting.unit().key())
                        .strip())
                .toList();
        return held.isEmpty() ? "nothing" : String.join(", ", held);
    }
}
