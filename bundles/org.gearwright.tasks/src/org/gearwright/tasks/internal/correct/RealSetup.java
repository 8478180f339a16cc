package org.gearwright.tasks.internal.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.correction.RealSettings;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.measure.DeviationBlocks;
import org.gearwright.tasks.internal.part.Part;

/** The settings that one set-up really had when it cut the measured part. */
public record RealSetup(Setup setup, RealSettings found) {
    private static final double POORLY_KNOWN_MM = 0.05;
    private static final double ALIGNED_MM = 0.002;

    public static List<RealSetup> find(SettingsJob job, Progress progress) {
        return job.setups(true).stream()
                .map(setup ->
                        new RealSetup(setup, RealSettings.find(setup.onModel(), setup.free(), job.noiseMm(), progress)))
                .toList();
    }

    /** Real minus set, for the settings that the data separate. The others have no value of their own. */
    public List<Change> errors() {
        return setup.inUsersUnits(found.errors().stream()
                .filter(error -> found.conditioning().separates(error.name()))
                .toList());
    }

    /** Settings whose uncertainty is over 0.05 mm or 0.5 mrad. */
    public List<String> poorlyKnown() {
        return IntStream.range(0, setup.free().size())
                .filter(k -> found.errors().get(k).uncertainty().orElse(0)
                        > POORLY_KNOWN_MM * setup.free().get(k).scale())
                .mapToObj(k -> setup.free().get(k).name())
                .toList();
    }

    /** Flanks share one turn here, so zeroing each by itself looks like a tooth of the right thickness. */
    private boolean looksAlignedOnEachFlank() {
        return setup.flanks().size() > 1
                && setup.onModel().stream()
                        .allMatch(flank -> !flank.inOneFrame()
                                && Math.abs(flank.deviation(flank.shape().centre())) < ALIGNED_MM);
    }

    public static Report report(Model model, List<RealSetup> setups) {
        List<Report.Block> blocks = new ArrayList<>(
                List.of(
                        new Report.Paragraph(ModelSummary.titleOf(model)),
                        new Report.Paragraph(
                                "These values hold only if wrong settings are the part's one error. Heat treatment and deflection falsify them.")));
        for (RealSetup real : setups) {
            blocks.add(new Report.Heading("Real settings of the " + real.setup.title()));
            real.setup.warnings(real.found.conditioning()).forEach(warning -> blocks.add(new Report.Warning(warning)));
            if (Part.of(model).isAlignedOnEachFlank() && real.looksAlignedOnEachFlank()) {
                blocks.add(
                        new Report.Warning(
                                "both flanks read zero at their middle points; if each was aligned there by itself, as "
                                        + Choice.MEASURE.named()
                                        + " does, the tooth's thickness is lost and these values are false, so give one flank at a time"));
            }
            if (!real.poorlyKnown().isEmpty()) {
                blocks.add(new Report.Warning("the measurement fixes " + Texts.listed(real.poorlyKnown())
                        + " no better than to 0.05 mm or 0.03°; lock those you trust"));
            }
            blocks.add(new Report.Tabular(
                    List.of("Setting", "Unit", "Set", "Error", "Real", "Uncertainty"),
                    real.errors().stream().map(Change::row).toList()));
            real.found
                    .conditioning()
                    .inseparable()
                    .forEach(set -> blocks.add(
                            new Report.Paragraph("Not separable, and so without values: " + Texts.listed(set) + ".")));
            blocks.add(new Report.Paragraph("Left unexplained: " + DeviationBlocks.rmsAndMax(real.found.remainder())
                    + ". " + Setup.describe(real.found.conditioning(), real.found.noiseUm())));
            double largest = Topography.maxUm(real.found.remainder());
            blocks.add(new Report.Figures(IntStream.range(0, real.setup.flanks().size())
                    .mapToObj(i -> TopographyChart.draw(
                            "Unexplained on the " + real.setup.flankNames().get(i) + " flank",
                            real.found.remainder().get(i),
                            largest))
                    .toList()));
        }
        return new Report("Real machine settings", blocks);
    }
}
