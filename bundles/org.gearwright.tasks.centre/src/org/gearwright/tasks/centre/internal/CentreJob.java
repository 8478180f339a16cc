package org.gearwright.tasks.centre.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.plan.FeatureLabel;
import org.gearwright.measuring.internal.plan.PlanWriter;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.measuring.internal.run.FeatureReadings;
import org.gearwright.measuring.internal.run.Journal;
import org.gearwright.measuring.internal.run.PlanRun;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.internal.inspect.Requirement;

/** A part on a centre, with a plan that has passed the checks for travel and collisions. */
public sealed interface CentreJob permits MeasureJob, WallJob {
    CentreSetup centre();

    MeasuringPlan recipe();

    CentrePart part();

    ArborLoad mounted();

    ProbePlan plan();

    /** All that was read. */
    List<InputFile> files();

    /** How the part sits, from the features that are finished. */
    Alignment align(List<FeatureReadings> features);

    CentreResult measure(PlanRun run, Rig rig, Records records, Progress progress);

    /** Where the plan touches the part. */
    List<Drawing> touchDrawings();

    /** What the readings so far show, while the last feature is still in hand. */
    Plot livePlot(List<FeatureReadings> features, Alignment alignment);

    default PlanRun newRun(Progress progress) {
        return new PlanRun(centre().spec(), mounted(), plan(), this::align, progress);
    }

    default byte[] program() {
        return PlanWriter.write(plan(), part().name()).getBytes(StandardCharsets.US_ASCII);
    }

    default double seconds() {
        return plan().seconds(centre().spec());
    }

    /** The virtual centre, or without a simulation the centre's devices. Nothing moves. */
    default Rig open(Optional<Simulation> simulation) {
        return simulation
                .map(virtual -> virtual.rig(
                        centre(), centre().expansion(recipe()), virtual.part(centre().spec(), recipe(), mounted())))
                .orElseGet(() -> Drivers.open(centre()));
    }

    /** How a run is kept and judged. */
    record Records(Optional<Simulation> simulation, Optional<Path> journal, boolean resume, Requirement requirement) {
        /** What a result says of its source. */
        String remark() {
            return simulation.map(Simulation::text).orElse("");
        }
    }

    /** Runs the plan, and keeps its journal. */
    default List<FeatureReadings> readings(PlanRun run, Rig rig, Records records, Progress progress) {

        Optional<Journal> journal = records.journal.map(
                path -> Journal.open(path, identity(rig.machine(), records.remark()), records.resume));
        try {
            return run.run(rig, journal, progress);
        } catch (DeviceFault fault) {
            throw new DeviceFault(
                    fault.why(),
                    "halted: " + fault.getMessage() + likelyCause(fault)
                            + records.journal
                                    .map(path -> "; " + path + " has the points so far, and can be resumed")
                                    .orElse(""));
        } finally {
            journal.ifPresent(Journal::close);
        }
    }

    private String likelyCause(DeviceFault fault) {
        boolean missesFlank =
                fault.why() == DeviceFault.Cause.OVER_DEFLECTION || fault.why() == DeviceFault.Cause.NO_SURFACE;
        return missesFlank
                        && plan().features().stream()
                                .noneMatch(feature -> feature.label().purpose() == FeatureLabel.Purpose.AXIS)
                ? "; the plan takes the part to run true, so centre it or set findAxis"
                : "";
    }

    /** All that must be the same for a journal's readings to belong to this run. */
    private String identity(MeasuringMachine machine, String remark) {
        MeasuringCentre model = centre().model();
        String job = String.join(
                "\n",
                PlanWriter.write(plan(), ""),
                DoubleStream.of(
                                model.getTableX(),
                                model.getTableY(),
                                model.getTableZ(),
                                mounted().lift().z())
                        .mapToObj(value -> Decimals.fixed(value, 6))
                        .collect(Collectors.joining(" ")),
                model.isTableReversed() + " "
                        + centre().errorFile()
                                .map(errors -> errors.file().sha256())
                                .orElse(""),
                remark);
        return InputFile.sha256(job.getBytes(StandardCharsets.UTF_8)).substring(0, 16)
                + (machine.isSimulated() ? " simulated on " : " measured on ")
                + machine.description();
    }

    /** One sentence. */
    default String summary() {
        return plan().pointCount() + " points with " + Texts.listed(plan().tools()) + ", in about "
                + Decimals.fixed(seconds() / 60, 1) + " minutes.";
    }

    /** With what the checks have found. */
    default String checkedSummary() {
        return summary() + " No move collides or leaves the travel.";
    }

    /** They take longer than the plan itself. */
    default List<Report.Block> planPictures() {
        return List.of(
                new Report.Figures(List.of(new CentreScene(this).ofPlan().figure(640, 460))),
                new Report.Figures(touchDrawings()));
    }

    default Report planReport() {
        List<Report.Block> blocks = new ArrayList<>();
        part().warnings().forEach(warning -> blocks.add(new Report.Warning(warning)));
        blocks.add(new Report.Paragraph(checkedSummary()));

        blocks.add(new Report.Tabular(
                List.of("Measures", "Features", "Points"),
                plan().features().stream()
                        .collect(Collectors.groupingBy(
                                feature -> feature.label().purpose(),
                                TreeMap::new,
                                Collectors.summarizingInt(
                                        feature -> feature.targets().size())))
                        .entrySet()
                        .stream()
                        .map(entry -> List.of(
                                entry.getKey().label(),
                                "" + entry.getValue().getCount(),
                                "" + entry.getValue().getSum()))
                        .toList()));
        return new Report("Measuring plan" + (part().name().isBlank() ? "" : ": " + part().name()), blocks);
    }
}
