package org.gearwright.tests.cylindrical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.Flank;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.hobbing.CrowningSolver;
import org.gearwright.envelope.internal.hobbing.EndRelief;
import org.gearwright.envelope.internal.hobbing.Hob;
import org.gearwright.envelope.internal.hobbing.HobMesh;
import org.gearwright.envelope.internal.hobbing.Hobbing;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.kind.cylindrical.internal.model.HobbedGear;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected deviations come from a separate implementation of Hsu and Fong's model; "printed" ones are the paper's. */
class HobbingTest {
    private static final double[] RADII = {77.47, 79.813, 82.813};
    private static final String THIN = " thicknessAllowance=" + (4.712 - 1.5 * Math.PI);

    @TempDir
    Path folder;

    private static Hobbing example(boolean paperNormal) {
        return Hobbing.of(
                Gears.body("teeth=50 module=3 helixAngle=20 faceWidth=15" + THIN),
                new Hob(1, Math.toRadians(87.888), 4.712, paperNormal));
    }

    @ParameterizedTest
    @CsvSource({
        "C, false, 1.34e-3, 0, 0, -12.930 -53.289 -29.991 -30.133 -54.092 -13.703, 0.01",
        "C printed, false, 1.34e-3, 0, 0, -12.9 -53.3 -29.9 -30.1 -54.3 -14.0, 0.35",
        "D, true, 0, 1.46e-7, 3.256, -30.531 -29.710 -30.198 -30.040 -29.873 -30.363, 0.01",
        "D printed, true, 0, 1.46e-7, 3.256, -30.5 -29.6 -30.1 -30.0 -29.8 -30.3, 0.15",
        "D, false, 0, 1.46e-7, 3.256, -34.241 -33.286 -34.158 -33.941 -34.077 -34.594, 0.01",
        "E, true, 0, 2e-7, 3.256, -41.865 -40.660 -41.407 -41.110 -40.962 -41.553, 0.01",
        "E, false, 0, 2e-7, 3.256, -49.176 -47.663 -49.242 -48.779 -49.312 -49.900, 0.01",
        "F, true, 0, 1.46e-7, 4, -40.411 -50.761 -45.603 -45.309 -50.983 -40.277, 0.01",
        "F, false, 0, 1.46e-7, 4, -48.756 -61.106 -55.856 -55.345 -63.405 -49.925, 0.01",
        "G, true, 0, 1.46e-7, 1.5, -12.706 -2.234 -6.399 -6.385 -2.306 -12.501, 0.01",
        "G, false, 0, 1.46e-7, 1.5, -13.014 -2.288 -6.573 -6.558 -2.378 -12.890, 0.01",
        "true 30, false, 0, 1.262487e-7, 3.308884, -29.855 -29.694 -30.082 -29.918 -30.308 -30.139, 0.01"
    })
    void endReliefOfThePapersCases(
            String name, boolean paperNormal, double a, double b, double c, String tipToRoot, double tolerance) {
        String[] expected = tipToRoot.split(" ");
        for (FlankSide side : FlankSide.values()) {
            double[] found = EndRelief.of(example(paperNormal), side, Hobbing.settings(a, b, c), RADII)
                    .deviations();
            for (int i = 0; i < 6; i++) {
                int face = side == FlankSide.LEFT ? i % 2 : 1 - i % 2;
                assertEquals(
                        Double.parseDouble(expected[i]),
                        1000 * found[6 * face + 2 - i / 2],
                        tolerance,
                        name + " " + side + " " + i);
            }
        }
    }

    @Test
    void centreDistancesAndTheTwistFreeRatio() {
        assertEquals(120.514506, example(false).mesh().centreDistance(), 1e-6);
        assertEquals(107.887944, Math.toDegrees(example(false).mesh().crossingAngle()), 1e-6);
        assertEquals(3.308884, example(false).mesh().twistFreeDiagonal(), 1e-6);
        assertEquals(
                71.961185,
                HobMesh.of(
                                new Hob(1, Math.toRadians(87), 4.712, false),
                                Gears.body("teeth=25 module=3 helixAngle=30" + THIN)
                                        .teeth())
                        .centreDistance(),
                1e-6);
    }

