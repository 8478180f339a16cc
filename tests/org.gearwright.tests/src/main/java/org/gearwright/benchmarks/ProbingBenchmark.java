package org.gearwright.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.gearwright.base.internal.Progress;
import org.gearwright.probing.internal.pretravel.PreTravel;
import org.gearwright.probing.internal.pretravel.Sample;
import org.gearwright.probing.internal.pretravel.SphereRun;
import org.gearwright.probing.internal.pretravel.Swarm;
import org.gearwright.probing.internal.pretravel.Training;
import org.gearwright.tasks.probing.internal.ResultFile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Training on the example's 1300 simulated touches: in full, and with a swarm that does next to nothing. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class ProbingBenchmark {
    private List<Sample> samples;

    @org.openjdk.jmh.annotations.Setup
    public void load() {
        samples = SphereRun.of(
                        ResultFile.ofSphere(Path.of("../../examples/face/sphere-results-simulated.csv"))
                                .touches(),
                        12.5)
                .samples();
    }

    @Benchmark
    public PreTravel withSwarm() {
        return Training.FULL.train(samples, 1, Progress.NONE);
    }

    @Benchmark
    public PreTravel withoutSwarm() {
        return new Training(new Swarm(1, 1), 1, Training.FULL.epochs()).train(samples, 1, Progress.NONE);
    }
}
