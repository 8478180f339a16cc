package org.gearwright.tasks.probing.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.kind.face.internal.model.FaceGear;
import org.gearwright.metrology.internal.Correspondence;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.probing.internal.evaluation.Datums;
import org.gearwright.probing.internal.evaluation.GearRun;
import org.gearwright.probing.internal.evaluation.GearTouch;
import org.gearwright.probing.internal.evaluation.ProbedFlank;
import org.gearwright.probing.internal.pretravel.Compensation;
import org.gearwright.probing.internal.pretravel.Conditions;

/**
 * A face gear's deviations from its design, from the results of its probing program, at three stages of compensation.
 *
 * @param datums of the first space, with pre-travel compensated
 * @param matches by the name of the flanks that share each
 */
public record OnMachine(
        ResultFile<GearTouch> results,
        GearRun run,
        Compensation compensation,
        Datums datums,
        List<Result> flanks,
        Map<String, RigidMatch> matches,
        List<String> warnings) {
    private static final double NOTABLE_DATUM_ERROR_MM = 0.01;
    private static final double NOTABLE_RADIUS_ERROR_MM = 0.1;

    /**
     * One flank's deviations, along the nominal normals.
     *
     * @param radiusOnly with the ball's effective radius, the same in all directions
     * @param unmatched with the true radius and each touch's own pre-travel
     */
    public record Result(ProbedFlank flank, Topography radiusOnly, Topography unmatched, Topography matched) {}

    public static OnMachine of(FaceGear gear, ProbeModel probe, Path resultFile, Matching matching) {
        return of(gear, probe, resultFile, matching, suffix -> {});
    }

    /** The names of the measured {@link #grids} depend on the results, and are told before those are evaluated. */
    public static OnMachine of(
            FaceGear gear, ProbeModel probe, Path resultFile, Matching matching, Consumer<String> measuredSuffixes) {
        Compensation compensation = probe.compensation();
        ResultFile<GearTouch> results =
                ResultFile.ofGear(resultFile, gear.getTeeth(), probe.stylus().ballRadius());
        for (FlankSide side : FlankSide.values()) {
            measuredSuffixes.accept(measuredSuffix(side, results.simulated()));
        }
        // A fault of the model is not the result file's.
        ProbingJob.targets(gear, GridShape.STANDARD);
        try {
            GearRun run = new GearRun(results.touches(), shape -> ProbingJob.targets(gear, shape));
            List<Conditions> used = new ArrayList<>();
            GearRun.Reach full = (touch, normal) -> {
                used.add(Conditions.of(normal, touch.speed(), touch.approach(), probe.stylus()));
                return probe.stylus().ballRadius() - compensation.at(normal, touch.speed(), touch.approach());
            };
            double effective = compensation.effectiveRadius(
                    run.typical().speed(), run.typical().approach());
            Map<String, RigidMatch> matches = new LinkedHashMap<>();
            List<Result> flanks = compare(
                    run.flanks((touch, normal) -> effective),
                    run.flanks(full),
                    matching,
                    run.targets().body().teeth().angularPitch(),
                    matches);
            List<String> warnings = new ArrayList<>();
            if (results.simulated() != probe.isSimulated()) {
                warnings.add(
                        results.simulated()
                                ? "the touches are simulated, but the probe's calibration is real; the deviations mean nothing"
                                : "the probe's calibration is simulated, but the touches are real; calibrate on the sphere before you trust any deviation");
            }
            warnings.addAll(compensation.preTravel().range().warningsFor(used));
            run.spaces().forEach(space -> warnings.addAll(doubtsAbout(run.datums(space, full), space, gear)));
            matches.forEach(
                    (group, match) -> match.warnings().forEach(warning -> warnings.add(group + ": " + warning)));
            return new OnMachine(
                    results, run, compensation, run.datums(run.spaces().get(0), full), flanks, matches, warnings);
        } catch (InputException fault) {
            throw fault.at(resultFile.toString());
        }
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
        for (Result result : flanks.subList(0, FlankSide.values().length)) {
            Grid<SurfacePoint> nominal = result.flank.nominal();
            StringBuilder text = new StringBuilder("section,point,x,y,z\n");
            for (GridIndex index : nominal.shape().indices()) {
                Vec3 point = nominal.get(index)
                        .offset(result.unmatched.um(index) / 1000)
                        .position();
                text.append(index.section()).append(',').append(index.point());
                IntStream.range(0, 3)
                        .forEach(axis -> text.append(',').append(Decimals.fixed(point.component(axis), 6)));
                text.append('\n');
            }
            files.put(
                    nominalSuffix(result.flank.side()),
                    PointFiles.inMillimetres().toCsv(nominal));
            files.put(
                    measuredSuffix(result.flank.side(), results.simulated()),
                    text.toString().getBytes(StandardCharsets.UTF_8));
        }
        return files;
    }

    /** Of one of the {@link #grids}; known before the results are read. */
    public static String nominalSuffix(FlankSide side) {
        return "-" + side.label() + "-nominal.csv";
    }

    private static String measuredSuffix(FlankSide side, boolean simulated) {
        return "-" + side.label() + "-measured" + (simulated ? "-" + ResultFile.SIMULATED : "") + ".csv";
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

    private static List<String> doubtsAbout(Datums datums, int space, FaceGear gear) {
        List<String> doubts = new ArrayList<>();
        if (Math.max(datums.flatness(), datums.roundness()) > NOTABLE_DATUM_ERROR_MM) {
            doubts.add("for space " + space + " the tops are flat to " + Decimals.fixed(1000 * datums.flatness(), 1)
                    + " µm and the rim round to " + Decimals.fixed(1000 * datums.roundness(), 1)
                    + " µm; an error of these datums goes into every deviation");
        }
        if (Math.abs(datums.outerRadius() - gear.getOuterRadius()) > NOTABLE_RADIUS_ERROR_MM) {
            doubts.add("the outer radius measures " + Decimals.fixed(datums.outerRadius(), 3)
                    + " mm, but the model's is " + Decimals.exact(gear.getOuterRadius()));
        }
        return doubts;
    }
}
