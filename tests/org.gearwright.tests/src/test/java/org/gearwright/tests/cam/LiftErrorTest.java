package org.gearwright.tests.cam;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.shapes.PointsCsv;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All points are simulated. */
class LiftErrorTest extends CamCase {
    private Path points(Stream<Vec3> points) {
        return Repository.write(
                folder.resolve("points.csv"), new String(PointsCsv.ofPoints(points.toList()), StandardCharsets.UTF_8));
    }

    /** The cam is 8 µm off centre along x, and has a narrow dent of 20 µm at 330°. */
    @Test
    void aFlatFollowerFeelsRunoutAndBridgesADent() {
        JsonObject result = Cli.json(
                "cam-inspect",
                Repository.example("cam/flat.gw"),
                Repository.example("cam/flat-measured-simulated.csv"));
        assertEquals(24, number(result, "max_deviation_um"), 0.1);
        IntStream.range(0, 640)
                .forEach(i -> assertEquals(
                        8 * Math.sin(Math.toRadians(i / 2.0)), number(result, "curves", 0, "lift_errors_um", i), 0.02));
        double inDent = number(result, "curves", 0, "lift_errors_um", 660);
        assertTrue(inDent > -4 - 10 && inDent < -4 - 2, "in the dent " + inDent);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "follower=roller offset=8 rotation=ccw",
                "follower=oscillating-roller baseRadius=50",
                "follower=oscillating-flat baseRadius=70"
            })
    void theErrorIsThatOfAFollowerLaidOnByBruteForce(String assignments) {
        Path cam = cam(assignments.split(" "));
        CamDesign design = CamDesign.of(model(cam));
        CamProfile profile = design.profile();
        DoubleFunction<SurfacePoint> made = degrees ->
                profile.at(Math.toRadians(degrees)).offset(0.01 + 0.02 * Math.sin(Math.toRadians(3 * degrees)));
        JsonObject result = Cli.json(
                "cam-inspect",
                cam,
                points(IntStream.range(0, 360)
                        .mapToObj(
                                degrees -> made.apply(degrees + 0.3).offset(1.5).position())),
                "--probe-radius",
                1.5);
        List<Vec3> outline = IntStream.range(0, 12_000)
                .mapToObj(i -> made.apply(0.03 * i).position())
                .toList();
        for (int degrees = 0; degrees < 360; degrees += 23) {
            double expected = restingLift(design.model(), outline, degrees) - 20 * cycloidal(degrees);
            assertEquals(
                    design.swings() ? expected : 1000 * expected,
                    number(result, "curves", 0, design.swings() ? "lift_errors_deg" : "lift_errors_um", 2 * degrees),
                    design.swings() ? 4e-5 : 0.1);
        }
    }

    @Test
    void aKnifeEdgeFeelsEveryErrorOfTheRadius() {
        JsonObject result = Cli.json(
                "cam-inspect",
                cam("follower=knife", "baseRadius=40", "rotation=cw"),
                points(IntStream.range(0, 720)
                        .mapToObj(i -> new Vec3(
                                        0, -40 - 20 * cycloidal(i / 2.0) - 0.02 * Math.sin(Math.toRadians(2.5 * i)), 0)
                                .turnedAboutZ(Math.toRadians(i / 2.0)))));
        IntStream.range(0, 720)
                .forEach(i -> assertEquals(
                        20 * Math.sin(Math.toRadians(2.5 * i)),
                        number(result, "curves", 0, "lift_errors_um", i),
                        0.02));
    }

    @Test
    void aGrooveCutTooFarAlongLiftsOnBothWalls() {
        Path cam = cam("follower=barrel", "rollerRadius=6");
        CamProfile profile = CamDesign.of(model(cam)).profile();
        JsonObject result = Cli.json(
                "cam-inspect",
                cam,
                points(IntStream.range(0, 120)
                        .mapToObj(i -> profile.at(
                                        Math.toRadians(3 * i), new CamProfile.Track(32 + i % 7, i % 2 * 2 - 1))
                                .position()
                                .plus(new Vec3(0.015, 0, 0)))));
        assertEquals(2, result.getAsJsonArray("curves").size());
        assertEquals(15, number(result, "min_lift_error_um"), 0.05);
        assertEquals(15, number(result, "max_lift_error_um"), 0.05);
    }

    @Test
    void pointsThatAreNotOfThisCamAreRefused() {
        Path measured = Repository.example("cam/flat-measured-simulated.csv");
        Cli.run("cam-inspect", cam("rotation=ccw"), measured).assertRefused("off the cam", "direction of rotation");
        Cli.run("cam-inspect", cam(), measured, "--units", "in").assertRefused("point 1", "unit");
        Cli.run(
                        "cam-inspect",
                        cam(),
                        Repository.write(
                                folder.resolve("half.csv"),
                                Repository.text(measured).lines().limit(400).collect(Collectors.joining("\n"))))
                .assertRefused("right round");
    }

    /** In the last dwell the roller stands at x = 0, so the walls are the planes x = ±6, from radius 30 to 40. */
    @Test
    void extraMetalOnTheReturningWallIsLessLiftAndAPointMustBeOnAWall() {
        Path cam = cam("follower=barrel", "rollerRadius=6", "baseRadius=40", "thickness=10", "rotation=cw");
        DoubleFunction<Path> atRadius = radius -> points(Stream.of(25, 30, 35)
                .map(Math::toRadians)
                .map(angle -> new Vec3(5.98, radius * Math.sin(angle), radius * Math.cos(angle))));
        JsonObject result = Cli.json("cam-inspect", cam, atRadius.apply(35));
        assertEquals(20, number(result, "deviations_um", 0), 0.01);
        assertEquals(-20, number(result, "max_lift_error_um"), 0.01);
        assertTrue(Cli.run("cam-inspect", cam, atRadius.apply(35))
                .out()
                .replaceAll("\\s+", " ")
                .contains("missing metal on the returning wall"));
        Cli.run("cam-inspect", cam, atRadius.apply(45)).assertRefused("point 1", "5.000 mm above or below");
        Cli.run("cam-inspect", cam, atRadius.apply(27)).assertRefused("point 1", "3.000 mm above or below");
    }
}
