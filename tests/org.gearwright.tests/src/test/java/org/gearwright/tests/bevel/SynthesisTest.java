package org.gearwright.tests.bevel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SynthesisTest {
    @TempDir
    Path folder;

    private Path pair(String words) {
        return Repository.write(
                folder.resolve("pair.gw"),
                new String(ModelFiles.toBytes(RandomDesigns.model(words)), StandardCharsets.UTF_8));
    }

    static Stream<String> designs() {
        return Stream.concat(
                IntStream.range(0, 3).mapToObj(RandomDesigns::of),
                Stream.of(
                        "pinion.teeth=9 wheel.teeth=41 offset=25 wheel.method=formate pinion.method=duplex",
                        "shaftAngle=70 offset=10 hand=right",
                        "blank=iso-3 pinion.teeth=12 wheel.teeth=49 offset=40 outerDiameter=400 faceWidth=60 spiralAngle=43 cutterRadius=135 bladeGroups=5"));
    }

    /** The saved file is analysed anew, by another command. */
    @ParameterizedTest
    @MethodSource("designs")
    void theSavedPairRunsAsAsked(String words) {
        Path file = pair(words + " backlash=0.15");
        Cli.json("synthesize", file, "--transmission-error", 70, "-o", file);
        for (String side : List.of("drive", "coast")) {
            JsonObject contact = Cli.json("contact", file, "--side", side);
            assertEquals(70, Cli.number(contact, "transmission_error_urad"), 7);
            assertFalse(contact.get("edge_contact").getAsBoolean());
            assertEquals(0.15, Cli.number(contact, "normal_backlash_mm"), 0.02);
        }
    }

    @Test
    void lengthPlaceAndRangesAreMet() {
        JsonObject found = Cli.json(
                "synthesize",
                pair("outerDiameter=250"),
                "--pattern-length",
                0.35,
                "--towards-heel",
                0.4,
                "--range",
                "roll6D=0:0",
                "--range",
                "bladeRadius=0:0");
        assertEquals(0.35, Cli.number(found, "coast", "pattern_length"), 0.05);
        assertEquals(0.4, Cli.number(found, "drive", "pattern_centre", 0), 0.05);
        assertEquals(0, Cli.number(found, "settings", "pinion.concave.roll6D"));
        assertEquals(0, Cli.number(found, "settings", "pinion.convex.bladeRadius"));
    }

    @Test
    void onlyProportionsThatWereLeftOpenAreAdapted() {
        String words =
                "pinion.teeth=7 wheel.teeth=38 outerDiameter=121.2 faceWidth=19 cutterRadius=61 profileShift=0.7";
        String warnings = Cli.json("synthesize", pair(words)).get("warnings").toString();
        assertTrue(warnings.contains("thicknessShift=") && !warnings.contains("profileShift"), warnings);
    }

    @Test
    void whatStandsInTheWayIsNamed() {
        Cli.run("synthesize", pair("pinion.teeth=9 profileShift=0.9 thicknessShift=-0.1"))
                .assertFailed(1, "tips are pointed", "profileShift");
        Path file = pair("wheel.method=formate");
        Cli.run("synthesize", file, "--range", "radial=0:60").assertFailed(1, "radial", "range");
        Cli.run("synthesize", file, "--range", "tilt=3").assertRefused("like tilt=0:30");
        Cli.run("synthesize", file, "--pattern-length", 45).assertRefused("pattern length is 45");
        Cli.run("synthesize", Repository.example("bevel/duplex-8x43.gw")).assertRefused("corners");
    }
}
