package org.gearwright.tests.face;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Progress;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.Direction;
import org.gearwright.probing.internal.Stylus;
import org.gearwright.probing.internal.pretravel.Conditions;
import org.gearwright.probing.internal.pretravel.Method;
import org.gearwright.probing.internal.pretravel.Network;
import org.gearwright.probing.internal.pretravel.PreTravel;
import org.gearwright.probing.internal.pretravel.Sample;
import org.gearwright.probing.internal.pretravel.SphereRun;
import org.gearwright.probing.internal.pretravel.Swarm;
import org.gearwright.probing.internal.pretravel.Training;
import org.gearwright.probing.internal.program.SphereProgram;
import org.gearwright.probing.internal.simulation.SimulatedProbe;
import org.gearwright.tasks.probing.internal.ResultFile;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;

class PreTravelTest extends FaceCase {
    private static final Path SPHERE_RESULTS = Repository.example("face/sphere-results-simulated.csv");
    private static final Stylus STYLUS = new Stylus(0.5, 0.35, 30, 4);

    @Test
    void gradientsPassAFiniteDifferenceTest() {
        Random random = new Random(4);
        double worst = 0;
        for (int trial = 0; trial < 10; trial++) {
            Network.Layers layers =
                    new Network.Layers(1 + random.nextInt(4), 1 + random.nextInt(8), 1 + random.nextInt(6));
            double[] weights = random.doubles(layers.weightCount(), -1, 1).toArray();
            double[] inputs = random.doubles(8, -1, 1).toArray();
            Network network = new Network(layers, weights);
            double[] gradient = new double[weights.length];
            network.addGradient(inputs, 0.7, gradient);
            for (int i = 0; i < weights.length; i++) {
                double kept = weights[i];
                weights[i] = kept + 1e-6;
                double above = Math.pow(network.at(inputs) - 0.7, 2) / 2;
                weights[i] = kept - 1e-6;
                double below = Math.pow(network.at(inputs) - 0.7, 2) / 2;
                weights[i] = kept;
                worst = Math.max(worst, Math.abs((above - below) / 2e-6 - gradient[i]));
            }
            assertTrue(rms(gradient) > 1e-3);
        }
        System.out.println("Gradient against differences: " + worst);
        assertEquals(0, worst, 1e-7);
    }

    @Test
    void theSwarmFindsTheBottomOfABowl() {
        double[] bottom = {0.2, 0.9, 0.55};
        assertArrayEquals(
                bottom,
                new Swarm(20, 80)
                        .minimise(
                                3,
                                place -> IntStream.range(0, 3)
                                        .mapToDouble(k -> Math.pow(place[k] - bottom[k], 2))
                                        .sum(),
                                1,
                                Progress.NONE),
                1e-3);
    }

    @Test
    void theSimulatedProbeHasTheMagnitudesOfTable2() {
        double[][] printed = {
            {80, 21.3, 35.6, 50.8}, {100, 22.7, 40.7, 59.5}, {120, 22.4, 47.0, 74.2}, {150, 23.0, 54.6, 90.8}
        };
        for (double[] row : printed) {
            DoubleSummaryStatistics um = SphereProgram.directions().stream()
                    .limit(324)
                    .mapToDouble(direction -> 1000 * new SimulatedProbe(STYLUS, 0).preTravel(direction, row[0]))
                    .summaryStatistics();
            assertArrayEquals(
                    Arrays.copyOfRange(row, 1, 4), new double[] {um.getMin(), um.getAverage(), um.getMax()}, 2.5);
        }
    }

    /** The noise is 0.3 µm, as a standard deviation. The pole is left out here, to have the paper's 4 × 324 touches. */
    @Test
    void heldOutErrorsAreUnderThePapers() {
        List<SphereRun.Touch> touches = ResultFile.ofSphere(SPHERE_RESULTS).touches().stream()
                .filter(touch -> touch.conditions().direction().latitude() < 1.5)
                .toList();
        assertEquals(4 * 324, touches.size());
        PreTravel trained = Training.FULL.train(SphereRun.of(touches, 12.5).samples(), 1, Progress.NONE);
        trained.fits()
                .forEach(fit -> System.out.println(
                        fit.method() + " held out, µm: " + fit.heldOutMeanUm() + " " + fit.heldOutMaxUm()));
        for (PreTravel.Fit fit : List.of(trained.best(), trained.fit(Method.PSO_CNN), trained.fit(Method.SMOOTH))) {
            assertTrue(fit.heldOutMeanUm() < 0.92 && fit.heldOutMaxUm() < 3.9, fit.toString());
            assertTrue(fit.heldOutMeanUm() > 0.2, "no honest score beats the noise");
        }
    }

