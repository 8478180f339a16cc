package org.gearwright.tasks.centre.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.Clamp;
import org.gearwright.measuring.internal.part.MountedPart;
import org.gearwright.measuring.internal.part.Workpiece;
import org.gearwright.measuring.internal.plan.FeatureLabel;
import org.gearwright.measuring.internal.plan.PlanCheck;
import org.gearwright.measuring.internal.plan.PlanReader;
import org.gearwright.measuring.internal.plan.PlanWriter;
import org.gearwright.measuring.internal.plan.Planner;
import org.gearwright.measuring.internal.plan.ProbePlan;
import org.gearwright.measuring.internal.plan.Recipe;
import org.gearwright.measuring.internal.result.Evaluation;
import org.gearwright.measuring.internal.result.PartFinder;
import org.gearwright.measuring.internal.run.Journal;
import org.gearwright.measuring.internal.run.PlanRun;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.internal.inspect.Requirement;
import org.gearwright.tasks.machining.internal.ErrorFile;

/**
 * A part on a centre, with a plan that has passed the checks for travel and collisions.
 *
 * @param files all that was read
 */
public record MeasureJob(
        CentreSetup centre,
        MeasuringPlan recipe,
        MeasuredPart part,
        MountedPart mounted,
        ProbePlan plan,
        List<InputFile> files) {
    private static final double STEEL_KG_PER_MM3 = 7.85e-6;

    /** Plans the moves, or reads them from a G-code program. Throws an {@link UnfitException} if they collide or leave the travel. */
    public static MeasureJob of(
            CentreSetup centre, MeasuringPlan recipe, MeasuredPart part, Optional<Path> program, Progress progress) {
        progress.step("Planning and checking the moves");
        CentreSpec spec = centre.spec();
        MountedPart mounted = mount(spec, recipe, part.workpiece());
        Optional<InputFile> file = program.map(CentreSetup::openText);
        ProbePlan plan;
        try {
            plan = file.map(read -> PlanReader.read(read.text(), spec))
                    .orElseGet(() -> Planner.plan(spec, mounted, recipeOf(recipe, part), progress));
            Evaluation.requireFit(plan, part.workpiece());
            PlanCheck.require(spec, mounted, Alignment.NOMINAL, plan.start(), plan.features(), progress);
        } catch (InputException fault) {
            throw program.map(path -> fault.at(path.toString())).orElse(fault);
        }
        return new MeasureJob(
                centre,
                recipe,
                part,
                mounted,
                plan,
                Stream.of(part.files().stream(), file.stream(), centre.errorFile().map(ErrorFile::file).stream())
                        .flatMap(Function.identity())
                        .toList());
    }

    public static MountedPart mount(CentreSpec spec, MeasuringPlan recipe, Workpiece part) {
        double diameter = 2 * part.outerRadius();
        if (diameter > spec.largestDiameter() + 1e-6) {
            throw new UnfitException("the part is " + Decimals.fixed(diameter, 1) + " mm across, and the centre takes "
                    + Decimals.exact(spec.largestDiameter()) + " mm");
        }
        double mass = recipe.getMass() == 0 && part.cylindrical().isPresent()
                ? STEEL_KG_PER_MM3 * part.solid().mesh().volume()
                : recipe.getMass();
        if (mass > spec.heaviestKg()) {
            throw new UnfitException("the part weighs " + Decimals.fixed(mass, 1) + " kg, and the table carries "
                    + Decimals.exact(spec.heaviestKg()) + " kg");
        }
        return new MountedPart(
                spec, part, recipe.getMountHeight(), recipe.getArborDiameter() / 2, Clamp.parseAll(recipe.getClamps()));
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
                Optional.of(model.getStylus()).filter(text -> !text.isBlank()).map(Stylus::parse),
                Optional.of(model.getHead()).filter(text -> !text.isBlank()).map(HeadAngles::parse));
    }

    public static Expansion expansion(CentreSetup centre, MeasuringPlan recipe) {
        return new Expansion(1e-6 * recipe.getExpansion(), 1e-6 * centre.model().getScaleExpansion());
    }

    public PartFinder finder() {
        return new PartFinder(mounted, expansion(centre, recipe));
    }

    public PlanRun newRun(Progress progress) {
        return new PlanRun(centre.spec(), mounted, plan, finder()::align, progress);
    }

    public byte[] program() {
        return PlanWriter.write(plan, part.name()).getBytes(StandardCharsets.US_ASCII);
    }

    public double seconds() {
        return plan.seconds(centre.spec());
    }

    /** The virtual centre, or without a simulation the centre's devices. Nothing moves. */
    public Rig open(Optional<Simulation> simulation) {
        return simulation
                .map(virtual ->
                        virtual.rig(centre, expansion(centre, recipe), virtual.part(centre.spec(), recipe, mounted)))
                .orElseGet(() -> Drivers.open(centre));
    }

    /** How a run is kept and judged. */
    public record Records(
            Optional<Simulation> simulation, Optional<Path> journal, boolean resume, Requirement requirement) {}

    public MeasureResult measure(PlanRun run, Rig rig, Records records, Progress progress) {
        String remark = records.simulation.map(Simulation::text).orElse("");
        Optional<Journal> journal =
                records.journal.map(path -> Journal.open(path, identity(rig.machine(), remark), records.resume));
        try {
            return MeasureResult.of(this, rig.machine(), remark, run.run(rig, journal, progress), records.requirement);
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
                        && plan.features().stream()
                                .noneMatch(feature -> feature.label().purpose() == FeatureLabel.Purpose.AXIS)
                ? "; the plan takes the part to run true, so centre it or set findAxis"
                : "";
    }

    /** All that must be the same for a journal's readings to belong to this run. */
    private String identity(MeasuringMachine machine, String remark) {
        MeasuringCentre model = centre.model();
        String job = String.join(
                "\n",
                PlanWriter.write(plan, ""),
                DoubleStream.of(
                                model.getTableX(),
                                model.getTableY(),
                                model.getTableZ(),
                                mounted.lift().z())
                        .mapToObj(value -> Decimals.fixed(value, 6))
                        .collect(Collectors.joining(" ")),
                model.isTableReversed() + " "
                        + centre.errorFile()
                                .map(errors -> errors.file().sha256())
                                .orElse(""),
                remark);
        return InputFile.sha256(job.getBytes(StandardCharsets.UTF_8)).substring(0, 16)
                + (machine.isSimulated() ? " simulated on " : " measured on ")
                + machine.description();
    }

    /** One sentence. */
    public String summary() {
        return plan.pointCount() + " points with " + Texts.listed(plan.tools()) + ", in about "
                + Decimals.fixed(seconds() / 60, 1) + " minutes.";
    }

    /** With what the checks have found. */
    public String checkedSummary() {
        return summary() + " No move collides or leaves the travel.";
    }

    /** They take longer than the plan itself. */
    public List<Report.Block> planPictures() {
        return List.of(
                new Report.Figures(
                        List.of(new CentreScene(this).ofPlan().draw(Camera.HOME, 640, 460, OptionalInt.empty()))),
                new Report.Figures(FlankTouches.of(this).stream()
                        .map(FlankTouches::drawing)
                        .toList()));
    }

    public Report planReport() {
        List<Report.Block> blocks = new ArrayList<>();
        part.warnings().forEach(warning -> blocks.add(new Report.Warning(warning)));
        blocks.add(new Report.Paragraph(checkedSummary()));

        blocks.add(new Report.Tabular(
                List.of("Measures", "Features", "Points"),
                plan.features().stream()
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
        return new Report("Measuring plan" + (part.name().isBlank() ? "" : ": " + part.name()), blocks);
    }
}
