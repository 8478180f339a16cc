package org.gearwright.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.geometry.internal.mesh.TriangleTree;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.plan.PlanFeature;
import org.gearwright.measuring.internal.run.PlanRun;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.measuring.internal.virtual.PlantedErrors;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.centre.internal.CentreSetup;
import org.gearwright.tasks.centre.internal.MeasureJob;
import org.gearwright.tasks.centre.internal.MeasureResult;
import org.gearwright.tasks.centre.internal.MeasuredPart;
import org.gearwright.tasks.centre.internal.Simulation;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The master gear from model to result, and its collision check beside the same query without the box hierarchy. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(time = 1)
@Measurement(time = 1)
public class MeasuringBenchmark {
    private InputFile file;
    private MeasureJob job;
    private List<Vec3> centres;
    private List<TriangleTree> loneTriangles;

    @org.openjdk.jmh.annotations.Setup
    public void load() {
        file = ModelFiles.open(Path.of("../../examples/centre/master.gw"));
        job = plan();
        List<PlanFeature> features = job.plan().features();
        centres = features.get(features.size() - 1).targets().stream()
                .map(target -> target.onTable().minus(job.mounted().lift()))
                .toList();
        TriangleMesh mesh = job.mounted().part().solid().mesh();
        loneTriangles = IntStream.range(0, mesh.triangleCount())
                .mapToObj(i -> new TriangleTree(
                        new TriangleMesh(mesh.vertices(), Arrays.copyOfRange(mesh.corners(), 3 * i, 3 * i + 3))))
                .toList();
    }

    @Benchmark
    public Map<Item, Double> fullInspection() {
        MeasureJob fresh = plan();
        Optional<Simulation> simulation = Optional.of(
                Simulation.of(PlantedErrors.parse(List.of("fHa=8", "wobble=20")), 0, Double.POSITIVE_INFINITY));
        try (Rig rig = fresh.open(simulation)) {
            MeasureJob.Records records =
                    new MeasureJob.Records(simulation, Optional.empty(), false, MeasureResult.NO_REQUIREMENT);
            return fresh.measure(fresh.newRun(Progress.NONE), rig, records, Progress.NONE)
                    .worstUm();
        }
    }

    @Benchmark
    public PlanRun collisionCheck() {
        return job.newRun(Progress.NONE);
    }

    @Benchmark
    public long traceByHierarchy() {
        return centres.stream()
                .filter(centre -> job.mounted().part().solid().touches(centre, centre, 1.4))
                .count();
    }

    @Benchmark
    public long traceByEachTriangle() {
        return centres.stream()
                .filter(centre -> loneTriangles.stream().anyMatch(one -> one.touches(centre, centre, 1.4)))
                .count();
    }

    private MeasureJob plan() {
        MeasuringPlan recipe = CentreSetup.planOf(Optional.empty());
        return MeasureJob.of(
                CentreSetup.of(Optional.empty()),
                recipe,
                MeasuredPart.of(ModelFiles.read(file), file, recipe),
                Optional.empty(),
                Progress.NONE);
    }
}