    @Test
    void aSphereGivesItsCentreAndTheEffectiveRadius() {
        Vec3 centre = new Vec3(109.1185, -94.2424, 574.2554);
        SphereRun run = SphereRun.of(
                SphereProgram.directions().stream()
                        .map(direction -> new SphereRun.Touch(
                                Conditions.of(direction, 80, 2, STYLUS),
                                centre.plus(direction.unit().times(13 - 0.03)),
                                ""))
                        .toList(),
                12.5);
        assertEquals(0, run.centre().distanceTo(centre), 1e-9);
        assertEquals(0.47, run.effectiveRadius(), 1e-9);
        run.samples().forEach(sample -> assertEquals(0.03, sample.preTravel(), 1e-9));
    }

    @Test
    void everyConditionIsLearnt() {
        Random random = new Random(5);
        ToDoubleFunction<Conditions> truth = at -> 1e-4 * at.speed()
                + 1e-3 * at.approach()
                + 1e-3 * at.delayMs()
                + 2e-4 * at.stylusLength()
                + 4e-3 * at.ballRadius()
                + 5e-3 * at.direction().unit().x();
        Function<Direction, Conditions> any = direction -> new Conditions(
                direction,
                80 + 70 * random.nextDouble(),
                1 + 4 * random.nextDouble(),
                2 + 4 * random.nextDouble(),
                20 + 30 * random.nextDouble(),
                0.5 + random.nextDouble());
        List<Sample> samples = SphereProgram.directions().stream()
                .map(any)
                .map(at -> new Sample(at, truth.applyAsDouble(at)))
                .toList();
        PreTravel trained = new Training(new Swarm(2, 1), 5, 300).train(samples, 1, Progress.NONE);
        for (int trial = 0; trial < 20; trial++) {
            Conditions unseen = any.apply(Direction.ofDegrees(80 * random.nextDouble(), 360 * random.nextDouble()));
            assertEquals(truth.applyAsDouble(unseen), trained.predict(trained.fit(Method.SMOOTH), unseen), 1e-4);
            assertEquals(truth.applyAsDouble(unseen), trained.predict(trained.fit(Method.CNN), unseen), 1e-3);
        }
    }

    @Test
    void trainingIsSeededAndSavedWithTheProbe() {
        Path probe = model("probe");
        Path first = output(".gw", "probe-train", probe, SPHERE_RESULTS, "--quick");
        JsonObject trained = Cli.json("probe-train", probe, SPHERE_RESULTS, "--quick");
        assertEquals(Repository.text(first), Repository.text(probe));
        assertEquals(
                Stream.of("smooth", "cnn", "pso-cnn")
                        .min(Comparator.comparingDouble(model -> Cli.number(trained, "held_out", model, "rms_um")))
                        .orElseThrow(),
                trained.get("model").getAsString());
        assertEquals(
                Cli.number(trained, "effective_radius_mm"), Cli.number(Cli.json("show", probe), "effective_radius_mm"));
        assertEquals(0.5 - 0.0356, Cli.number(trained, "effective_radius_mm"), 0.003);
        assertEquals(
                Cli.number(trained, "held_out", "cnn", "max_um"),
                Cli.number(Cli.json("set", probe, "preTravel=cnn"), "held_out_max_um"));
        assertTrue(Cli.run("set", probe, "speed=200", "stylusLength=50")
                .err()
                .matches("(?s).*speed of 200 mm/min is outside.*80 to 150.*stylus length of 50.*"));
        Repository.write(probe, Repository.text(probe).replace("numbers=\"6 3 16 ", "numbers=\"6 3 17 "));
        Cli.run("probe-evaluate", probe, RESULTS, "--gear", GEAR).assertRefused("damaged");
    }

    @Test
    void aDoubtfulRunOnTheSphereIsRefused() {
        String good = Repository.text(SPHERE_RESULTS);
        Path probe = model("probe");
        String before = Repository.text(probe);
        BiConsumer<String, String> refused =
                (text, cause) -> Cli.run("probe-train", probe, Repository.write(fresh(".csv"), text))
                        .assertRefused(cause);
        refused.accept(good.substring(0, good.lastIndexOf("end")), "stopped early");
        refused.accept(good.replaceFirst("sphere,12\\.9", "sphere,11.9"), "line 3: the touch lies");
        refused.accept(good.replaceFirst(",0,10,80,", ",0,100,80,"), "line 4: the touch does not lie at");
        refused.accept(good.replaceAll("(?m)^sphere,-.*\n", ""), "all round");
        refused.accept(Repository.text(RESULTS), "latitude");
        Cli.run("probe-train", model("probe", "sphereRadius=10"), SPHERE_RESULTS)
                .assertRefused("sphereRadius");
        assertEquals(before, Repository.text(probe));
    }
}
