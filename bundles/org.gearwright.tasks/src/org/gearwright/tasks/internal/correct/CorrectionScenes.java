package org.gearwright.tasks.internal.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.tasks.internal.measure.FlankMeasurement;
import org.gearwright.tasks.internal.measure.PaintedTooth;
import org.gearwright.tasks.internal.part.Part;

/** A correction's deviations, painted on the part. */
public final class CorrectionScenes {
    private CorrectionScenes() {}

    /**
     * For each flank, as measured and then as predicted, all on one scale. It makes the part's solid, so it takes a moment.
     *
     * @throws InputException if the model has no solid, as when its number of teeth is not known
     */
    public static List<Scene> of(SettingCorrection correction) {
        List<FlankMeasurement> flanks = correction.setups().stream()
                .flatMap(setup -> setup.setup().flanks().stream())
                .toList();
        List<List<Scene>> states = new PaintedTooth(
                        Part.of(correction.model()).asDesigned().toothed())
                .compared(List.of(
                        patches(flanks, correction.before(), "as measured"),
                        patches(flanks, correction.after(), "as predicted")));
        List<Scene> scenes = new ArrayList<>();
        IntStream.range(0, flanks.size()).forEach(i -> states.forEach(state -> scenes.add(state.get(i))));
        return scenes;
    }

    private static List<PaintedTooth.Patch> patches(
            List<FlankMeasurement> flanks, List<Topography> deviations, String state) {
        return IntStream.range(0, flanks.size())
                .mapToObj(i -> new PaintedTooth.Patch(
                        "The " + flanks.get(i).flank() + " flank " + state,
                        flanks.get(i).flank(),
                        flanks.get(i).measurement().nominal().grid().map(point -> AxialPoint.of(point.position())),
                        deviations.get(i)))
                .toList();
    }

    /** For a report. */
    public static List<Report.Block> figures(SettingCorrection correction) {
        List<Report.Block> blocks = new ArrayList<>(List.of(new Report.Heading("On the part")));
        try {
            List<Scene> scenes = of(correction);
            for (int i = 0; i < scenes.size(); i += 2) {
                blocks.add(PaintedTooth.figures(scenes.subList(i, i + 2)));
            }
        } catch (InputException fault) {
            blocks.add(new Report.Paragraph("There is no picture of the part: " + fault.getMessage() + "."));
        }
        return blocks;
    }
}
