package org.gearwright.tests.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.spline.Spacing;
import org.gearwright.geometry.internal.spline.SplineCurve;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplineTest {
    private static final double BASE = 50;

    @TempDir
    Path folder;

    private static Vec3 involute(double angle) {
        return new Vec3(BASE, -BASE * angle, 0).turnedAboutZ(angle);
    }

    private static double distanceFromInvolute(Vec3 point) {
        double pressureAngle = Math.acos(BASE / point.radius());
        return BASE * Math.abs(Math.tan(pressureAngle) - pressureAngle - point.azimuth());
    }

    /** Twenty points on a profile 8 mm long, with steps that differ up to fourfold. */
    @Property(tries = 50, seed = "6")
    void aSplineThroughUnevenInvolutePointsStaysWithinATenthOfAMicrometre(@ForAll long seed) {
        double[] sums = new Random(seed).doubles(20, 0.4, 1.6).toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        List<Vec3> points = Arrays.stream(sums)
                .mapToObj(sum -> involute(0.2 + 0.4 * (sum - sums[0]) / (sums[19] - sums[0])))
                .toList();
        SplineCurve curve = SplineCurve.fit(points, SplineOptions.CUBIC);
        assertEquals(
                0,
                IntStream.rangeClosed(0, 1000)
                        .mapToDouble(i -> distanceFromInvolute(curve.at(i / 1000.0)))
                        .max()
                        .orElseThrow(),
                1e-4);
    }

    /** The NURBS Book, example 9.1. */
    @Test
    void parametersAndAveragedKnotsOfTheTextbook() {
        List<Vec3> points =
                List.of(Vec3.ZERO, new Vec3(3, 4, 0), new Vec3(-1, 4, 0), new Vec3(-4, 0, 0), new Vec3(-4, -3, 0));
        assertArrayEquals(
                new double[] {0, 0, 0, 0, 28 / 51.0, 1, 1, 1, 1},
                SplineCurve.fit(points, SplineOptions.CUBIC).basis().knots(),
                1e-15);
        assertEquals(5 / 17.0, Spacing.CHORD.parameters(points)[1], 1e-15);
        assertEquals(0.25, Spacing.UNIFORM.parameters(points)[1]);
        assertEquals(
                Math.sqrt(5) / (2 * Math.sqrt(5) + 2 + Math.sqrt(3)),
                Spacing.CENTRIPETAL.parameters(points)[1],
                1e-15);
    }

    @Property(tries = 60, seed = "7")
    void curvesInterpolateAndKnowTheirDerivative(
            @ForAll long seed,
            @ForAll Spacing spacing,
            @ForAll @IntRange(min = 1, max = 5) int degree,
            @ForAll @IntRange(min = 2, max = 40) int count) {
        Random random = new Random(seed);
        List<Vec3> points = Stream.generate(
                        () -> new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble()))
                .limit(count)
                .toList();
        SplineCurve curve = SplineCurve.fit(points, new SplineOptions(degree, spacing, 0));
        IntStream.range(0, count)
                .forEach(i ->
                        assertEquals(0, curve.at(spacing.parameters(points)[i]).distanceTo(points.get(i)), 1e-9));
        assertEquals(
                0,
                curve.at(0.3711 + 1e-7)
                        .minus(curve.at(0.3711 - 1e-7))
                        .times(5e6)
                        .distanceTo(curve.derivative(0.3711)),
                1e-4);
    }

    @Test
    void approximationSmoothsNoiseWithFewControls() {
        Random random = new Random(1);
        List<Vec3> points = IntStream.range(0, 300)
                .mapToObj(i -> involute(0.2 + i / 750.0).plus(new Vec3(0, 0.001 * (random.nextDouble() - 0.5), 0)))
                .toList();
        SplineCurve curve = SplineCurve.fit(points, new SplineOptions(3, Spacing.CHORD, 0.001));
        List<Vec3> dense = IntStream.rangeClosed(0, 40_000)
                .mapToObj(i -> curve.at(i / 40_000.0))
                .toList();
        assertTrue(curve.controls().size() < 12);
        assertTrue(points.stream().allMatch(point -> dense.stream().anyMatch(on -> on.distanceTo(point) <= 0.001)));
    }

    @Test
    void ballCentresOnAnotherGridGiveTheEaseOffOfACrownedGear() {
        Path plain = Repository.example("cylindrical/helical.gw");
        Path crowned = folder.resolve("crowned.gw");
        Path nominal = folder.resolve("nominal.csv");
        Path centres = folder.resolve("centres.csv");
        Repository.write(crowned, Repository.text(plain));
        Cli.json("set", crowned, "crowning=0.02");
        Cli.json("grid", plain, "--flank", "right", "-o", nominal);
        Cli.json("grid", crowned, "--flank", "right", "--size", "14x12", "--probe-radius", 1, "-o", centres);
        List<Object> compare = List.of("ease-off", "--nominal", nominal, "--measured", centres, "--probe-radius", 1);
        JsonObject easeOff = Cli.json(compare, "--report", folder.resolve("ease.html"));
        for (int i = 0; i < 45; i++) {
            assertEquals(-20 * Math.pow(0.9 * (i / 5 - 4) / 4, 2), Cli.number(easeOff, "deviations_um", i), 0.1);
        }
        Cli.json(
                "grid",
                plain,
                "--flank",
                "right",
                "--size",
                "14x12",
                "--probe-radius",
                1,
                "--table-rotation",
                40,
                "-o",
                centres);
        Cli.run(compare).assertRefused("centres.csv");
        assertEquals(0, Cli.number(Cli.json(compare, "--match", "rotation"), "max_um"), 0.1);
    }

    @Test
    void aSurfaceIsOffsetForTheProbeAndSmoothedToATolerance() {
        Path centres = folder.resolve("centres.csv");
        Path fitted = folder.resolve("fitted.csv");
        Cli.json(
                "grid",
                Repository.example("cylindrical/helical.gw"),
                "--flank",
                "left",
                "--size",
                "15x15",
                "--probe-radius",
                1.5,
                "--table-rotation",
                0,
                "-o",
                centres);
        JsonObject fit = Cli.json(
                "fit",
                "surface",
                centres,
                "--probe-radius",
                1.5,
                "--tolerance",
                0.00005,
                "--size",
                "20x20",
                "-o",
                fitted);
        assertTrue(fit.getAsJsonArray("controls_mm").size() < 8 && Cli.number(fit, "max_um") <= 0.05);
        Teeth teeth = GearModels.teeth((Gear) ModelFiles.read(Repository.example("cylindrical/helical.gw")));
        PointFiles.inMillimetres()
                .readCloud(fitted)
                .points()
                .forEach(point -> assertEquals(0, teeth.heightOverInvolute(FlankSide.LEFT, point), 1e-4));
        Cli.run("fit", "surface", Repository.example("cylindrical/cavity-moulded-gear-simulated.csv"))
                .assertRefused("--facing");
        Cli.run("fit", "curve", Repository.write(folder.resolve("twice.csv"), "x,y,z\n0,0,0\n1,0,0\n1,0,0\n"))
                .assertRefused("points 2 and 3");
    }
}
