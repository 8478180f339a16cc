package org.gearwright.tasks.centre.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.MountedPart;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.plan.Planner;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.measuring.internal.plan.Recipe;
import org.gearwright.measuring.internal.result.Evaluation;
import org.gearwright.measuring.internal.result.PartFinder;
import org.gearwright.measuring.internal.run.FeatureReadings;
import org.gearwright.measuring.internal.run.PlanRun;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.metrology.internal.iso.Trace;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;

/**
 * A toothed part on a centre.
 */
public record MeasureJob(
        CentreSetup centre,
        MeasuringPlan recipe,
        MeasuredPart part,
        MountedPart mounted,
        ProbePlan plan,
        List<InputFile> files)
        implements CentreJob {

    /** Plans the moves, or reads them from a G-code program. Throws an {@link UnfitException} if they collide or leave the travel. */
    public static MeasureJob of(
            CentreSetup centre, MeasuringPlan recipe, MeasuredPart part, Optional<Path> program, Progress progress) {
        MountedPart mounted = part.mount(centre.spec(), recipe);
        CheckedPlan checked = CheckedPlan.of(
                centre,
                part,
                mounted,
                program,
                () -> Planner.plan(centre.spec(), mounted, recipeOf(recipe, part), progress),
                plan -> Evaluation.requireFit(plan, part.workpiece()),
                progress);
        return new MeasureJob(centre, recipe, part, mounted, checked.plan(), checked.files());
    }

    private static Recipe recipeOf(MeasuringPlan model, MeasuredPart part) {
        return new Recipe(
                model.isFindAxis(),
                model.isPitch(),
                model.getTracedTeeth(),
                model.getProfilePoints(),
                model.getHelixPoints(),
                Math.max(model.getGriddedTeeth(), part.gear().isPresent() ? 0 : 1),
                part.gridPoints(model),
                CentreSetup.stylusOf(model),
                CentreSetup.headOf(model));
    }

    public PartFinder finder() {
        return new PartFinder(mounted, centre.expansion(recipe));
    }

    @Override
    public Alignment align(List<FeatureReadings> features) {
        return finder().align(features);
    }

    @Override
    public MeasureResult measure(PlanRun run, Rig rig, Records records, Progress progress) {
        return MeasureResult.of(
                this, rig.machine(), records.remark(), readings(run, rig, records, progress), records.requirement());
    }

    @Override
    public List<Drawing> touchDrawings() {
        return FlankTouches.of(this).stream().map(FlankTouches::drawing).toList();
    }

    /** The latest traces of the kind in hand, or else the latest grid or the pitch, point by point. */
    @Override
    public Plot livePlot(List<FeatureReadings> features, Alignment alignment) {
        List<FeatureReadings> begun = features.stream()
                .filter(feature -> !feature.readings().isEmpty())
                .toList();
        Purpose purpose = begun.isEmpty()
                ? Purpose.AXIS
                : begun.get(begun.size() - 1).label().purpose();
        List<FeatureReadings> alike = begun.stream()
                .filter(feature -> feature.label().purpose() == purpose)
                .toList();
        List<FeatureReadings> latest = alike.subList(Math.max(0, alike.size() - Plot.PALETTE.size()), alike.size());
        Evaluation evaluation = new Evaluation(finder(), alignment, latest);
        List<Plot.Series> series = new ArrayList<>();
        if (purpose == Purpose.PROFILE || purpose == Purpose.HELIX) {
            for (Trace trace : evaluation.traces()) {
                series.add(Plot.Series.of(
                        trace.place().tooth() + " " + trace.place().flank().label(),
                        Plot.PALETTE.get(series.size()),
                        trace.positions(),
                        trace.um()));
            }
            return new Plot(
                    purpose == Purpose.PROFILE ? "Profile over roll length, µm" : "Helix over height, µm",
                    "mm",
                    series);
        }
        if (purpose == Purpose.PITCH || purpose == Purpose.TOPOGRAPHY) {
            for (ToothFlank flank : mounted.part().flanks()) {
                double[] um = alike.stream()
                        .flatMapToDouble(feature -> evaluation.extraMetalUm(feature, flank))
                        .toArray();
                if (um.length > 0) {
                    series.add(new Plot.Series(
                            flank.name(),
                            Plot.PALETTE.get(series.size()),
                            IntStream.rangeClosed(1, um.length).asDoubleStream().toArray(),
                            um));
                }
            }
        }
        return new Plot("Extra metal at the " + purpose.label() + " points, µm", "point", series);
    }
}