    @Property(tries = 60, seed = "2")
    void aPlainHobCutsTheInvoluteAtAnyDiagonalRatio(
            @ForAll @DoubleRange(min = -40, max = 40) double helix,
            @ForAll boolean leftHob,
            @ForAll FlankSide side,
            @ForAll @DoubleRange(min = -15, max = 15) double c,
            @ForAll @DoubleRange(min = -0.2, max = 0.6) double shift,
            @ForAll @IntRange(min = 1, max = 3) int starts) {
        GearBody gear = Gears.body("teeth=33 faceWidth=60 helixAngle=" + helix + " profileShift=" + shift);
        Hobbing hobbing = Hobbing.of(
                gear, Hob.standard(gear.teeth(), starts, Math.toRadians((leftHob ? -1 : 1) * (90 - 2 * starts))));
        for (FlankPoint point : FlankGrids.locate(
                        hobbing.flank(side, Hobbing.settings(0, 0, c)),
                        gear.gridArea().divided(GridShape.of(3, 3)))
                .values()) {
            SurfacePoint exact = gear.teeth()
                    .pointAt(
                            side,
                            gear.teeth().rollAt(point.position().radius()),
                            point.position().z());
            assertEquals(0, exact.heightOf(point.position()), 1e-9);
            assertEquals(0, exact.normal().angleTo(point.normal()), 1e-7);
        }
    }

