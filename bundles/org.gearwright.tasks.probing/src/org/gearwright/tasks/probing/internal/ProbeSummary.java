package org.gearwright.tasks.probing.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.probing.internal.Direction;
import org.gearwright.probing.internal.ProbeMotion;
import org.gearwright.probing.internal.pretravel.CalibratedRange;
import org.gearwright.probing.internal.pretravel.Compensation;
import org.gearwright.probing.internal.pretravel.Conditions;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.HemisphereChart;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.probing.internal.model.Probe;

/** A probe's calibration: how well each model predicts, and pictures of the chosen one. */
public final class ProbeSummary {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 290;
    /** The paper's largest error on its own probe. */
    private static final double NOTABLE_ERROR_UM = 3.9;

    private ProbeSummary() {}

    public static ModelSummary of(Probe model) {
        ProbeModel probe = new ProbeModel(model);
        if (!probe.isCalibrated()) {
            return new ModelSummary(
                    model,
                    List.of(new ModelSummary.Figure("calibration_touches", "Calibration touches", 0, 0)),
                    List.of(),
                    List.of(),
                    List.of());
        }
        try {
            Compensation chosen = probe.compensation();
            return new ModelSummary(
                    model,
                    List.of(
                            new ModelSummary.Figure(
                                    "calibration_touches",
                                    "Calibration touches",
                                    model.getCalibrations().get(0).getTouches(),
                                    0),
                            new ModelSummary.Figure(
                                    "effective_radius_mm",
                                    "Effective radius, mm",
                                    chosen.effectiveRadius(model.getSpeed(), model.getApproach()),
                                    4),
                            new ModelSummary.Figure(
                                    "held_out_mean_um",
                                    "Mean error of " + chosen.fit().method().label() + ", µm",
                                    chosen.fit().heldOutMeanUm(),
                                    2),
                            new ModelSummary.Figure(
                                    "held_out_max_um",
                                    "Largest error, µm",
                                    chosen.fit().heldOutMaxUm(),
                                    2)),
                    List.of(),
                    charts(probe).subList(0, 2),
                    warnings(probe));
        } catch (InputException fault) {
            return new ModelSummary(
                    model, List.of(), List.of(), List.of(), List.of(String.valueOf(fault.getMessage())));
        }
    }

    /** Throws if the probe is not calibrated. */
    public static Report report(ProbeModel probe) {
        Compensation chosen = probe.compensation();
        ProbeMotion motion = probe.motion();
        List<Report.Block> blocks = new ArrayList<>(
                warnings(probe).stream().map(Report.Warning::new).toList());
        blocks.add(new Report.Paragraph("The " + chosen.fit().method().label()
                + " model is used. The effective radius at " + Decimals.exact(motion.speed()) + " mm/min is "
                + Decimals.fixed(chosen.effectiveRadius(motion.speed(), motion.approach()), 4)
                + " mm. Errors are those on directions held out of the training."));
        blocks.add(new Report.Figures(charts(probe)));
        blocks.add(new Report.Tabular(
                List.of("Model", "Mean error, µm", "RMS", "Largest"),
                chosen.preTravel().fits().stream()
                        .map(fit -> List.of(
                                fit.method().label(),
                                Decimals.fixed(fit.heldOutMeanUm(), 2),
                                Decimals.fixed(fit.heldOutRmsUm(), 2),
                                Decimals.fixed(fit.heldOutMaxUm(), 2)))
                        .toList()));
        return new Report("Probe calibration" + (probe.isSimulated() ? ", simulated" : ""), blocks);
    }

    private static List<String> warnings(ProbeModel probe) {
        Compensation chosen = probe.compensation();
        List<String> warnings = new ArrayList<>(chosen.preTravel()
                .range()
                .warningsFor(Stream.of(0, 90)
                        .map(latitude -> Conditions.of(
                                Direction.ofDegrees(latitude, 0),
                                probe.motion().speed(),
                                probe.motion().approach(),
                                probe.stylus()))
                        .toList()));
        if (probe.isSimulated()) {
            warnings.add("this calibration comes from simulated touches, and says nothing of a real probe");
        }
        if (chosen.fit().heldOutMaxUm() > NOTABLE_ERROR_UM) {
            warnings.add("the " + chosen.fit().method().label() + " model misses held-out touches by up to "
                    + Decimals.fixed(chosen.fit().heldOutMaxUm(), 1)
                    + " µm; look for dirt, a loose stylus or a false touch");
        }
        return warnings;
    }

    private static List<Drawing> charts(ProbeModel probe) {
        Compensation chosen = probe.compensation();
        double speed = probe.motion().speed();
        double approach = probe.motion().approach();
        CalibratedRange range = chosen.preTravel().range();
        double[] speeds = DoubleStream.of(
                        range.lowestSpeed(), (range.lowestSpeed() + range.highestSpeed()) / 2, range.highestSpeed())
                .distinct()
                .toArray();
        List<Plot.Series> radial = IntStream.range(0, speeds.length)
                .mapToObj(i -> series(
                        Decimals.upTo(speeds[i], 1),
                        i,
                        360,
                        longitude -> chosen.radial(Math.toRadians(longitude), speeds[i], approach)))
                .toList();
        List<Plot.Series> axial = IntStream.range(0, 4)
                .mapToObj(i -> series(
                        90 * i + "°",
                        i,
                        90,
                        latitude -> chosen.axial(Direction.ofDegrees(latitude, 90 * i), speed, approach)))
                .toList();
        return List.of(
                HemisphereChart.draw(
                        "Pre-travel at " + Decimals.exact(speed) + " mm/min, µm",
                        normal -> 1000 * chosen.at(Direction.of(normal), speed, approach)),
                new Plot("Radial part, µm, by speed in mm/min", "longitude", radial)
                        .draw(WIDTH, HEIGHT, OptionalDouble.empty()),
                new Plot("Axial part, µm, by longitude", "latitude", axial)
                        .draw(WIDTH, HEIGHT, OptionalDouble.empty()));
    }

    private static Plot.Series series(String name, int colour, int lastDegree, DoubleUnaryOperator mm) {
        double[] degrees =
                IntStream.rangeClosed(0, lastDegree / 3).mapToDouble(i -> 3 * i).toArray();
        return new Plot.Series(
                name,
                Plot.PALETTE.get(colour),
                degrees,
                Arrays.stream(degrees)
                        .map(degree -> 1000 * mm.applyAsDouble(degree))
                        .toArray());
    }
}
