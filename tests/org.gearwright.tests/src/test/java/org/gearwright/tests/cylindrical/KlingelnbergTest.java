package org.gearwright.tests.cylindrical;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.io.internal.gear.KlingelnbergFile;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Round;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KlingelnbergTest {
    private static final String WHEEL = "klingelnberg-p40/wheel_97340-neu";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"_trimmed.mka", ".mew"})
    void theRealFilesGiveWhatTheMachinePrinted(String ending) {
        JsonObject result =
                Cli.json("inspect", Repository.corpus(WHEEL + ending), "--report", folder.resolve("wheel.pdf"));
        assertArrayEquals(new double[] {8.6, 10.6, 6.6}, curve(result, "helix", 44, "left"), 0.06);
        assertArrayEquals(new double[] {41.3, 36.0, 11.5}, curve(result, "helix", 1, "right"), 0.06);
        assertArrayEquals(new double[] {13.7, 18.9, 19.8}, curve(result, "profile", 44, "left"), 0.06);
        assertArrayEquals(new double[] {8.3, 16.3, 17.0}, curve(result, "profile", 1, "right"), 0.06);
        Function<String, double[]> pitch = side -> Stream.of("fp", "fu", "Rp", "Fp", "Fpk")
                .mapToDouble(name -> Cli.number(result, "pitch_um", side, name))
                .toArray();
        assertArrayEquals(new double[] {8.1, 14.8, 15.4, 31.6, 16.7}, pitch.apply("left"), 0.1);
        assertArrayEquals(new double[] {7.8, 12.4, 15.5, 33.2, 21.7}, pitch.apply("right"), 0.1);
        assertEquals(30.1, Cli.number(result, "runout_um"), 0.1);
    }

    @Test
    void runoutFromPitchFollowsTheMachinesToothByTooth() {
        KlingelnbergFile file = KlingelnbergFile.read(Repository.corpus(WHEEL + "_trimmed.mka"));
        GearTraces measured = file.traces().orElseThrow();
        Round derived = new GearTraces(List.of(), measured.pitch(), Optional.empty())
                .withRunoutFromPitch(file.teeth())
                .runout()
                .orElseThrow();
        assertArrayEquals(
                measured.runout().orElseThrow().um().getData(),
                derived.centred().um().getData(),
                0.5);
    }

    @Test
    void aShiftInMillimetresAndTheFilesOwnTolerancesAreRead() {
        KlingelnbergFile pinion = KlingelnbergFile.read(Repository.corpus("klingelnberg-p40/pinion_95911-neu.mew"));
        assertEquals(0.203, pinion.teeth().generatingShift());
        assertEquals(Allowed.upTo(8), pinion.tolerances(FlankSide.RIGHT).get(Item.HELIX_SLOPE));
        assertEquals(Allowed.upTo(25), pinion.tolerances(FlankSide.LEFT).get(Item.TOTAL_PITCH));
        assertEquals(
                1,
                Cli.run("inspect", Repository.corpus(WHEEL + ".mew"), "--file-tolerances")
                        .code());
    }

    @Test
    void theSimulatedFileGivesItsPlantedValuesHoweverItIsSaved() throws IOException {
        JsonObject clean = Cli.json("inspect", Gears.example("spur-simulated.mka"), "--file-tolerances");
        assertEquals(6, curve(clean, "helix", 1, "left")[0], 0.01);
        assertEquals(-8, curve(clean, "helix", 13, "right")[0], 0.01);
        assertEquals(5, curve(clean, "profile", 1, "left")[0], 0.05);
        assertEquals(6, Cli.number(clean, "twists", 0, "twist_um"), 0.01);
        assertEquals(
                0,
                Cli.number(
                        Cli.json("inspect", Gears.example("spur-simulated.mka"), "--remove-eccentricity"),
                        "pitch_um",
                        "left",
                        "Fp"),
                0.5 * Cli.number(clean, "pitch_um", "left", "Fp"));
        String text = Repository.text(Gears.example("spur-simulated.mka")).replace("\n", "\r\n");
        for (byte[] saved : List.of(
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.ISO_8859_1),
                text.getBytes(StandardCharsets.UTF_16))) {
            assertEquals(
                    clean, Cli.json("inspect", Files.write(folder.resolve("SAVED.MKA"), saved), "--file-tolerances"));
        }
    }

    @Test
    void damagedFilesNameThePlace() {
        String text = Repository.text(Gears.example("spur-simulated.mka"));
        Function<String, Cli> run = damaged -> Cli.run("inspect", Repository.write(folder.resolve("bad.mka"), damaged));
        run.apply(text.substring(0, text.indexOf("Profil:") + 400)).assertRefused("bad.mka", "line ", "announces 120");
        run.apply(text.substring(0, text.length() - 70)).assertRefused("pitch table");
        run.apply(text.replace("UNITS mm", "UNITS inch")).assertRefused("UNITS");
        run.apply(text.replace("  45  :", "  450 :")).assertRefused("entry 45");
        run.apply(text.replace("/ 120", "/ 999999999")).assertRefused("announces");
        run.apply("x,y,z\n").assertRefused("HEADER");
    }

    @Test
    void aPartsNameStaysTextInTheReport() {
        Path file = Repository.write(
                folder.resolve("named.mka"),
                Repository.text(Gears.example("spur-simulated.mka")).replace("Spur gear", "<b>A & B"));
        Cli.json("inspect", file, "--report", folder.resolve("named.html"));
        assertTrue(Repository.text(folder.resolve("named.html")).contains("&lt;b&gt;A &amp; B"));
    }

    private static double[] curve(JsonObject result, String kind, int tooth, String flank) {
        JsonElement curve = result.getAsJsonArray("curves").asList().stream()
                .filter(entry -> Cli.at(entry, "kind").getAsString().equals(kind)
                        && Cli.number(entry, "tooth") == tooth
                        && Cli.at(entry, "flank").getAsString().equals(flank))
                .findFirst()
                .orElseThrow();
        return Stream.of("slope_um", "total_um", "form_um")
                .mapToDouble(name -> Cli.number(curve, name))
                .toArray();
    }
}
