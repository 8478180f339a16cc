package org.gearwright.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.gearwright.base.internal.Progress;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.hobbing.Hobbing;
import org.gearwright.envelope.internal.involute.DesignedFlank;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.hob.HobJob;
import org.gearwright.kind.cylindrical.internal.hob.HobMethod;
import org.gearwright.kind.cylindrical.internal.hob.HobSetup;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.kind.cylindrical.internal.model.GearPair;
import org.gearwright.kind.cylindrical.internal.model.HobbedGear;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.ModelSummary;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What an edit of a cylindrical gear costs, and the hobbed topography beside the closed-form involute on the same engine. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(time = 1)
@Measurement(time = 1)
public class CylindricalBenchmark {
    private HobbedGear hobbed;
    private Gear gear;
    private GearPair pair;
    private Hobbing hobbing;
    private Grid<AxialPoint> places;

    @org.openjdk.jmh.annotations.Setup
    public void load() {
        Path examples = Path.of("../../examples/cylindrical");
        hobbed = (HobbedGear) ModelFiles.read(examples.resolve("hobbed.gw"));
        gear = (Gear) ModelFiles.read(examples.resolve("helical.gw"));
        pair = (GearPair) ModelFiles.read(examples.resolve("pair.gw"));
        hobbing = GearModels.hobbing(hobbed);
        places = hobbing.gear().gridArea().divided(GridShape.STANDARD);
    }

    @Benchmark
    public double[] hobbedTopography() {
        return hobbing.deviations(
                FlankSide.LEFT,
                FlankGrids.locate(
                        hobbing.flank(FlankSide.LEFT, Hobbing.settings(0, hobbed.getB(), hobbed.getC())), places));
    }

    @Benchmark
    public double[] involuteTopography() {
        return hobbing.deviations(
                FlankSide.LEFT, FlankGrids.locate(new DesignedFlank(hobbing.gear(), FlankSide.LEFT).mounted(), places));
    }

    /** All that the Design page computes after an edit. */
    @Benchmark
    public ModelSummary gearEdit() {
        return ModelSummary.of(gear);
    }

    /** Solving the pair, sweeping it for interference, and its outlines. */
    @Benchmark
    public ModelSummary pairEdit() {
        return ModelSummary.of(pair);
    }

    @Benchmark
    public HobSetup twistFreeSetup() {
        return HobSetup.solve(
                new HobJob(gear, 87.888, 1, HobMethod.VTT, 30, OptionalDouble.empty(), List.of(), false),
                Progress.NONE);
    }
}
