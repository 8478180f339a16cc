package org.gearwright.tasks.probing.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.probing.internal.Targets;
import org.gearwright.probing.internal.program.ControlSetup;
import org.gearwright.probing.internal.program.Controller;
import org.gearwright.probing.internal.program.GearProgram;
import org.gearwright.probing.internal.program.ProbingProgram;
import org.gearwright.probing.internal.program.SphereProgram;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Scene;

/** A probing program for the sphere or for a gear, with its summary. */
public record ProbingJob(
        String subject,
        ControlSetup setup,
        String resultName,
        ProbingProgram program,
        double tiltDegrees,
        List<String> doubts,
        Supplier<List<Scene>> scenes) {
    public static final List<Double> USUAL_SPEEDS = List.of(80.0, 100.0, 120.0, 150.0);
    public static final String SPHERE_RESULTS = "sphere_results";
    public static final String GEAR_RESULTS = "gear_results";
    private static final int MOST_FLANK_TOUCHES = 10_000;

    public static ProbingJob forSphere(ProbeModel probe, ControlSetup setup, String resultName, List<Double> speeds) {
        double radius = probe.model().getSphereRadius();
        ProbingProgram program = SphereProgram.of(setup, resultName, probe.stylus(), probe.motion(), radius, speeds);
        return new ProbingJob(
                "the sphere",
                setup,
                resultName,
                program,
                0,
                List.of(),
                () -> ProbingScene.ofSphere(radius, probe.stylus(), program.route()));
    }

    /** Without a tilt, in degrees, the gear gets its usual one. */
    public static ProbingJob forGear(
            ProbedGear gear,
            ProbeModel probe,
            ControlSetup setup,
            String resultName,
            GridShape shape,
            List<Integer> spaces,
            OptionalDouble tiltDegrees) {
        if (2L * shape.size() * spaces.size() > MOST_FLANK_TOUCHES) {
            throw new InputException(
                    "that is more than " + MOST_FLANK_TOUCHES + " touches; take a smaller grid or fewer spaces");
        }
        // The results and the simulator know the tilt only as the program spells it.
        double degrees = Math.rint(1e4
                        * tiltDegrees.orElseGet(() ->
                                Math.toDegrees(Targets.usualTilt(gear.toothed(), probe.stylus(), probe.motion()))))
                / 1e4;
        Targets targets = gear.targets(shape, Math.toRadians(degrees));
        ProbingProgram program = new GearProgram(
                        setup, resultName, gear.title(), targets, probe.stylus(), probe.motion())
                .write(spaces, probe.model().getCentring());
        List<String> doubts = new ArrayList<>(gear.warnings());
        if (degrees > 0) {
            doubts.add(
                    "tilt the table by " + Decimals.exact(degrees)
                            + "° before the run, so that the gear's +z leans from +Z towards −X; the program waits for that, and does not do it");
        }
        return new ProbingJob(
                gear.subject(),
                setup,
                resultName,
                program,
                degrees,
                doubts,
                () -> ProbingScene.ofGear(
                        gear.toothed(),
                        targets.gearInWork(targets.tableFor(shape.firstSection())),
                        probe.stylus(),
                        program.route()));
    }

    public byte[] bytes() {
        return program.text().getBytes(StandardCharsets.US_ASCII);
    }

    /** They take longer than the program itself. */
    public List<Report.Block> pictures() {
        return List.of(new Report.Figures(
                scenes.get().stream().map(scene -> scene.figure(460, 340)).toList()));
    }

    public Report report() {
        return new Report("Probing program for " + subject, warnings())
                .followedBy(List.of(
                        new Report.Paragraph(
                                "The program's first lines say how to set the work offset. Clamps and the table are not checked."),
                        new Report.Tabular(
                                List.of(),
                                List.of(
                                        List.of("Dialect", setup.controller().label()),
                                        List.of("Tilt of the table, deg", Decimals.exact(tiltDegrees)),
                                        List.of("Approach, mm", Decimals.upTo(program.approach(), 4)),
                                        List.of("Touches, at most", "" + program.touches()),
                                        List.of("Least clearance, mm", Decimals.fixed(program.leastClearance(), 3)),
                                        List.of(
                                                "Results go to",
                                                setup.controller().resultFile(resultName))))));
    }

    private List<Report.Block> warnings() {
        List<Report.Block> warnings = new ArrayList<>();
        warnings.add(new Report.Warning("these programs have never run on a real control"
                + (isSinumerik() ? ", and no outside reader has checked the Sinumerik form" : "")
                + "; prove each in single block, at low feed"));
        if (setup.tool().isEmpty()) {
            warnings.add(new Report.Warning("no tool is named, so the program loads tool " + ControlSetup.ASSUMED_TOOL
                    + " as the probe, and waits for you to check that"));
        }
        doubts.forEach(doubt -> warnings.add(new Report.Warning(doubt)));
        return warnings;
    }

    /** A program is known on the control by its file's name. Throws if that is the name of its results, which it deletes. */
    public List<Report.Warning> warningsAboutName(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("\\.[^.]*$", "");
        if (isSinumerik()
                ? stem.equalsIgnoreCase(resultName)
                : name.equals(setup.controller().resultFile(resultName))) {
            throw new InputException(file
                    + ": the program writes its results under this name, and would replace itself; choose another");
        }
        return isSinumerik() && !stem.matches("\\w{1,24}")
                ? List.of(new Report.Warning(
                        "a Sinumerik takes names of at most 24 letters, digits and underscores; rename " + name
                                + " before you load it"))
                : List.of();
    }

    private boolean isSinumerik() {
        return setup.controller() == Controller.SINUMERIK;
    }
}
