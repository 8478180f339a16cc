package org.gearwright.tasks.centre.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.Decimals;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.result.Readout;
import org.gearwright.measuring.internal.result.WallEvaluation;
import org.gearwright.measuring.internal.result.WallTrace;
import org.gearwright.measuring.internal.run.FeatureReadings;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.internal.part.WalledPart;

/** A finished measurement of closed walls. */
public record WallResult(
        WallJob job, boolean simulated, String source, String machine, WallEvaluation evaluation, List<Wall> walls)
        implements CentreResult {
    /**
     * One wall, with what it does to the follower.
     *
     * @param liftErrors at each of the trace's angles, in µm, or degrees if the follower swings; handed out as a copy
     */
    public record Wall(WallTrace trace, DoubleDataset liftErrors) {
        @Override
        public DoubleDataset liftErrors() {
            return liftErrors.clone();
        }
    }

    static WallResult of(WallJob job, MeasuringMachine machine, String remark, List<FeatureReadings> readings) {
        WallEvaluation evaluation = WallEvaluation.bestFit(job.finder(), readings);
        WalledPart design = job.part().design();
        List<Wall> walls = new ArrayList<>();
        for (WallTrace trace : evaluation.traces()) {
            List<Vec3> centres = trace.surface().stream()
                    .map(point -> design.toModel()
                            .point(point.offset(trace.ballRadius()).position()))
                    .toList();
            walls.add(new Wall(
                    trace,
                    design.follower()
                            .liftErrors(centres, trace.ballRadius())
                            .imultiply(design.swings() ? 1 : Readout.UM_PER_MM)));
        }
        return new WallResult(
                job,
                machine.isSimulated(),
                CentreResult.sourceOf(machine, remark),
                machine.description(),
                evaluation,
                List.copyOf(walls));
    }

    /** As JSON names and table headings end: "um", or "deg" if the follower swings. */
    public String liftKey() {
        return job.part().design().swings() ? "deg" : "um";
    }

    @Override
    public Report report(SheetFields fields) {
        return WallReport.of(this, fields);
    }

    /** The points of the surface in the model's own frame, each with its angle, deviation and lift error. */
    @Override
    public byte[] tracesCsv() {
        StringBuilder text = new StringBuilder((simulated ? "# Simulated\n" : "")
                + "x,y,z,wall,angle_deg,deviation_um,lift_error_" + liftKey() + "\n");
        for (Wall wall : walls) {
            DoubleDataset degrees = wall.trace.degrees();
            DoubleDataset deviations = wall.trace.deviationsUm();
            for (int i = 0; i < degrees.getSize(); i++) {
                Vec3 point = job.part()
                        .design()
                        .toModel()
                        .point(wall.trace.surface().get(i).position());
                text.append(String.join(
                                ",",
                                Decimals.fixed(point.x(), 7),
                                Decimals.fixed(point.y(), 7),
                                Decimals.fixed(point.z(), 7),
                                wall.trace.wall(),
                                Decimals.fixed(degrees.get(i), 5),
                                Decimals.fixed(deviations.get(i), 4),
                                Decimals.fixed(
                                        wall.liftErrors.get(i),
                                        job.part().design().swings() ? 8 : 4)))
                        .append('\n');
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
