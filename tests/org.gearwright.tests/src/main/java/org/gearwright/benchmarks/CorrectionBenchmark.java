package org.gearwright.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.metrology.internal.correction.Correction;
import org.gearwright.metrology.internal.correction.CorrectionMethod;
import org.gearwright.metrology.internal.correction.Corrector;
import org.gearwright.metrology.internal.correction.FreeSetting;
import org.gearwright.metrology.internal.correction.MeasuredFlank;
import org.gearwright.metrology.internal.correction.SettingProblem;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.correct.SettingChoice;
import org.gearwright.tasks.internal.correct.SettingCorrection;
import org.gearwright.tasks.internal.correct.SettingsJob;
import org.gearwright.tasks.internal.correct.Setup;
import org.gearwright.tasks.internal.measure.FlankFiles;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The 45-point, 7-setting nonlinear correction of the NASA pinion, beside a stock optimiser on the same residuals. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(time = 1)
@Measurement(time = 1)
public class CorrectionBenchmark {
    @Param({"concave", "convex"})
    public String flank;

    private List<MeasuredFlank> measured;
    private List<FreeSetting> free;

    @org.openjdk.jmh.annotations.Setup
    public void load() {
        Path examples = Path.of("../../examples/hypoid");
        FlankFiles files = new FlankFiles(
                flank,
                examples.resolve("pinion-" + flank + "-nominal.csv"),
                examples.resolve("pinion-" + flank + "-measured.csv"));
        SettingsJob job = new SettingsJob(
                ModelFiles.read(examples.resolve("pinion.gw")),
                List.of(files),
                PointOptions.in(LengthUnit.INCH),
                SettingChoice.USUAL,
                OptionalDouble.empty());
        Setup setup = SettingCorrection.run(job, CorrectionMethod.FIT, Progress.NONE)
                .setups()
                .get(0)
                .setup();
        measured = List.of(setup.flanks().get(0).onModel());
        free = setup.free();
    }

    @Benchmark
    public Correction fit() {
        return new Corrector(measured, free, Progress.NONE).correct(CorrectionMethod.FIT, OptionalDouble.empty());
    }

    @Benchmark
    public Correction gentle() {
        return new Corrector(measured, free, Progress.NONE).correct(CorrectionMethod.GENTLE, OptionalDouble.empty());
    }

    @Benchmark
    public double hipparchusFit() {
        SettingProblem problem = SettingProblem.ofNextPart(measured, free);
        return new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-8)
                .withParameterRelativeTolerance(1e-8)
                .optimize(new LeastSquaresBuilder()
                        .start(new double[free.size()])
                        .target(new double[45])
                        .maxEvaluations(1000)
                        .maxIterations(1000)
                        .model(changes -> {
                            Linearisation state = problem.at(changes.toArray());
                            return new Pair<>(
                                    new ArrayRealVector(state.residuals(), false),
                                    new Array2DRowRealMatrix(state.jacobian(), false));
                        })
                        .build())
                .getRMS();
    }
}
