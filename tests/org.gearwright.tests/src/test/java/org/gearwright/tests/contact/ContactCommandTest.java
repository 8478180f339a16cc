package org.gearwright.tests.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContactCommandTest {
    private static final Path SPUR = Repository.example("cylindrical/pair.gw");
    private static final Path HYPOID = Pairs.example("duplex-8x43");

    @TempDir
    Path folder;

    private Path grid(Path pair, String flank, Object... flags) {
        Path file = folder.resolve(pair.getFileName() + flank + flags.length + ".csv");
        Cli.json("grid", pair, "--flank", flank, List.of(flags), "-o", file);
        return file;
    }

    private Path changed(Path pair, String name, Map<String, Double> amounts) {
        Model model = ModelFiles.read(pair);
        amounts.forEach((attribute, amount) -> Attribute.named(model, attribute)
                .enter(Decimals.exact(Attribute.named(model, attribute).number() + amount)));
        return Repository.write(folder.resolve(name), new String(ModelFiles.toBytes(model), StandardCharsets.UTF_8));
    }

    private static void assertRunsAlike(JsonElement expected, JsonElement found) {
        assertEquals(
                Cli.number(expected, "transmission_error_urad"), Cli.number(found, "transmission_error_urad"), 0.2);
        assertEquals(Cli.number(expected, "peak_mm", 0), Cli.number(found, "peak_mm", 0), 0.05);
        assertEquals(Cli.number(expected, "peak_mm", 1), Cli.number(found, "peak_mm", 1), 0.05);
    }

    /** A row of contact.csv. */
    @Test
    void alphaIsInDegreesAndTheReportHasItsCharts() {
        Path report = folder.resolve("contact.html");
        JsonObject json = Cli.json("contact", HYPOID, "--side", "coast", "--mount", "alpha=0.1", "--report", report);
        assertEquals(51.7, Cli.number(json, "transmission_error_urad"), 1);
        assertEquals(126.59, Cli.number(json, "peak_mm", 0), 0.2);
        assertEquals(-30.42, Cli.number(json, "peak_mm", 1), 0.2);
        assertFalse(json.get("edge_contact").getAsBoolean());
        Stream.of("Pattern on the wheel", "Ease-off", "Transmission error, µrad", "The pattern on the wheel")
                .forEach(title -> assertTrue(Repository.text(report).contains(title), title));
    }

    /** The grids of parts that were cut with wrong settings must run as the model of those parts does. */
    @Test
    void measuredFlanksRunAsThePartsThatWereCut() {
        Path wide = changed(HYPOID, "wide.gw", Map.of("grid.rootMargin", -13.0, "grid.tipMargin", -8.0));
        Path wrong = changed(
                wide,
                "wrong.gw",
                Map.of(
                        "pinion.concave.bladeAngle",
                        0.05,
                        "pinion.concave.radial",
                        -0.1,
                        "wheel.convex.rootAngle",
                        0.03));
        JsonObject truth = Cli.json("contact", wrong);
        JsonObject design = Cli.json("contact", wide);
        assertTrue(
                Math.abs(Cli.number(truth, "peak_mm", 0) - Cli.number(design, "peak_mm", 0)) > 0.5,
                "the faults matter");
        List<String> measured = List.of(
                "--measured",
                "pinion.concave=" + grid(wrong, "pinion.concave"),
                "--measured",
                "wheel.convex=" + grid(wrong, "wheel.convex"));
        JsonObject made = Cli.json("contact", wide, measured);
        assertFalse(made.get("warnings").toString().contains("beyond the measured grid"));
        assertRunsAlike(truth, made);
        assertRunsAlike(design, made.get("as_designed"));

        // A corrected model is neither the design nor the part.
        Path corrected = changed(wide, "corrected.gw", Map.of("pinion.concave.bladeAngle", -0.05));
        JsonObject again =
                Cli.json("contact", corrected, measured, "--nominal", "pinion.concave=" + grid(wide, "pinion.concave"));
        assertRunsAlike(truth, again);
        assertRunsAlike(design, again.get("as_designed"));
    }

    /** Taking ball centres for the surface of a ball that is 10 µm smaller leaves 10 µm of extra metal. */
    @Test
    void extraMetalTakesUpBacklash() {
        Path centres = grid(SPUR, "wheel.left", "--probe-radius", "0.5");
        JsonObject json = Cli.json("contact", SPUR, "--measured", "wheel.left=" + centres, "--probe-radius", "0.49");
        assertEquals(0.1, Cli.number(json, "as_designed", "normal_backlash_mm"), 1e-5);
        assertTrue(json.get("warnings").toString().contains("beyond the measured grid of wheel.left"));
        assertEquals(0.09, Cli.number(json, "normal_backlash_mm"), 1e-4);
    }

    @Test
    void whatIsDoubtfulIsSaidAndIsNoFailure() {
        String warnings = Cli.json(
                        "contact",
                        SPUR,
                        "--mount",
                        "E=-0.2",
                        "--vh",
                        "--measured",
                        "wheel.right=" + grid(SPUR, "wheel.right"))
                .get("warnings")
                .toString();
        Stream.of("edge contact at", "the teeth jam", "neither is measured", "needs axes that cross")
                .forEach(words -> assertTrue(warnings.contains(words), warnings));
    }

    @Test
    void badInputIsRefused() {
        Cli.run("contact", Repository.example("face/gear.gw")).assertRefused("needs a pair", "face-pair");
        Cli.run("contact", SPUR, "--mount", "Q=1").assertRefused("'Q=1'", "E=0.1");
        Cli.run("contact", SPUR, "--mount", "E=much").assertRefused("E is 'much'");
        Cli.run("contact", SPUR, "--mount", "E=1", "--mount", "e=2").assertRefused("E is given twice");
        Cli.run("contact", SPUR, "--mount", "alpha=45").assertRefused("alpha is 45");
        Cli.run("contact", SPUR, "--mount", "E=10").assertRefused("do not meet");
        Cli.run("contact", SPUR, "--mount", "P=25").assertRefused("do not meet");
        Path left = grid(SPUR, "wheel.left");
        Cli.run("contact", SPUR, "--measured", "left=" + left).assertRefused("pinion.left");
        Cli.run("contact", SPUR, "--measured", "wheel.right=" + left).assertRefused(left.toString(), "other flank");
        Cli.run("contact", SPUR, "--nominal", "wheel.left=" + left).assertRefused("--measured is not");
        Cli.run("new", "face-pair", folder.resolve("face.gw"), "pinion.teeth=24")
                .assertRefused("pinion.teeth", "wheel.shaperTeeth");
    }
}
