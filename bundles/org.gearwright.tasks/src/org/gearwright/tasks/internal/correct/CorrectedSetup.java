package org.gearwright.tasks.internal.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.correction.Correction;
import org.gearwright.metrology.internal.correction.CorrectionMethod;
import org.gearwright.metrology.internal.correction.Corrector;
import org.gearwright.metrology.internal.correction.FreeSetting;
import org.gearwright.report.internal.chart.TopographyChart;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.measure.DeviationBlocks;

/**
 * The correction of one set-up.
 *
 * @param formError what the best fit leaves with the usual and the chosen settings all free and unbounded; empty if
 *     that fit does not converge
 */
public record CorrectedSetup(Setup setup, Correction correction, Optional<List<Topography>> formError) {
    private static final double NOTABLE_DEPTH_CHANGE_MM = 0.2;
    private static final double NOTABLE_LINEAR_ERROR_UM = 1;

    static CorrectedSetup solve(Setup setup, CorrectionMethod method, OptionalDouble noiseMm, Progress progress) {
        progress.step("Correcting the " + setup.title());
        Correction correction = new Corrector(setup.onModel(), setup.free(), progress).correct(method, noiseMm);
        List<FreeSetting> widest = setup.settings().stream()
                .filter(setting -> setting.usual()
                        || setup.free().stream().anyMatch(free -> free.name().equals(setting.name())))
                .map(Adjustable::unbounded)
                .toList();
        try {
            return new CorrectedSetup(
                    setup, correction, Optional.of(new Corrector(setup.onModel(), widest, progress).remainder()));
        } catch (InputException unknown) {
            return new CorrectedSetup(setup, correction, Optional.empty());
        }
    }

    public List<Change> changes() {
        return setup.inUsersUnits(correction.changes());
    }

    /** How much deeper the tool will cut at mid-face, for one of the set-up's flanks. */
    public OptionalDouble depthChangeMm(int flankIndex) {
        return setup.flanks().get(flankIndex).onModel().depthChange(correction.changes());
    }

    /** Before and after for one of the set-up's flanks, at one scale. */
    public List<Drawing> charts(int flankIndex) {
        String flank = setup.flankNames().get(flankIndex);
        String name = flank.substring(0, 1).toUpperCase(Locale.ROOT) + flank.substring(1);
        double largest = Math.max(Topography.maxUm(correction.before()), Topography.maxUm(correction.after()));
        return List.of(
                TopographyChart.draw(
                        name + " flank, as measured", correction.before().get(flankIndex), largest),
                TopographyChart.draw(
                        name + " flank, predicted after correction",
                        correction.after().get(flankIndex),
                        largest));
    }

    /** The conditioning and the form error, in words. */
    public String assessment() {
        return formError
                        .map(error ->
                                "Form error that no setting can remove: " + DeviationBlocks.rmsAndMax(error) + ". ")
                        .orElse("The form error is unknown, as the unbounded fit finds no answer. ")
                + Setup.describe(correction.conditioning(), correction.noiseUm());
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(setup.warnings(correction.conditioning()));
        if (!setup.unmeasured().isEmpty()) {
            warnings.add("these settings also cut the " + Texts.listed(setup.unmeasured())
                    + " flank, which was not measured and may get worse");
        }
        double after = Topography.rmsUm(correction.after());
        double predicted = Topography.rmsUm(correction.linearPrediction());
        if (after > predicted + NOTABLE_LINEAR_ERROR_UM) {
            warnings.add(setup.title() + ": the linear model promises RMS " + Decimals.fixed(predicted, 2)
                    + " µm, but the re-generated surface has " + Decimals.fixed(after, 2) + " µm");
        }
        for (int i = 0; i < setup.flanks().size(); i++) {
            double depth = depthChangeMm(i).orElse(0);
            if (Math.abs(depth) > NOTABLE_DEPTH_CHANGE_MM) {
                warnings.add(setup.flankNames().get(i) + " flank: the tool will cut "
                        + Decimals.fixed(Math.abs(depth), 2) + " mm " + (depth > 0 ? "deeper" : "shallower")
                        + " at mid-face; check the root depth");
            }
        }
        return warnings;
    }
}
