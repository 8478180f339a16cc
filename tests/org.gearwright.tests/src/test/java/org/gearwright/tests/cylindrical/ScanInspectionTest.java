package org.gearwright.tests.cylindrical;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Points without labels. All are simulated. */
class ScanInspectionTest {
    private static final DoubleBinaryOperator PERFECT = (roll, z) -> 0;
    private static final ScannedGear SPUR = new ScannedGear(30, false, 0, 0, PERFECT);

    @TempDir
    Path folder;

    private Cli inspect(ScannedGear gear, List<Vec3> points, Object... flags) {
        return inspect(
                gear.assignments(),
                points.stream()
                        .map(point -> point.x() + "," + point.y() + "," + point.z() + "\n")
                        .collect(Collectors.joining("", "x,y,z\n", "")),
                gear.ball() > 0 ? List.of("--probe-radius", gear.ball()) : List.of(),
                List.of(flags));
    }

    private Cli inspect(String gear, String table, Object... flags) {
        return Cli.run(
                "inspect",
                Repository.write(folder.resolve("scan.csv"), table),
                "--gear",
                Gears.file(folder, "gear", gear),
                List.of(flags),
                "--json");
    }

    private static List<String> places(JsonObject result) {
        return result.getAsJsonArray("curves").asList().stream()
                .map(curve -> Stream.of("kind", "tooth", "flank")
                        .map(name -> Cli.at(curve, name).getAsString())
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    private static double profileLength(ScannedGear gear) {
        GearBody body = Gears.body(gear.assignments());
        return body.teeth().rollAt(body.tipRadius()) - body.teeth().rollAt(body.rootEndRadius());
    }

    @Test
    void oneToothsSectionGivesItsSlopeWithAHeaderOrWithoutAndWithoutHeights() {
        String scan = Repository.text(Repository.userFile("section-scan.csv"));
        for (String table : List.of(
                scan,
                scan.replace("x,y,z\n", ""),
                scan.replaceAll(",[z0]\n", "\n"),
                scan.replaceAll("x,y,z\n|,0(?=\n)", ""))) {
            JsonObject result = inspect("teeth=30 module=2", table).object();
            assertEquals(List.of("profile 1 left", "profile 1 right"), places(result));
            for (JsonElement curve : result.getAsJsonArray("curves")) {
                assertEquals(10.7, number(curve, "slope_um"), 0.05);
                assertEquals(0, number(curve, "form_um"), 0.05);
            }
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("scan.tries", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void plantedSlopesAreFoundOnAnyGearAtAnyTurnInAnyOrder(int seed) {
        Random random = new Random(1000L * seed + 7);
        random.nextInt();
        boolean internal = random.nextInt(3) == 0;
        double perRoll = random.nextDouble(-2, 2);
        double perHeight = random.nextDouble(-1, 1);
        double thinner = random.nextDouble(80);
        ScannedGear gear = new ScannedGear(
                random.nextInt(internal ? 45 : 18, 90),
                internal,
                random.nextBoolean() ? 0 : random.nextInt(-35, 35),
                random.nextInt(3) * 0.25,
                (roll, z) -> perRoll * roll + perHeight * z - thinner);
        int traced = random.nextInt(1, 5);
        boolean helices = random.nextBoolean();
        double noiseMm = random.nextInt(2) * 0.0003;
        double turn = random.nextDouble(7);
        int density = random.nextInt(60, 300);
        List<Vec3> points = new ArrayList<>();
        for (int tooth = 1; tooth <= traced; tooth++) {
            points.addAll(gear.section(3 * tooth, 0, density));
            points.addAll(helices ? gear.helix(3 * tooth, true, 100) : List.of());
            points.addAll(helices ? gear.helix(3 * tooth, false, 100) : List.of());
        }
        points.replaceAll(point -> point.turnedAboutZ(turn)
                .plus(new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(noiseMm)));
        Collections.shuffle(points, random);
        JsonObject result = inspect(gear, points).object();
        String which = gear.assignments() + " ball " + gear.ball() + " noise " + noiseMm + " " + result.get("warnings");
        assertEquals(traced * (helices ? 4 : 2), places(result).size(), which);
        assertEquals(places(result).size(), places(result).stream().distinct().count(), which);
        for (JsonElement curve : result.getAsJsonArray("curves")) {
            boolean profile = Cli.at(curve, "kind").getAsString().equals("profile");
            double slope = number(curve, "slope_um");
            assertEquals(
                    profile ? perRoll * profileLength(gear) : Math.abs(perHeight) * ScannedGear.FACE,
                    profile ? slope : Math.abs(slope),
                    0.02 + 2000 * noiseMm,
                    which + curve);
            assertEquals(0, number(curve, "form_um"), 0.05 + 7000 * noiseMm, which + curve);
        }
        assertTrue(!result.get("warnings").toString().contains("left out"), which);
    }

    @ParameterizedTest
    @CsvSource({"false, 0, 0", "false, -20, 0.5", "true, 15, 0.5"})
    void teethAndFlanksAreNamedAsInTheModel(boolean internal, double helix, double ball) {
        ScannedGear perfect = new ScannedGear(60, internal, helix, ball, PERFECT);
        ScannedGear sloped = new ScannedGear(60, internal, helix, ball, (roll, z) -> roll);
        List<Vec3> points = new ArrayList<>(perfect.section(60, 0, 80));
        points.addAll(perfect.section(17, 0, 80).subList(110, 220));
        points.addAll(sloped.section(17, 0, 80).subList(0, 110));
        JsonObject result = inspect(perfect, points).object();
        assertEquals(
                List.of("profile 17 left", "profile 17 right", "profile 60 left", "profile 60 right"), places(result));
        for (JsonElement curve : result.getAsJsonArray("curves")) {
            boolean planted = number(curve, "tooth") == 17
                    && Cli.at(curve, "flank").getAsString().equals("left");
            assertEquals(planted ? profileLength(sloped) : 0, number(curve, "slope_um"), 0.02, curve.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 0, 0", "false, 25, 0.5", "true, -15, 0.25"})
    void aWholeSectionGivesPitchAndRunoutToo(boolean internal, double helix, double ball) {
        ScannedGear gear = new ScannedGear(60, internal, helix, ball, PERFECT);
        JsonObject result = inspect(
                        gear,
                        IntStream.rangeClosed(1, 60)
                                .boxed()
                                .flatMap(tooth -> gear.section(61 - tooth, 0, 40).stream())
                                .map(point -> point.turnedAboutZ(0.4).plus(new Vec3(0.02, 0, 0)))
                                .toList())
                .object();
        assertEquals(120, places(result).stream().distinct().count());
        assertEquals(20, number(result, "eccentricity_um"), 0.05);
        assertEquals(40, number(result, "runout_um"), 0.2);
        assertEquals(40 / Math.cos(gear.pressureAngle()), number(result, "pitch_um", "left", "Fp"), 0.2);
    }

    /** The outline holds the fillets and undercuts that a hob leaves. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "teeth=9 module=1",
                "teeth=60 internal=true helixAngle=15",
                "teeth=30 tipRelief=0.03 thicknessAllowance=-0.2"
            })
    void aGearsOwnOutlineHasNoDeviation(String gear) {
        Path outline = folder.resolve("outline.csv");
        Cli.json("export", Gears.file(folder, "gear", gear), "-o", outline, "--tolerance", 0.0001);
        JsonObject result = inspect(gear, Repository.text(outline)).object();
        assertEquals(2 * Gears.gear(gear).getTeeth(), places(result).size());
        // Crowning is stated as it is, and not against the model, so a tip relief shows in it.
        result.getAsJsonArray("verdicts").asList().stream()
                .filter(verdict -> !gear.contains("tipRelief")
                        || !Cli.at(verdict, "name").getAsString().equals("Ca"))
                .forEach(verdict -> assertEquals(0, number(verdict, "worst_um"), 0.05, verdict.toString()));
    }

    @Test
    void sectionsAtSeveralHeightsGiveTheTwist() {
        double middle = SPUR.roll(0);
        ScannedGear gear = new ScannedGear(30, false, 0, 0, (roll, z) -> 0.05 * z * (roll - middle));
        JsonObject result = inspect(
                        gear,
                        Stream.of(8, -8, 0)
                                .flatMap(z -> gear.section(4, z, 80).stream())
                                .toList())
                .object();
        assertEquals(6, places(result).size());
        assertEquals(0.05 * 16 * profileLength(gear), number(result, "twists", 0, "twist_um"), 0.02);
    }

    @Test
    void aNickStaysInItsTraceAndAStrayPointIsNamed() {
        double middle = SPUR.roll(0);
        ScannedGear nicked = new ScannedGear(30, false, 0, 0, (roll, z) -> Math.abs(roll - middle) < 0.3 ? 40 : 0);
        List<Vec3> points = new ArrayList<>(nicked.section(1, 0, 200));
        points.add(2, new Vec3(30, 0, 0));
        Cli run = inspect(nicked, points, "--filter", 0);
        assertEquals(40, number(run.object(), "curves", 0, "total_um"), 0.01);
        assertTrue(run.err().contains("lie on no flank are left out: line 4"), run.err());
    }

    @Test
    void pointsOfAnotherGearOrInAnotherPlaceAreRefused() {
        List<Vec3> all = IntStream.rangeClosed(1, 30)
                .boxed()
                .flatMap(tooth -> SPUR.section(tooth, 0, 20).stream())
                .toList();
        inspect(new ScannedGear(31, false, 0, 0, PERFECT), all).assertRefused("scan.csv", "lie on no flank");
        inspect(
                        SPUR,
                        IntStream.range(0, 200)
                                .mapToObj(i -> new Vec3(28 + i / 50.0, 1, 0))
                                .toList())
                .assertRefused("scan.csv", "do not follow");
        inspect(SPUR, all, "--units", "in").assertRefused("scan.csv", "check the unit");
        inspect(SPUR, all, "--origin", "2,0,0").assertRefused("scan.csv", "--origin");
        inspect(SPUR, SPUR.section(1, 0, 100).subList(40, 60)).assertRefused("scan.csv", "half of its range");
    }

    @Test
    void ballCentresThatPassForSurfacePointsAreDoubted() {
        Cli run = inspect(SPUR, new ScannedGear(30, false, 0, 0.5, PERFECT).section(1, 0, 100));
        assertTrue(run.err().contains("--probe-radius"), run.err());
    }
}
