package org.gearwright.tasks.centre.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.ClosedWall;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.MountedWall;
import org.gearwright.measuring.internal.part.WallPiece;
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
    private static final int EDGE_POINTS = 120;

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
    public List<List<Vec3>> edges() {
        WallPiece piece = mounted.part();
        List<List<Vec3>> edges = new ArrayList<>();
        for (ClosedWall wall : piece.walls()) {
            DoubleStream.of(-wall.halfWidthMm(), wall.halfWidthMm())
                    .forEach(across -> edges.add(IntStream.rangeClosed(0, EDGE_POINTS)
                            .mapToObj(i -> wall.at(2 * Math.PI * i / EDGE_POINTS, across)
                                    .position())
                            .toList()));
        }
        if (piece.shape().isGroove()) {
            Stream.of(piece.bottom(), piece.top()).forEach(end -> edges.add(CentreScene.circle(end.radius(), end.z())));
        }
        return edges;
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
