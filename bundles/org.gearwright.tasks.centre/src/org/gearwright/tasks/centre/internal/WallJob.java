package org.gearwright.tasks.centre.internal;

import java.util.List;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.MountedWall;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.measuring.internal.result.WallEvaluation;
import org.gearwright.measuring.internal.result.WallFinder;
import org.gearwright.measuring.internal.run.FeatureReadings;
import org.gearwright.measuring.internal.run.PlanRun;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;

/** A part with closed walls on a centre. */
public record WallJob(
        CentreSetup centre,
        MeasuringPlan recipe,
        MeasuredWall part,
        MountedWall mounted,
        ProbePlan plan,
        List<InputFile> files)
        implements CentreJob {

    WallFinder finder() {
        return new WallFinder(mounted, centre.expansion(recipe));
    }

    @Override
    public Alignment align(List<FeatureReadings> features) {
        return finder().align(features);
    }

    @Override
    public WallResult measure(PlanRun run, Rig rig, Records records, Progress progress) {
        return WallResult.of(this, rig.machine(), records.remark(), readings(run, rig, records, progress));
    }

    @Override
    public List<Drawing> touchDrawings() {
        return List.of(WallTouches.draw(this));
    }

    @Override
    public Plot livePlot(List<FeatureReadings> features, Alignment alignment) {
        return WallReport.deviations(new WallEvaluation(finder(), alignment, features).traces());
    }
}
