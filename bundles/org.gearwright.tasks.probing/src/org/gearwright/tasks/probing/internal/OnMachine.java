package org.gearwright.tasks.probing.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.metrology.internal.Correspondence;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.probing.internal.ProbeMotion;
import org.gearwright.probing.internal.Targets;
import org.gearwright.probing.internal.evaluation.Datums;
import org.gearwright.probing.internal.evaluation.GearRun;
import org.gearwright.probing.internal.evaluation.GearTouch;
import org.gearwright.probing.internal.evaluation.ProbedFlank;
import org.gearwright.probing.internal.pretravel.Compensation;
import org.gearwright.probing.internal.pretravel.Conditions;

/**
 * A gear's deviations from its design, from the results of its probing program, at three stages of compensation.
 *
 * @param datums of the first space, with pre-travel compensated
 * @param matches by the name of the flanks that share each
 */
public record OnMachine(
        ProbedGear gear,
        ResultFile<GearTouch> results,
        GearRun run,
        Compensation compensation,
        Datums datums,
        List<Result> flanks,
        Map<String, RigidMatch> matches,
        List<String> warnings) {
    private static final double NOTABLE_DATUM_ERROR_MM = 0.01;
    private static final double LOGGED_MM = 1e-4;
    private static final double NOTABLE_RADIUS_ERROR_MM = 0.1;

    /**
     * One flank's deviations, along the nominal normals.
     *
     * @param radiusOnly with the ball's effective radius, the same in all directions
     * @param unmatched with the true radius and each touch's own pre-travel
     */
    public record Result(ProbedFlank flank, Topography radiusOnly, Topography unmatched, Topography matched) {}

    public static OnMachine of(ProbedGear gear, ProbeModel probe, Path resultFile, Matching matching) {
        return of(gear, probe, resultFile, matching, suffix -> {});
    }

    /** The names of the measured {@link #grids} depend on the results, and are told before those are evaluated. */
    public static OnMachine of(
            ProbedGear gear, ProbeModel probe, Path resultFile, Matching matching, Consumer<String> measuredSuffixes) {
        Compensation compensation = probe.compensation();
        ResultFile<GearTouch> results =
                ResultFile.ofGear(resultFile, gear.toothed(), probe.stylus().ballRadius());
        gear.part().flankNames().forEach(flank -> measuredSuffixes.accept(measuredSuffix(flank, results.simulated())));
        // A fault of the model is not the result file's.
        gear.targets(GridShape.STANDARD, 0);
        try {
            GearRun run = new GearRun(
                    results.touches(),
                    shape -> gear.targets(shape, results.touches().get(0).tilt()));
            List<Conditions> used = new ArrayList<>();
            GearRun.Reach full = (touch, normal) -> {
                used.add(Conditions.of(normal, touch.speed(), approachOf(touch, probe), probe.stylus()));
                return probe.stylus().ballRadius() - compensation.at(normal, touch.speed(), approachOf(touch, probe));
            };
            double effective = compensation.effectiveRadius(run.typical().speed(), approachOf(run.typical(), probe));
            Map<String, RigidMatch> matches = new LinkedHashMap<>();
            List<Result> flanks = compare(
                    run.flanks((touch, normal) -> effective),
                    run.flanks(full),
                    matching,
                    gear.toothed().pitchAngle(),
                    matches);
            List<String> warnings = new ArrayList<>(gear.warnings());
            if (results.simulated() != probe.isSimulated()) {
                warnings.add(
                        results.simulated()
                                ? "the touches are simulated, but the probe's calibration is real; the deviations mean nothing"
                                : "the probe's calibration is simulated, but the touches are real; calibrate on the sphere before you trust any deviation");
            }
            warnings.addAll(compensation.preTravel().range().warningsFor(used));
            (run.targets().hasLevelTops() ? run.spaces() : run.spaces().subList(0, 1))
                    .forEach(space -> warnings.addAll(doubtsAbout(run.datums(space, full), space, run.targets())));
            matches.forEach(
                    (group, match) -> match.warnings().forEach(warning -> warnings.add(group + ": " + warning)));
            return new OnMachine(
                    gear, results, run, compensation, run.datums(run.spaces().get(0), full), flanks, matches, warnings);
        } catch (InputException fault) {
            throw fault.at(resultFile.toString());
        }
    }

    /** An approach that a narrow space has shortened still brings the probe to its speed. */
    private static double approachOf(GearTouch touch, ProbeModel probe) {
        ProbeMotion motion = probe.motion();
        return touch.approach() > motion.shortestApproach() - LOGGED_MM
                ? Math.max(touch.approach(), motion.approach())
                : touch.approach();
    }

    /** For each space, how much narrower it is at the middle of the grid, along the circle there: as much as its teeth are too thick. */
    public Map<Integer, Double> thicknessUm() {
        return flanks.stream()
                .collect(Collectors.groupingBy(
                        result -> result.flank.space(), TreeMap::new, Collectors.summingDouble(result -> {
                            GridShape shape = result.unmatched.shape();
                            return ToothFlank.thickening(
                                    result.flank.nominal().centre(),
                                    result.unmatched.um(shape.indexAt(shape.centre())));
                        })));
    }

    public List<Topography> all(Function<Result, Topography> stage) {
        return flanks.stream().map(stage).toList();
    }

    /**
     * The first space's nominal and unmatched grids, as {@code correct} and {@code inspect} read them.
     *
     * @return each file by the end of its name, such as "-left-nominal.csv"
     */
    public Map<String, byte[]> grids() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Result result : flanks.subList(0, 2)) {
            double turn =
                    gear.turnToGrid(gear.toothed().flank(result.flank.name()).orElseThrow());
            Grid<SurfacePoint> nominal = result.flank.nominal().map(point -> point.turnedAboutZ(turn));
            Grid<Vec3> measured = Grid.generate(
                    nominal.shape(),
                    i -> nominal.get(i)
                            .offset(result.unmatched.um(nominal.shape().indexAt(i)) / 1000)
                            .position());
            files.put(
                    nominalSuffix(result.flank.name()),
                    PointFiles.inMillimetres().toCsv(nominal));
            files.put(
                    measuredSuffix(result.flank.name(), results.simulated()),
                    PointFiles.measuredCsv(measured, 6, gear.design().isAlignedOnEachFlank())
                            .getBytes(StandardCharsets.UTF_8));
        }
        return files;
    }

    /** Of one of the {@link #grids}; known before the results are read. */
    public static String nominalSuffix(String flank) {
        return "-" + flank + "-nominal.csv";
    }

    private static String measuredSuffix(String flank, boolean simulated) {
        return "-" + flank + "-measured" + (simulated ? "-" + ResultFile.SIMULATED : "") + ".csv";
    }

    /** Fills {@code matches}. Flanks that share a motion stand together, so their order is kept. */
    private static List<Result> compare(
            List<ProbedFlank> rough,
            List<ProbedFlank> fine,
            Matching matching,
            double pitch,
            Map<String, RigidMatch> matches) {
        fine.stream()
                .collect(Collectors.groupingBy(matching.scope()::groupOf, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, members) -> matches.put(
                        group,
                        RigidMatch.of(
                                members.stream()
                                        .map(flank -> flank.onGear(pitch))
                                        .toList(),
                                matching.freedom(),
                                matching.limitMm())));
        return IntStream.range(0, fine.size())
                .mapToObj(i -> {
                    ProbedFlank flank = fine.get(i);
                    RigidMatch.Patch patch = flank.onGear(pitch);
                    Pose motion = Objects.requireNonNull(
                                    matches.get(matching.scope().groupOf(flank)))
                            .motion();
                    return new Result(
                            flank,
                            Correspondence.alongNormals(
                                    flank.nominal(), rough.get(i).contacts()),
                            Correspondence.alongNormals(flank.nominal(), flank.contacts()),
                            Correspondence.alongNormals(
                                    patch.nominal(), patch.measured().map(motion::point)));
                })
                .toList();
    }

    private static List<String> doubtsAbout(Datums datums, int space, Targets targets) {
        List<String> doubts = new ArrayList<>();
        if (Math.max(datums.flatness(), datums.roundness()) > NOTABLE_DATUM_ERROR_MM) {
            doubts.add((targets.hasLevelTops()
                            ? "for space " + space + " the tops are flat to "
                            : "the datum for the height runs true to ")
                    + Decimals.fixed(1000 * datums.flatness(), 1)
                    + (targets.hasLevelTops() ? " µm and the rim round to " : " µm and that for the axis to ")
                    + Decimals.fixed(1000 * datums.roundness(), 1)
                    + " µm; an error of these datums goes into every deviation");
        }
        if (Math.abs(datums.radius() - datums.nominalRadius()) > NOTABLE_RADIUS_ERROR_MM) {
            doubts.add((targets.hasLevelTops() ? "the outer" : "the datum's") + " radius measures "
                    + Decimals.fixed(datums.radius(), 3) + " mm, but the model's is "
                    + Decimals.upTo(datums.nominalRadius(), 4));
        }
        return doubts;
    }
}
