package org.gearwright.tests.kinds;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.SourceFile;
import org.gearwright.tests.io.Stl;
import org.gearwright.tests.toy.ToyKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The toy's flanks are cones about one upright axis, so the general code can be held to closed forms. */
class ToyKindTest {
    private static final double SLOPE = Math.tan(Math.toRadians(20));

    @TempDir
    Path folder;

    private Specimen toy(String assignments) {
        return Specimen.of(folder, (ToyKind.NAME + " " + assignments).strip());
    }

    /** Where a circle about the part's axis meets the outer (1) or the inner (−1) cone, by the law of cosines. */
    private static double azimuth(double radius, double z, int side) {
        double cone = 60 + side * (1.75 + z * SLOPE);
        return Math.atan2(-60, 45) + Math.acos((radius * radius + 75 * 75 - cone * cone) / (2 * radius * 75));
    }

    private static double spaceAngle(double radius, double z) {
        return azimuth(radius, z, 1) - azimuth(radius, z, -1);
    }

    @Test
    void noFileOfTheProductNamesIt() throws IOException {
        for (Path source : SourceFile.paths()) {
            assertFalse(
                    Pattern.compile("\\b[Tt]oy")
                            .matcher(Repository.text(source))
                            .find(),
                    source.toString());
        }
        String recipe = Repository.text(Repository.ROOT.resolve("CONTRIBUTING.md"));
        Stream.of("toy.ecore", "ToyKind.java", "ToyPart.java", "gearwright-kinds")
                .forEach(file -> assertTrue(recipe.contains(file + ")"), file));
    }

    @Test
    void thicknessAndCurvatureAreThoseOfTheCones() {
        Specimen toy = toy("");
        assertEquals(
                45 * (2 * Math.PI / 24 - spaceAngle(45, 2.4)),
                Cli.number(Cli.json("show", toy.file()), "reference_thickness_mm"),
                1e-6);
        for (ToothFlank flank : toy.part().toothed().flanks()) {
            int side = flank.name().equals("concave") ? 1 : -1;
            double bent = -side * Math.cos(Math.toRadians(20)) / (60 + side * (1.75 + 2 * SLOPE));
            assertArrayEquals(
                    new double[] {Math.min(0, bent), Math.max(0, bent)},
                    flank.curvaturesAt(new AxialPoint(47, 2)),
                    1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"bore=, 0, 0.01", "bore=50, 25, 0.01", "bore=50, 25, 0.001"})
    void theSolidHasTheVolumeOfTheRingLessItsSpaces(String bore, double boreRadius, double tolerance) {
        double spaces = 0;
        for (int i = 0; i < 200 * 200; i++) {
            double radius = 40 + (i / 200 + 0.5) / 20;
            spaces += 24 * spaceAngle(radius, (i % 200 + 0.5) / 50) * radius * 10 * 4 / 200 / 200;
        }
        // Inside the toe the body ends a tenth of the depth under the root.
        double exact = Math.PI * ((50 * 50 - 40 * 40) * 14 + (40 * 40 - boreRadius * boreRadius) * 9.6) - spaces;
        Specimen toy = toy(bore);
        double curvedArea = 2 * Math.PI * (50 * 14 + 40 * 4 + boreRadius * 10) + 48 * 43;
        assertEquals(
                exact,
                Stl.assertClosedWithAreas(toy.output(".stl", "export", toy.file(), "--tolerance", tolerance)),
                curvedArea * tolerance);
    }

    @Test
    void aWiderCutterThinsTheToothAndTheCorrectionNamesIt() {
        Specimen toy = toy("");
        JsonObject measured = toy.measure(toy.plus(Map.of("pointWidth", 0.04, "convex.angle", 0.1)));
        double wider = 0.04 + 2.4 * (Math.tan(Math.toRadians(20.1)) - SLOPE);
        assertEquals(-1000 * wider, Cli.number(measured, "thickness_um"), 0.1);
        JsonObject correction = toy.correct();
        assertEquals(-0.04, Cli.number(correction, "corrections", "pointWidth"), 0.0005);
        assertEquals(-0.1, Cli.number(correction, "corrections", "convex.angle"), 0.002);
        assertEquals(1, correction.getAsJsonArray("setups").size(), "flanks that share some settings are one set-up");
    }

    @Test
    void onlyTheChosenMethodsSettingsCutAndAreCorrected() {
        Specimen milled = toy("wheel.lean=0.1");
        assertEquals(0, Specimen.worstRmsUm(toy("").measure(milled)), 0.01);
        assertFalse(milled.correct().getAsJsonObject("corrections").has("wheel.lean"));
        Specimen ground = toy("method=ground");
        assertTrue(Specimen.worstRmsUm(ground.measure(ground.plus(Map.of("wheel.lean", 0.1)))) > 1);
        assertEquals(-0.1, Cli.number(ground.correct(), "corrections", "wheel.lean"), 0.002);
    }

    @Test
    void anOptionalAttributeIsWrittenOnlyWhileItHasAValue() {
        Path file = toy("").file();
        String without = Repository.text(file);
        assertFalse(without.contains("bore"));
        Cli.json("set", file, "bore=30");
        assertEquals(30, Cli.number(Cli.json("show", file), "attributes", "bore"));
        Cli.run(
                        "show",
                        Repository.write(
                                folder.resolve("bad.gw"), Repository.text(file).replace("\"30", "\"x30")))
                .assertRefused("bore");
        Cli.json("set", file, "bore=");
        assertEquals(without, Repository.text(file));
    }
}