    @Test
    void solvedFlanksAreWhatASweptHobLeaves() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 150; trial++) {
            String design = "teeth=" + random.nextInt(20, 90) + " module=" + random.nextInt(1, 7) + " faceWidth="
                    + random.nextInt(12, 60) + " helixAngle=" + random.nextInt(8, 40) * (random.nextBoolean() ? 1 : -1)
                    + " profileShift=" + random.nextDouble(-0.2, 0.6);
            GearBody gear = Gears.body(design);
            int starts = random.nextInt(1, 4);
            Hobbing hobbing = Hobbing.of(
                    gear,
                    Hob.standard(
                            gear.teeth(),
                            starts,
                            Math.toRadians((90 - 2.5 * starts) * (random.nextBoolean() ? 1 : -1))));
            double middle = gear.teeth().referenceRadius()
                    + gear.teeth().generatingShift() * gear.teeth().normalModule();
            double[] radii = {
                middle - 0.5 * gear.teeth().normalModule(),
                middle,
                middle + 0.8 * gear.teeth().normalModule()
            };
            CrowningSolver solver = new CrowningSolver(hobbing, radii, random.nextDouble(0.005, 0.04));
            Settings settings = trial % 3 == 0 ? solver.byCentreDistance() : solver.withoutTwist();
            SweptHob swept = new SweptHob(hobbing, settings.get("a"), settings.get("b"), settings.get("c"));

            for (FlankSide side : FlankSide.values()) {
                for (FlankPoint point : FlankGrids.locate(
                                hobbing.flank(side, settings), gear.gridArea().divided(GridShape.of(2, 2)))
                        .values()) {
                    Vec3 inMetal = point.position().minus(point.normal().times(0.001));
                    assertEquals(0, swept.clearance(point.position(), side.sign()), 1e-9, design);
                    if (trial < 3) {
                        assertEquals(0.001, swept.clearance(inMetal, side.sign()), 1e-6, design);
                    }
                }
            }
        }
    }

    @Test
    void thirtyMicrometresWithAndWithoutTwist() {
        List<Object> asked = List.of(
                "hob",
                Gears.example("helical.gw"),
                "--hob-helix",
                87.888,
                "--crowning",
                30,
                "--radii",
                "82.813,79.813,77.47",
                "--method");
        JsonObject plunged = Cli.json(asked, "center-distance");
        assertEquals(30, Cli.number(plunged, "crowning_um"), 1e-4);
        assertEquals(41, Cli.number(plunged, "twist_um"), 0.2);
        assertEquals(1.338e-3, Cli.number(plunged, "a"), 1e-6);
        JsonObject vtt = Cli.json(asked, "vtt", "--report", folder.resolve("hob.pdf"));
        assertEquals(30, Cli.number(vtt, "crowning_um"), 1e-4);
        assertTrue(Cli.number(vtt, "twist_um") <= 0.5);
        assertEquals(3.3085, Cli.number(vtt, "c"), 2e-4);
        assertEquals(
                Cli.number(vtt, "c"),
                vtt.getAsJsonArray("evenness_curve").asList().stream()
                        .map(Gears::numbers)
                        .max(Comparator.comparingDouble(point -> point[1]))
                        .orElseThrow()[0],
                1e-9);
        assertEquals(1.262487e-7, Cli.number(Cli.json(asked, "vtt", "--diagonal", 3.308884), "b"), 1e-11);
        assertEquals(1.46e-7, Cli.number(Cli.json(asked, "vtt", "--diagonal", 3.256, "--paper-normal"), "b"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"30, 87, 2.2618", "-30, 87, -2.2618", "30, -87, -2.2618", "-30, -87, 2.2618"})
    void theDiagonalRatioIsPositiveForLikeHands(double helix, double hobHelix, double c) {
        JsonObject setup = Cli.json(
                "hob",
                Gears.file(folder, "gear", "teeth=25 module=3 faceWidth=10 helixAngle=" + helix),
                "--hob-helix=" + hobHelix,
                "--method",
                "vtt",
                "--crowning",
                11);
        assertEquals(c, Cli.number(setup, "c"), 3e-4);
        assertEquals(0.983, Cli.number(setup, "evenness"), 0.003);
    }

    @Test
    void sensitivitiesAgreeWithRegeneratedFlanks() {
        GeneratedFlank flank = example(false).flank(FlankSide.RIGHT, Hobbing.settings(3e-4, 1e-7, 3));
        AxialPoint place = new AxialPoint(81.5, 6);
        FlankPoint point = flank.locate(place);
        for (String name : Hobbing.settings(0, 0, 0).names()) {
            double step = name.equals("b") ? 1e-10 : name.equals("c") ? 1e-3 : 1e-5;
            DoubleUnaryOperator height = change -> point.surface()
                    .heightOf(flank.withSettings(flank.settings().plus(name, change))
                            .locate(place, point)
                            .position());
            double rate = (height.applyAsDouble(step) - height.applyAsDouble(-step)) / (2 * step);
            assertEquals(
                    rate,
                    flank.sensitivities(point)[flank.settings().names().indexOf(name)],
                    1e-4 * Math.abs(rate),
                    name);
        }
    }

    /** The example's grids were made with the three errors that are cancelled here, and 0.3 µm of noise. */
    @Test
    void correctFindsPlantedMachineErrors() {
        Path corrected = folder.resolve("corrected.gw");
        JsonObject result = Cli.json(
                "correct",
                Gears.example("hobbed.gw"),
                "--method",
                "fit",
                "-o",
                corrected,
                Stream.of("left", "right")
                        .flatMap(side -> Stream.of(
                                "--nominal",
                                side + "=" + Gears.example("hobbed-" + side + "-nominal.csv"),
                                "--measured",
                                side + "=" + Gears.example("hobbed-" + side + "-measured-simulated.csv")))
                        .toList());
        assertTrue(
                Cli.number(result, "before_rms_um") > 5 && Cli.number(result, "after_rms_um") < 0.4, result.toString());
        assertEquals(-0.02, Cli.number(result, "corrections", "radialOffset"), 1e-3);
        assertEquals(-0.03, Cli.number(result, "corrections", "helixCorrection"), 2e-3);
        assertEquals(-2e-4, Cli.number(result, "corrections", "a"), 3e-5);
        assertEquals(
                0,
                result.getAsJsonArray("warnings").size(),
                result.get("warnings").toString());
        assertEquals(
                ((HobbedGear) ModelFiles.read(Gears.example("hobbed.gw"))).getB(),
                ((HobbedGear) ModelFiles.read(corrected)).getB());
    }

    @Test
    void aHelixCorrectionTurnsTowardsRightHand() {
        Flank corrected = Part.of(Gears.model("hobbed-gear", "teeth=40 helixAngle=-10 helixCorrection=0.05"))
                .flank("left");
        double radius = 40 / Math.cos(Math.toRadians(10));
        double turn = corrected.locate(new AxialPoint(radius, 5)).position().azimuth()
                - corrected.locate(new AxialPoint(radius, -5)).position().azimuth();
        assertEquals(-9.95, Math.toDegrees(Math.atan(turn * radius / 10)), 1e-4);
    }

    @Test
    void whatCannotBeHobbedIsRefused() {
        List<Object> asked = List.of("--method", "vtt", "--crowning", 20, "--hob-helix");
        Cli.run("hob", Gears.example("spur.gw"), asked, 88).assertRefused("spur", "center-distance");
        Cli.run("hob", Gears.example("helical.gw"), asked, 2.1).assertRefused("lead angle");
        Cli.run("hob", Gears.file(folder, "gear", "internal=true teeth=60"), asked, 88)
                .assertRefused("internal");
        Cli.run("hob", Gears.example("helical.gw"), asked, 88, "--radii", "155,160,165")
                .assertRefused("radii");
        Cli.run("hob", Gears.example("helical.gw"), asked, 88, "--paper-normal", "-o", folder.resolve("no.gw"))
                .assertRefused("comparison");
    }

    /** A plunge of a = 0.05 is a parabola of radius 10 mm, and the hob's radius is 36 mm. */
    @Test
    void aHobCannotFollowAPlungeTighterThanItself() {
        Path gear = folder.resolve("plunged.gw");
        Cli.json(
                "new",
                "hobbed-gear",
                gear,
                "teeth=31",
                "module=2.5",
                "helixAngle=20",
                "faceWidth=10",
                "hobHelixAngle=88",
                "a=0.05",
                "b=0",
                "c=0");
        Cli.run("grid", gear, "--flank", "left", "-o", folder.resolve("plunged.csv"))
                .assertRefused("cuts its own flank away");
    }
}
