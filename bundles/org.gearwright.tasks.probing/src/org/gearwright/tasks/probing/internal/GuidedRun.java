package org.gearwright.tasks.probing.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.probing.internal.pretravel.Training;
import org.gearwright.probing.internal.program.ControlSetup;
import org.gearwright.probing.internal.program.Controller;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;

/**
 * The five steps of measuring a gear on the machine, each as a report and a file to save. A step whose results
 * are missing takes them from the simulator, so the whole run can be tried without a machine. It remembers the last
 * training, which is slow.
 */
public final class GuidedRun {
    private static final long SEED = 1;

    /** The steps, with what the user does at each. */
    public enum Step {
        SPHERE("Sphere", "Save this program and run it on the calibration sphere.", "-sphere.nc"),
        PRE_TRAVEL(
                "Pre-travel",
                "Pick the sphere's results to train on them, and save the calibrated probe.",
                "-probe.gw"),
        PROGRAM("Program", "Save this program and run it on the gear.", "-probing.nc"),
        SET_UP("Set-up", "Pick the gear's results, and check the datums.", "-results.csv"),
        MATCH("Match", "Choose the match, and judge it by its motion.", "-deviations.csv");

        private final String label;
        private final String advice;
        private final String suffix;

        Step(String label, String advice, String suffix) {
            this.label = label;
            this.advice = advice;
            this.suffix = suffix;
        }

        public String label() {
            return ordinal() + 1 + " " + label;
        }

        public String advice() {
            return advice;
        }
    }

    /** What the user has chosen so far. */
    public record Choices(
            Model gear,
            Path probe,
            ControlSetup setup,
            List<Integer> spaces,
            OptionalDouble tiltDegrees,
            Optional<Path> sphereResults,
            Optional<Path> gearResults,
            Matching matching,
            SheetFields limits) {}

    /**
     * What a step shows and saves.
     *
     * @param suffix how the saved file's name should end
     */
    public record Shown(
            Report report, List<InputFile> inputs, String suffix, byte[] content, Optional<ProbingJob> program) {
        Shown(Report report, List<InputFile> inputs, String suffix, byte[] content) {
            this(report, inputs, suffix, content, Optional.empty());
        }
    }

    private final Map<List<String>, ProbeModel> lastTraining = new ConcurrentHashMap<>();

    public Shown run(Step step, Choices choices, Progress progress) {
        List<InputFile> inputs = new ArrayList<>(List.of(ModelFiles.open(choices.probe)));
        ProbeModel given = ProbeModel.read(inputs.get(0));
        if (step == Step.SPHERE || step == Step.PROGRAM) {
            ProbingJob job = step == Step.SPHERE
                    ? sphereJob(given, choices)
                    : gearJob(ProbedGear.of(choices.gear), given, choices);
            // A Sinumerik takes no hyphen in a name.
            String suffix = choices.setup.controller() == Controller.SINUMERIK
                    ? step.suffix.replace('-', '_').replace(".nc", ".mpf")
                    : step.suffix;
            return new Shown(job.report().followedBy(job.pictures()), inputs, suffix, job.bytes(), Optional.of(job));
        }
        ProbeModel probe = calibrated(given, choices, inputs, progress);
        if (step == Step.PRE_TRAVEL) {
            return new Shown(
                    ProbeSummary.report(probe),
                    inputs,
                    marked(step, probe.isSimulated()),
                    ModelFiles.toBytes(probe.model()));
        }
        ProbedGear gear = ProbedGear.of(choices.gear);
        Function<Path, OnMachine> evaluate = file -> OnMachine.of(gear, probe, file, choices.matching);
        OnMachine done = choices.gearResults
                .map(evaluate)
                .orElseGet(() -> inScratchFile(
                        simulation(probe)
                                .onGear(program(gearJob(gear, probe, choices)), gear, Map.of(), Map.of(), progress),
                        evaluate));
        choices.gearResults.ifPresent(file -> inputs.add(done.results().file()));
        String suffix = marked(step, done.results().simulated());
        return step == Step.SET_UP
                ? new Shown(
                        OnMachineReport.setUp(done),
                        inputs,
                        suffix,
                        done.results().file().bytes())
                : new Shown(OnMachineReport.of(done, choices.limits), inputs, suffix, deviations(done));
    }

    private ProbeModel calibrated(ProbeModel probe, Choices choices, List<InputFile> inputs, Progress progress) {
        if (choices.sphereResults.isEmpty() && probe.isCalibrated()) {
            return probe;
        }
        choices.sphereResults.ifPresent(
                file -> inputs.add(ResultFile.ofSphere(file).file()));
        List<String> key = inputs.stream().map(InputFile::sha256).toList();
        Function<Path, ProbeModel> train = file -> ProbeTraining.of(probe, List.of(file), Training.FULL, SEED, progress)
                .probe();
        ProbeModel trained = Optional.ofNullable(lastTraining.get(key))
                .or(() -> choices.sphereResults.map(train))
                .orElseGet(() ->
                        inScratchFile(simulation(probe).onSphere(program(sphereJob(probe, choices)), progress), train));
        lastTraining.clear();
        lastTraining.put(key, trained);
        return trained;
    }

    private static byte[] deviations(OnMachine done) {
        return done.flanks().stream()
                .flatMap(result -> result.matched().shape().indices().stream()
                        .map(index -> result.flank().space() + ","
                                + result.flank().name() + "," + index.section() + "," + index.point()
                                + Stream.of(result.radiusOnly(), result.unmatched(), result.matched())
                                        .map(stage -> "," + Decimals.fixed(stage.um(index), 2))
                                        .collect(Collectors.joining())
                                + "\n"))
                .collect(Collectors.joining(
                        "", "space,flank,section,point,radius_only_um,unmatched_um,matched_um\n", ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String marked(Step step, boolean simulated) {
        return simulated ? step.suffix.replace(".", "-" + ResultFile.SIMULATED + ".") : step.suffix;
    }

    private static ProbingJob sphereJob(ProbeModel probe, Choices choices) {
        List<Double> speeds = Stream.concat(
                        ProbingJob.USUAL_SPEEDS.stream(),
                        Stream.of(probe.motion().speed()))
                .distinct()
                .sorted()
                .toList();
        return ProbingJob.forSphere(probe, choices.setup, ProbingJob.SPHERE_RESULTS, speeds);
    }

    private static ProbingJob gearJob(ProbedGear gear, ProbeModel probe, Choices choices) {
        return ProbingJob.forGear(
                gear,
                probe,
                choices.setup,
                ProbingJob.GEAR_RESULTS,
                gear.part().gridShape(),
                choices.spaces,
                choices.tiltDegrees);
    }

    private static ProbingSimulation simulation(ProbeModel probe) {
        return new ProbingSimulation(
                probe, ProbingSimulation.USUAL_SET_UP_ERROR_UM, ProbingSimulation.USUAL_NOISE_UM, SEED);
    }

    private static InputFile program(ProbingJob job) {
        return new InputFile(Path.of("the simulated program"), job.bytes());
    }

    /** Simulated results go through the same reader as a control's. */
    private static <T> T inScratchFile(byte[] results, Function<Path, T> use) {
        try {
            Path folder = Files.createTempDirectory("gearwright");
            Path file = folder.resolve("results-" + ResultFile.SIMULATED + ".csv");
            try {
                return use.apply(Files.write(file, results));
            } finally {
                Files.deleteIfExists(file);
                Files.delete(folder);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("the simulated results cannot be written: " + failure.getMessage(), failure);
        }
    }
}
