package org.gearwright.tests.hypoid;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a model to a grid, a calibrated probe and deviations. All points here are simulated. */
class MeasuringTest {
    @TempDir
    Path folder;

    private Path grid(String name, Object... flags) {
        Cli.json("grid", Nasa.model("pinion"), "--flank", "convex", "-o", folder.resolve(name), List.of(flags));
        return folder.resolve(name);
    }

    @Test
    void ballCentresStandOneRadiusOffTheFlank() {
        List<Object> files = List.of(
                "--nominal",
                grid("nominal.csv", "--size", "12x6"),
                "--measured",
                grid("balls.csv", "--size", "12x6", "--probe-radius", 1.003));
        JsonObject result = Cli.json("inspect", files, "--probe-radius", 1);
        assertEquals(72, result.getAsJsonArray("deviations_um").size());
        result.getAsJsonArray("deviations_um").forEach(deviation -> assertEquals(3, deviation.getAsDouble(), 1e-4));
        Cli.run("inspect", files).assertRefused("ball centres");
    }

    @Test
    void aGridInInchesIsTheSameGrid() {
        JsonObject result = Cli.json(
                "correct",
                Nasa.model("pinion"),
                "--units",
                "in",
                "--nominal",
                "convex=" + grid("in.csv", "--units", "in"),
                "--measured",
                "convex=" + folder.resolve("in.csv"));
        assertEquals(0, number(result, "before_rms_um"), 1e-6);
        result.getAsJsonObject("corrections")
                .entrySet()
                .forEach(change -> assertEquals(0, change.getValue().getAsDouble()));
    }

    @Test
    void theRotationMatchTakesOutATurnOfTheTable() {
        JsonObject result = Cli.json(
                "inspect",
                "--match",
                "rotation",
                "--nominal",
                grid("a.csv", "--table-rotation", 10),
                "--measured",
                grid("b.csv", "--table-rotation", 10.05));
        assertEquals(0.05, number(result, "rotation_deg"), 1e-7);
        assertEquals(0, number(result, "max_um"), 1e-3);
        assertTrue(number(result, "unmatched_rms_um") > 15);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRingGivesTheBallAndTheOrigin(boolean inside) {
        Path touches = ring(25 + (inside ? -0.998 : 0.998), 200);
        JsonObject result = Cli.json(
                "calibrate-ring",
                touches,
                "--ring-diameter",
                50,
                "--height",
                10,
                inside ? List.of("--inside") : List.of());
        assertEquals(0.998, number(result, "probe_radius_mm"), 1e-8);
        assertArrayEquals(
                new double[] {0.12, -0.07, 0.3},
                IntStream.range(0, 3)
                        .mapToDouble(i -> number(result, "origin_mm", i))
                        .toArray(),
                1e-8);
        Cli.run("calibrate-ring", touches, "--ring-diameter", 50, inside ? List.of() : List.of("--inside"))
                .assertRefused("inside or outside");
    }

    @Test
    void aShortArcOfTheRingIsRefused() {
        Cli.run("calibrate-ring", ring(26, 20), "--ring-diameter", 50).assertRefused("too short an arc");
    }

    @Test
    void theOriginIsSubtractedFromMeasuredPoints() {
        Path nominal = grid("nominal.csv");
        JsonObject result = Cli.json("inspect", "--nominal", nominal, "--measured", nominal, "--origin=0,0,-0.01");
        assertEquals(
                10
                        * Double.parseDouble(
                                Repository.text(nominal).lines().toList().get(1).split(",")[7]),
                number(result, "deviations_um", 0),
                1e-6);
    }

    private Path ring(double radius, double arcDegrees) {
        return Repository.write(
                folder.resolve("ring.csv"),
                "x,y,z\n"
                        + IntStream.rangeClosed(0, 6)
                                .mapToDouble(i -> Math.toRadians(arcDegrees * i / 6))
                                .mapToObj(angle -> (0.12 + radius * Math.cos(angle)) + ","
                                        + (-0.07 + radius * Math.sin(angle)) + ",10.3\n")
                                .collect(Collectors.joining()));
    }
}
